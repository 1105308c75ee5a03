import { z } from 'zod';
import type { ClassWeeks } from '@/domain/class-weeks';
import { badInput } from '@/domain/refusal';
import { readWeeks } from '@/domain/written/weeks';

const DATE =
  /(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T]\d\d:\d\d\S*)?|(\d\d?)[/.](\d\d?)(?:[/.](\d{4}|\d\d))?(?![\d:])/g;
const MONTHS = [
  'jan',
  'feb|fev',
  'mar',
  'apr|abr',
  'may|mai',
  'jun',
  'jul',
  'aug|ago',
  'sep|set',
  'oct|out',
  'nov',
  'dec|dez',
];
const MONTH = `(${MONTHS.join('|')})\\p{L}*\\.?`;
const NAMED_DATE = new RegExp(
  `\\b(?:(\\d\\d?)(?: de |[ /-])${MONTH}|${MONTH} (\\d\\d?)\\b)(?:(?:, | de |[ /-])(\\d{4}))?`,
  'giu',
);
const DAY_MS = 86_400_000;
/** Days from a spreadsheet's day 0 to 1970. */
const SERIAL_OF_1970 = 25_569;

/** How one table writes its dates. */
export interface DateStyle {
  isMonthFirst: boolean;
  /** For dates that have none. */
  year?: number;
}

/** The day comes before the month, unless some date only makes sense the other way round. */
export function dateStyleOf(texts: Iterable<string>, year: number | undefined): DateStyle {
  const style: DateStyle = { isMonthFirst: false, year };
  for (const text of texts) {
    for (const found of text.includes('/') || text.includes('-') ? text.matchAll(DATE) : []) {
      if (Number(found[5]) > 12 && Number(found[4]) <= 12) style.isMonthFirst = true;
      style.year ??= (Number(found.at(1) ?? found[6]) % 2000) + 2000 || undefined;
    }
  }
  return style;
}

export function dateOfSerial(serial: number): string {
  return new Date((Math.floor(serial) - SERIAL_OF_1970) * DAY_MS).toISOString().slice(0, 10);
}

function isoDateOf(found: (string | undefined)[], style: DateStyle): string | undefined {
  const [, isoYear, isoMonth, isoDay, first = '', second = '', written] = found;
  const year = written ? (Number(written) % 2000) + 2000 : (style.year ?? new Date().getFullYear());
  const parts = isoYear
    ? [isoYear, isoMonth, isoDay]
    : style.isMonthFirst
      ? [year, first, second]
      : [year, second, first];
  const date = parts.map((part) => String(part).padStart(2, '0')).join('-');
  return z.iso.date().safeParse(date).data;
}

/** "2 de março" and "Mar 2, 2026" as figures, the year first. */
function withMonthNumbers(text: string, style: DateStyle | undefined): string {
  return text.replace(NAMED_DATE, (_, ...parts: (string | undefined)[]) => {
    const [day, month, year] = [parts[0] ?? parts[3], parts[1] ?? parts[2], parts[4]];
    const number =
      MONTHS.findIndex((names) => names.split('|').includes(month?.toLowerCase() ?? '')) + 1;
    return `${year ?? style?.year ?? new Date().getFullYear()}-${number}-${day}`;
  });
}

/** With no style, it says whether the text could be a date in any. */
function withIsoDates(text: string, style?: DateStyle): string {
  return withMonthNumbers(text, style).replace(DATE, (...found: string[]) => {
    const date = isoDateOf(found, style ?? { isMonthFirst: Number(found[5]) > 12 });
    if (!date) throw badInput('written.notADate', { text: found[0] });
    return date;
  });
}

export function readDate(text: string, style?: DateStyle): string {
  if (/^[3-6]\d{4}$/.test(text)) return dateOfSerial(Number(text));
  const date = /^\d\d?\.\d\d?$/.test(text) ? text : withIsoDates(text, style);
  if (!/^\d{4}-\d\d-\d\d$/.test(date)) throw badInput('written.notADate', { text });
  return date;
}

export function readWeeksIn(text: string, style?: DateStyle): ClassWeeks {
  const dated = withIsoDates(text.replace(/^\((.*)\)$/, '$1').replace(/^de /i, ''), style)
    .replace(/ (?:ate|at[eé]) /gi, ' a ')
    .replace(/,? (?:e|and) (?=\d{4})|\n/g, ';');
  const weeks = readWeeks(dated);
  if (typeof weeks !== 'string' && weeks.some(({ from, to }) => to < from))
    throw badInput('problem.weeksBackwards');
  return weeks;
}
