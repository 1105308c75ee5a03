import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Paged } from '@/components/ui/search';
import type { Objection, Place, Question } from '@/domain/sheet-import';
import type { Previewed } from './import-preview';
import { ValuesFilter } from './row-filter';
import type { Sheets } from './use-sheets';

const OBJECTIONS_SHOWN = 5;

function Actions({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="mt-2 flex flex-wrap items-end gap-2 text-ink empty:hidden">{children}</div>
  );
}

function QuestionNotice({ sheets, question }: { sheets: Sheets; question: Question }): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const { sentence, table, columns, options, assumed } = question;
  const answer = (field: Question['options'][number]): void =>
    sheets.chooseFor(table, {
      columns: {
        ...sheets.choices.tables[table]?.columns,
        ...Object.fromEntries(columns.map((column) => [column, field])),
      },
    });
  return (
    <Notice tone={assumed ? 'accent' : 'bad'}>
      <p>{say(sentence)}</p>
      <Actions>
        {options.map((field) => (
          <Button key={field} onPress={() => answer(field)}>
            {t(field === assumed ? 'importing.keepAs' : 'importing.readAs', {
              field,
              label: t(`sheets.fields.${field}`),
            })}
          </Button>
        ))}
      </Actions>
    </Notice>
  );
}

/** Mends a cell or skips its row, for this import alone: the file stays as it is. */
function RowRemedies({
  sheets,
  place: { table, row, column, text = '' },
}: {
  sheets: Sheets;
  place: Place;
}): ReactNode {
  const t = useTranslations('importing');
  const [typed, setTyped] = useState(text);
  const { mends = [], skippedRows = [] } = sheets.choices.tables[table] ?? {};
  return (
    <>
      {column !== undefined && (
        <form
          className="flex min-w-0 flex-1 basis-64 items-end gap-2 *:first:flex-1 sm:max-w-md"
          onSubmit={(event) => {
            event.preventDefault();
            sheets.chooseFor(table, { mends: [...mends, { row, column, text: typed }] });
          }}
        >
          <TextField
            label={t('mendLabel', { row })}
            hidesLabel
            value={typed.replaceAll('\n', '; ')}
            onChange={setTyped}
          />
          <Button type="submit">{t('mend')}</Button>
        </form>
      )}
      <Button onPress={() => sheets.chooseFor(table, { skippedRows: [...skippedRows, row] })}>
        {t('skipRow', { row })}
      </Button>
    </>
  );
}

function ObjectionNotice({
  sheets,
  objection: { sentence, offers, place },
}: {
  sheets: Sheets;
  objection: Objection;
}): ReactNode {
  const t = useTranslations('importing');
  const say = useSay();
  return (
    <Notice tone="bad">
      <p className="wrap-anywhere">{say(sentence)}</p>
      <Actions>
        {offers.map((offer) => (
          <Button
            key={offer.meant}
            onPress={() => sheets.choose({ meanings: [...sheets.choices.meanings, offer] })}
          >
            {t(offer.meant === offer.written ? 'addAsNew' : 'use', { name: offer.meant })}
          </Button>
        ))}
        {place && <RowRemedies {...{ sheets, place }} />}
      </Actions>
    </Notice>
  );
}

/** All that the coordinator is asked, with the answers at hand. */
export function Doubts({ sheets, report }: Previewed): ReactNode {
  const t = useTranslations('importing');
  const { questions, tables, week } = report;
  const objections = report.objections.filter(({ isQuestion }) => !isQuestion);
  const terms = tables.flatMap(({ columns }, table) =>
    columns.flatMap((preview, column) =>
      preview.field === 'term' && preview.values ? { table, column, preview } : [],
    ),
  );
  return (
    <>
      {week?.isUnfit && week.source !== 'sheets' && (
        <Notice tone="accent">
          <p>{t('week.unfit')}</p>
          <Actions>
            <Button onPress={() => sheets.choose({ week: 'sheets' })}>{t('week.fit')}</Button>
          </Actions>
        </Notice>
      )}
      {objections.length > 0 && (
        <Paged items={objections} size={OBJECTIONS_SHOWN}>
          {(shown) =>
            shown.map((objection, position) => (
              <ObjectionNotice
                key={JSON.stringify([objection.place, position])}
                {...{ sheets, objection }}
              />
            ))
          }
        </Paged>
      )}
      {terms.map(({ table, column, preview }) => (
        <div key={`${table} ${column}`} className="card p-4">
          <ValuesFilter
            {...{ column, preview }}
            value={sheets.choices.tables[table]?.only ?? {}}
            onChange={(only) => sheets.chooseFor(table, { only })}
          />
        </div>
      ))}
      {questions.map((question) => (
        <QuestionNotice
          key={`${question.table} ${question.columns[0]}`}
          {...{ sheets, question }}
        />
      ))}
    </>
  );
}
