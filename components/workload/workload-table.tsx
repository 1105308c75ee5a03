import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useIsNarrow } from '@/components/ui/use-is-narrow';
import type { Block, WorkloadWords } from '@/domain/workload-words';
import { ClassCell, LevelCell, NameCell, type OfDuty, remarksOn, TotalCell } from './cells';

export interface TableProps {
  words: WorkloadWords;
  blocks: Block[];
  showsLevels: boolean;
  /** What can be done with someone's class. */
  action?: (row: OfDuty) => ReactNode;
}

const CELL = 'px-2.5 py-1.5 text-left align-top';

function BlockRows({
  words,
  block,
  showsLevels,
  action,
}: Omit<TableProps, 'blocks'> & { block: Block }): ReactNode {
  const remarks = remarksOn({ words, block });
  const rows = block.duties.map((duty) => (
    <>
      <td className={`${CELL} text-muted tabular-nums`}>
        {duty.codes.map((code, place) => (
          <p key={place}>{code}</p>
        ))}
      </td>
      <td className={CELL}>
        <ClassCell {...{ words, block, duty }} />
      </td>
      <td className={`${CELL} tabular-nums`}>
        {words.times(duty).map((time) => (
          <p key={time} className="whitespace-nowrap">
            {time}
          </p>
        ))}
      </td>
      <td className={`${CELL} text-right whitespace-nowrap tabular-nums`}>
        {words.hours(duty.hours)}
      </td>
      {showsLevels && (
        <td className={CELL}>
          <LevelCell {...{ words, block, duty }} />
        </td>
      )}
      {action && <td className="px-1 py-0.5 align-top">{action({ words, block, duty })}</td>}
    </>
  ));
  if (remarks)
    rows.push(
      <>
        <td />
        <td className={CELL} colSpan={3 + Number(showsLevels) + Number(Boolean(action))}>
          {remarks}
        </td>
      </>,
    );
  return (
    <tbody className={`break-inside-avoid border-t ${block.load ? '' : 'bg-sunken'}`}>
      {rows.map((cells, position) => (
        <tr key={position}>
          {position === 0 && (
            <>
              <th scope="rowgroup" rowSpan={rows.length} className={`${CELL} w-1/7`}>
                <NameCell {...{ words, block }} />
              </th>
              <td rowSpan={rows.length} className={CELL}>
                <TotalCell {...{ words, block }} />
              </td>
              <td rowSpan={rows.length} className={`${CELL} border-r`}>
                {block.load && words.days(block.load)}
              </td>
            </>
          )}
          {cells}
        </tr>
      ))}
    </tbody>
  );
}

function Wide({ blocks, ...props }: TableProps): ReactNode {
  const t = useTranslations('workload');
  const columns = ['professor', 'total', 'days', 'code', 'class', 'times', 'hours'] as const;
  return (
    <div
      role="region"
      aria-label={t('title')}
      tabIndex={0}
      className="card relative max-xl:overflow-x-auto"
    >
      <table className="w-full">
        <thead className="top-0 z-10 text-xs text-muted xl:sticky">
          <tr className="*:bg-sunken *:first:rounded-tl-xl *:last:rounded-tr-xl">
            {[...columns, ...(props.showsLevels ? (['level'] as const) : [])].map((column) => (
              <th
                key={column}
                scope="col"
                className={`${CELL} font-medium ${column === 'hours' ? 'text-right' : ''}`}
              >
                {t(`columns.${column}`)}
              </th>
            ))}
            {props.action && (
              <th scope="col">
                <span className="sr-only">{t('hand.short')}</span>
              </th>
            )}
          </tr>
        </thead>
        {blocks.map((block) => (
          <BlockRows key={block.key} block={block} {...props} />
        ))}
      </table>
    </div>
  );
}

function Narrow({ words, blocks, showsLevels, action }: TableProps): ReactNode {
  const t = useTranslations('workload');
  return (
    <ul aria-label={t('title')} className="flex flex-col gap-2">
      {blocks.map((block) => (
        <li key={block.key} className="card flex flex-col gap-2 p-3">
          <div className="flex justify-between gap-3">
            <NameCell {...{ words, block }} />
            <div className="shrink-0">
              <TotalCell {...{ words, block }} />
              {block.load && <p className="text-xs text-muted">{words.days(block.load)}</p>}
            </div>
          </div>
          {block.duties.map((duty, position) => (
            <div key={position} className="flex items-start gap-2 border-t pt-2">
              <div className="flex min-w-0 flex-1 flex-col gap-0.5">
                <ClassCell {...{ words, block, duty }} />
                <p className="text-xs text-muted tabular-nums">
                  {[...duty.codes, ...words.times(duty), words.hours(duty.hours)].join(' · ')}
                </p>
                {showsLevels && <LevelCell {...{ words, block, duty }} />}
              </div>
              {action?.({ words, block, duty })}
            </div>
          ))}
          {remarksOn({ words, block })}
        </li>
      ))}
    </ul>
  );
}

/** A table, or on a phone a card for each professor. */
export function WorkloadTable(props: TableProps): ReactNode {
  return useIsNarrow() ? <Narrow {...props} /> : <Wide {...props} />;
}
