import { useMemo, useState } from 'react';
import { z } from 'zod';
import { useIsNarrow } from '@/components/ui/use-is-narrow';
import type { Column } from './table-spec';
import type { Editing } from './use-editing';

const LETTER_PX = 6.9;
const CAPITAL_PX = 8.6;
const LABEL_LETTER_PX = 6.4;
const PADDING_PX = 20;
/** For the header's arrow. */
const MARK_PX = 14;
const WIDTH_PX = { least: 64, name: 200, most: 232, mostOnAPhone: 136 };

export interface ShownColumn {
  column: Column;
  width: number;
}

export interface ShownColumns {
  shown: ShownColumn[];
  setShown: (ids: string[], isShown: boolean) => void;
}

const choicesSchema = z.record(z.string(), z.boolean());
type Choices = z.infer<typeof choicesSchema>;

// A browser may refuse to keep anything. The choice then lasts for this visit.
function recall(key: string): Choices {
  try {
    return choicesSchema.parse(JSON.parse(localStorage.getItem(key) ?? '{}'));
  } catch {
    return {};
  }
}

function keep(key: string, choices: Choices): void {
  try {
    localStorage.setItem(key, JSON.stringify(choices));
  } catch {
    return;
  }
}

function widthOf(text: string): number {
  const capitals = text.replace(/[^\p{Lu}\d]/gu, '').length;
  return capitals * CAPITAL_PX + (text.length - capitals) * LETTER_PX + PADDING_PX;
}

/** The basic columns, those in use and those asked for, each as wide as what it holds. */
export function useShownColumns(termId: string, { spec, setup, faults }: Editing): ShownColumns {
  const key = `horarium.columns.${termId}.${spec.list}`;
  const [choices, setChoices] = useState(() => recall(key));
  const isNarrow = useIsNarrow();
  const measured = useMemo(() => {
    const rows = setup.all(spec.list);
    return spec.columns.map((column) => {
      const texts = rows.map((row) => column.text(row, setup));
      const byLength = rows
        .map((row, at) => texts[at] || (column.implied?.(row, setup) ?? ''))
        .filter(Boolean)
        .sort((one, other) => other.length - one.length);
      // A phone has room for the usual text, not for the longest.
      const fitted = byLength.at(isNarrow ? Math.floor(byLength.length / 2) : 0) ?? '';
      const least = column.id === spec.sortedBy[0] ? WIDTH_PX.name : WIDTH_PX.least;
      const fitting = Math.min(
        isNarrow ? WIDTH_PX.mostOnAPhone : WIDTH_PX.most,
        Math.max(least, widthOf(fitted)),
      );
      return {
        column,
        width: Math.ceil(
          Math.max(fitting, column.label.length * LABEL_LETTER_PX + PADDING_PX + MARK_PX),
        ),
        isUsed: rows.some((row, at) => column.isUsed?.(row, setup) ?? texts[at] !== ''),
      };
    });
  }, [spec, setup, isNarrow]);

  // Clearing a column's last value must not take it from under the cursor.
  const [everUsed, setEverUsed] = useState<string[]>([]);
  const newlyUsed = measured.flatMap(({ column: { id }, isUsed }) =>
    isUsed && !everUsed.includes(id) ? id : [],
  );
  if (newlyUsed.length > 0) setEverUsed([...everUsed, ...newlyUsed]);

  const needed = new Set([
    spec.sortedBy[0],
    ...[...faults.values()].map(({ columnId }) => columnId),
  ]);
  const chosen: Partial<Choices> = choices;
  return {
    shown: measured.filter(
      ({ column: { id, isBasic }, isUsed }) =>
        needed.has(id) || (chosen[id] ?? (isBasic === true || isUsed || everUsed.includes(id))),
    ),
    setShown: (ids, isShown) => {
      const next = { ...choices, ...Object.fromEntries(ids.map((id) => [id, isShown])) };
      setChoices(next);
      keep(key, next);
    },
  };
}
