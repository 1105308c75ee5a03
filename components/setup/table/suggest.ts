import { matcher } from '@/components/ui/search';
import { foldName } from '@/domain/names';
import type { Column } from './table-spec';

const MOST_SUGGESTIONS = 5;

export interface Suggestion {
  label: string;
  /** All of the cell's text, once it is taken. */
  text: string;
}

/** In a list, they complete its last part. */
export function suggestionsFor(column: Column, options: string[], typed: string): Suggestion[] {
  const start = column.kind === 'list' ? (/^.*[+;]\s*/.exec(typed)?.[0] ?? '') : '';
  const sought = typed.slice(start.length).trim();
  const matches = matcher(sought);
  const isBegun = (label: string): number => Number(foldName(label).startsWith(foldName(sought)));
  return options
    .filter((label) => label !== sought && matches(label))
    .sort((one, other) => isBegun(other) - isBegun(one))
    .slice(0, MOST_SUGGESTIONS)
    .map((label) => ({ label, text: start + label }));
}
