import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { SelectField } from '@/components/ui/fields';
import { type Option, Segmented } from '@/components/ui/segmented';
import { byId } from '@/domain/names';
import type { Focus, Sheets } from '@/domain/sheet';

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

/** Whose week is shown. It outlasts a reload, and falls back when the term has no such person. */
export function useFocus(sheets: Sheets): [Focus, (focus: Focus) => void] {
  const [wanted, setWanted] = useState(
    () => JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{"of":"department"}') as Focus,
  );
  const of = sheets.perspectives.includes(wanted.of) ? wanted.of : 'department';
  const id =
    of !== 'department' && sheets[of].has(wanted.id ?? '')
      ? wanted.id
      : sheets.membersOf(of).at(0)?.id;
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
}: {
  sheets: Sheets;
  focus: Focus;
  onChange: (focus: Focus) => void;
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
    </div>
  );
}
