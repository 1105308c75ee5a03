import type { Column, TableKind } from '@/domain/sheet-import';
import type { ColumnEvidence } from './score-columns';

/** No class has this many hours in a week, and few have fewer in a term. */
export const LEAST_TERM_HOURS = 15;

/** "CH" is for the week or for the term, and only its figures say which. */
export function settleNumbers(
  kind: TableKind | null,
  fields: Column[],
  evidence: ColumnEvidence[],
  settled: Set<number>,
): Column[] {
  return fields.map((field, column) => {
    const own = evidence[column];
    if (field !== 'hours' || kind === 'periods' || settled.has(column)) return field;
    if (/\b(seman\w*|week\w*|chs)\b/.test(own.header.words)) return field;
    if (own.share((text) => parseFloat(text) >= LEAST_TERM_HOURS) < 0.5) return field;
    return fields.includes('termHours') ? 'ignored' : 'termHours';
  });
}
