import { idOf } from './merge';
import type { Problem } from './problem';

export interface Listed {
  id: string;
}

/** The fields that are lists of things with ids, in any of these terms or parts of terms. */
export function listsOf(...problems: Partial<Problem>[]): (keyof Problem)[] {
  const fields = problems.flatMap((problem) =>
    Object.entries(problem).flatMap(([field, value]) =>
      Array.isArray(value) && idOf(value[0]) ? (field as keyof Problem) : [],
    ),
  );
  return [...new Set(fields)];
}

export function itemsOf(problem: Partial<Problem>, list: keyof Problem): Listed[] {
  return (problem[list] ?? []) as Listed[];
}

/** The ids of the first list that the second lacks. */
export function idsLost(before: Listed[], after: Listed[]): string[] {
  if (before === after) return [];
  const kept = new Set(after.map(({ id }) => id));
  return before.flatMap(({ id }) => (kept.has(id) ? [] : id));
}
