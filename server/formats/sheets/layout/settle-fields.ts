import type { Column, TableKind } from '@/domain/sheet-import';
import { isTimes } from './looks';
import type { ColumnEvidence } from './evidence';

/** No class has this many hours in a week, and few have fewer in a term. */
export const LEAST_TERM_HOURS = 15;

/** Only its values say whether "CH" is for the week or for the term, and whether "Horário" has days too. */
export function settleFields(
  kind: TableKind | null,
  fields: Column[],
  evidence: ColumnEvidence[],
  settled: Set<number>,
): Column[] {
  return fields.map((field, column) => {
    const own = evidence[column];
    if (
      field === 'start' &&
      !settled.has(column) &&
      !fields.includes('day') &&
      !fields.includes('gridLesson') &&
      kind !== 'periods' &&
      own.values.some(isTimes)
    )
      return 'times';
    if (field !== 'hours' || kind === 'periods' || settled.has(column)) return field;
    if (/\b(seman\w*|week\w*|chs)\b/.test(own.header.words)) return field;
    if (own.share((text) => parseFloat(text) >= LEAST_TERM_HOURS) < 0.5) return field;
    return fields.includes('termHours') ? 'ignored' : 'termHours';
  });
}
