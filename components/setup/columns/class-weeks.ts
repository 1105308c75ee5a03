import type { ClassWeeks } from '@/domain/class-weeks';
import type { Wording } from './wording';

/** In English a date is written year first, which nobody takes for another. */
export function weeksText(weeks: ClassWeeks, wording: Wording): string {
  if (typeof weeks === 'string')
    return weeks === 'all' ? '' : wording.word(`columns.weekNames.${weeks}`);
  const dateText = (date: string): string =>
    wording.locale === 'en' ? date : date.split('-').reverse().join('/');
  return weeks.map(({ from, to }) => [...new Set([from, to])].map(dateText).join(' – ')).join('; ');
}
