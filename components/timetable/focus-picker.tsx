import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo, useState } from 'react';
import { SelectField } from '@/components/ui/fields';
import { type Option, Segmented } from '@/components/ui/segmented';
import { byId } from '@/domain/names';
import type { Focus, Sheets } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';
import { MOST_DRAWN } from './use-sheet';

const STORAGE_KEY = 'horarium.focus';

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

function firstBusy(sheets: Sheets, of: Focus['of']): string | undefined {
  return sheets
    .membersOf(of)
    .find(({ id }) => sheets.view.lessons.some(sheets.belongsTo({ of, id })))?.id;
}

function focusOn({ studentSetIds, professorIds, roomId }: LessonView, of: Focus['of']): Focus {
  const id = {
    department: null,
    studentSets: studentSetIds.at(0),
    professors: professorIds.at(0),
    rooms: roomId,
  }[of];
  return id ? { of, id } : { of: 'department' };
}

/** The whole department, unless it is too much for one grid. */
function firstFocus({ view, perspectives }: Sheets): Focus {
  return { of: perspectives.at(view.lessons.length > MOST_DRAWN ? 1 : 0) ?? 'department' };
}

/**
 * Whose week is shown. It outlasts a reload, falls back when the term has no such person,
 * and turns to lessons that are newly highlighted out of sight.
 */
export function useFocus(
  sheets: Sheets,
  highlighted?: Set<string>,
  initial?: Focus,
): [Focus, (focus: Focus) => void] {
  const [wanted, setWanted] = useState(
    () =>
      initial ??
      (JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null') as Focus | null) ??
      firstFocus(sheets),
  );
  const of = sheets.perspectives.includes(wanted.of) ? wanted.of : 'department';
  // The first with any lessons is settled once, so that an edit does not turn the page.
  const [opening] = useState(sheets);
  const first = useMemo(() => firstBusy(opening, of), [opening, of]);
  const id =
    of === 'department'
      ? undefined
      : ([wanted.id, first].find((member) => sheets[of].has(member ?? '')) ??
        sheets.membersOf(of).at(0)?.id);
  const shownIds = [...(highlighted ?? [])].join();
  const [followed, setFollowed] = useState(shownIds);
  if (followed !== shownIds) {
    setFollowed(shownIds);
    const lessons = sheets.view.lessons.filter((lesson) => highlighted?.has(lesson.id));
    if (lessons.length > 0 && !lessons.some(sheets.belongsTo({ of, id })))
      setWanted(focusOn(lessons[0], of));
  }
  const choose = (focus: Focus): void => {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(focus));
    setWanted(focus);
  };
  return [{ of, id }, choose];
}

export function FocusPicker({
  sheets,
  focus,
  onChange,
  children,
}: {
  sheets: Sheets;
  focus: Focus;
  onChange: (focus: Focus) => void;
  children?: ReactNode;
}): ReactNode {
  const t = useTranslations('timetable');
  return (
    <div className="flex flex-wrap items-center gap-2 print:hidden">
      <Segmented
        label={t('showBy')}
        value={focus.of}
        onChange={(of) => onChange({ of })}
        options={sheets.perspectives.map((of) => ({ value: of, label: t(`by.${of}`) }))}
      />
      {focus.id !== undefined && (
        <div className="w-full sm:w-72">
          <SelectField
            label={t('whose')}
            hidesLabel
            value={focus.id}
            onChange={(id) => onChange({ of: focus.of, id })}
            options={optionsFor(sheets, focus)}
          />
        </div>
      )}
      {children}
    </div>
  );
}
