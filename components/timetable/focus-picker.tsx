import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { SelectField, TextField } from '@/components/ui/fields';
import { type Option, Segmented } from '@/components/ui/segmented';
import { ownersFor, programmesOf } from '@/domain/board/rows';
import type { ShiftChoice } from '@/domain/board/time-axis';
import { shiftOf } from '@/domain/clock';
import { byId } from '@/domain/names';
import type { Focus, Sheets } from '@/domain/sheet';
import { SHIFTS } from '@/domain/week';

const STORAGE_KEY = 'horarium.focus';

/** Whose week is on show, and the board's filters. */
export interface Showing extends Focus {
  programme?: string;
  shift?: ShiftChoice;
  search?: string;
}

function optionsFor(sheets: Sheets, { of }: Focus): Option<string>[] {
  const sets = byId(sheets.view.studentSets);
  const seen = new Set<string>();
  const withSubsets = (id: string, name: string, depth: number): Option<string>[] => {
    if (seen.has(id)) return [];
    seen.add(id);
    const subsets = of === 'studentSets' ? (sets.get(id)?.subsetIds ?? []) : [];
    return [
      { value: id, label: '\u2003'.repeat(depth) + name },
      ...subsets.flatMap((subset) => withSubsets(subset, sets.get(subset)?.name ?? '', depth + 1)),
    ];
  };
  return sheets.membersOf(of).flatMap(({ id, name }) => withSubsets(id, name, 0));
}

function shiftsIn({ view }: Sheets): ShiftChoice[] {
  const shifts = SHIFTS.filter((shift) => view.week.periods.some((one) => shiftOf(one) === shift));
  return ['used', 'all', ...(shifts.length > 1 ? shifts : [])];
}

/** Leaves out whatever this term does not have. */
function fitted(sheets: Sheets, wanted: Showing): Showing {
  const of = ownersFor(sheets, sheets.perspectives.includes(wanted.of) ? wanted.of : 'department');
  return {
    of,
    id: sheets[of].get(wanted.id ?? '')?.id,
    programme: programmesOf(sheets).find((programme) => programme === wanted.programme),
    shift: shiftsIn(sheets).find((shift) => shift === wanted.shift),
    search: wanted.search,
  };
}

/**
 * What is shown. It outlasts a reload, but for the search, and opens out when lessons are newly
 * highlighted where it might hide them.
 */
export function useFocus(
  sheets: Sheets,
  highlighted?: Set<string>,
  initial?: Focus,
): [Showing, (showing: Showing) => void] {
  const [wanted, setWanted] = useState<Showing>(
    () =>
      initial ??
      (JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null') as Showing | null) ?? {
        of: 'department',
      },
  );
  const showing = fitted(sheets, wanted);
  const shownIds = [...(highlighted ?? [])].join();
  const [followed, setFollowed] = useState(shownIds);
  if (followed !== shownIds) {
    setFollowed(shownIds);
    const lessons = sheets.view.lessons.filter((lesson) => highlighted?.has(lesson.id));
    const isInOwnWeek = showing.id !== undefined && lessons.some(sheets.belongsTo(showing));
    if (lessons.length > 0 && !isInOwnWeek) setWanted({ of: showing.of });
  }
  const choose = (chosen: Showing): void => {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ ...chosen, search: undefined }));
    setWanted(chosen);
  };
  return [showing, choose];
}

interface Props {
  sheets: Sheets;
  focus: Showing;
  onChange: (showing: Showing) => void;
  /** Comes first in the same line. */
  lead?: ReactNode;
  children?: ReactNode;
}

export function FocusPicker({ sheets, focus, onChange, lead, children }: Props): ReactNode {
  const t = useTranslations('board');
  const { of, id, programme = '', shift = 'used', search = '' } = focus;
  const programmes = programmesOf(sheets);
  const kinds = sheets.perspectives.filter((kind) => kind !== 'department');
  const field = 'min-w-0 flex-1 basis-36 sm:max-w-52';
  return (
    <div className="flex flex-wrap items-center gap-2 print:hidden">
      {lead}
      {kinds.length > 0 && (
        <>
          <Segmented
            label={t('showBy')}
            value={of}
            onChange={(kind) => onChange({ ...focus, of: kind, id: undefined })}
            options={kinds.map((kind) => ({ value: kind, label: t(`by.${kind}`) }))}
          />
          <div className={field}>
            <SelectField
              label={t('whose')}
              hidesLabel
              value={id ?? ''}
              onChange={(chosen) => onChange({ ...focus, id: chosen || undefined })}
              options={[
                { value: '', label: t(`everyone.${ownersFor(sheets, of)}`) },
                ...optionsFor(sheets, focus),
              ]}
            />
          </div>
        </>
      )}
      {id === undefined && programmes.length > 1 && (
        <div className={field}>
          <SelectField
            label={t('programme')}
            hidesLabel
            value={programme}
            onChange={(chosen) => onChange({ ...focus, programme: chosen })}
            options={['', ...programmes].map((value) => ({
              value,
              label: value || t('allProgrammes'),
            }))}
          />
        </div>
      )}
      {id === undefined && (
        <>
          <div className={field}>
            <SelectField
              label={t('shift')}
              hidesLabel
              value={shift}
              onChange={(chosen) => onChange({ ...focus, shift: chosen })}
              options={shiftsIn(sheets).map((value) => ({ value, label: t(`shifts.${value}`) }))}
            />
          </div>
          <div className={field}>
            <TextField
              type="search"
              label={t('find')}
              hidesLabel
              placeholder={t('findHint')}
              value={search}
              onChange={(typed) => onChange({ ...focus, search: typed })}
            />
          </div>
        </>
      )}
      {children}
    </div>
  );
}
