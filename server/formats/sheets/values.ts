import type { LabNeed, Level } from '@/domain/professor';
import { badInput } from '@/domain/refusal';
import { foldWords } from './headers';

function spelt<Value>(entries: [Value, string][]): Map<string, Value> {
  return new Map(
    entries.flatMap(([value, words]) => words.split(', ').map((word) => [word, value])),
  );
}

const LEVELS = spelt<Level>([
  ['very-high', 'very high, preferencia maxima, muito alta, muito alto'],
  ['high', 'high, preferencia parcial, alta, alto'],
  ['indifferent', 'indifferent, indiferenca, indiferente'],
  ['low', 'low, restricao parcial, baixa, baixo'],
  ['very-low', 'very low, restricao maxima, muito baixa, muito baixo'],
]);

const LAB_NEEDS = spelt<LabNeed>([
  ['no', 'no, none, false, nao, nenhuma, falso'],
  [
    'one',
    'one, one lesson, yes one lesson, yes in one lesson, yes in only one lesson, uma, uma aula, sim em uma aula, sim em uma das aulas, sim em apenas uma das aulas',
  ],
  [
    'all',
    'all, both, all lessons, both lessons, yes all lessons, yes in all lessons, yes in both lessons, todas, ambas, todas as aulas, sim em todas as aulas, sim em ambas as aulas',
  ],
]);

const BOOLEANS = spelt([
  [true, 'yes, y, true, 1, x, sim, s, verdadeiro'],
  [false, 'no, n, false, 0, nao, falso'],
]);

export const isLevel = (text: string): boolean => LEVELS.has(foldWords(text));
export const isLabNeed = (text: string): boolean => LAB_NEEDS.has(foldWords(text));

function oneOf<Value>(words: Map<string, Value>, key: string): (text: string) => Value {
  return (text) => {
    const value = words.get(foldWords(text));
    if (value === undefined) throw badInput(key, { text });
    return value;
  };
}

export const readLevel = oneOf(LEVELS, 'sheets.notALevel');
export const readLabNeed = oneOf(LAB_NEEDS, 'sheets.notALabNeed');
export const readBoolean = oneOf(BOOLEANS, 'sheets.notYesOrNo');

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    // "2,0" is two; "1.000" could be one or a thousand.
    const number = /^\d+([.,]00?|([.,]\d+)?e\+?\d+)?$/i.test(text)
      ? Number(text.replace(',', '.'))
      : NaN;
    if (!(Number.isInteger(number) && number >= least && number <= most))
      throw badInput('sheets.notANumber', { text, least, most });
    return number;
  };
}

/** "8:00", "08h", "8h30", "08:00 - 10:00", or a spreadsheet's fraction of a day, as "08:00". */
export function clockTimeIn(text: string): string | undefined {
  const written =
    /^(\d{1,2})[:h](\d\d)?(?::00)?(?: ?([ap])m)?(?:$|min$| ?(?:[-–]|às|a |to ))/i.exec(text);
  const isFraction = /^0\.\d+$/.test(text);
  if (!written && !isFraction) return undefined;
  const half = written?.at(3)?.toLowerCase();
  const hour = half ? (Number(written?.[1]) % 12) + (half === 'p' ? 12 : 0) : Number(written?.[1]);
  const minutes = written
    ? hour * 60 + Number(written.at(2) ?? 0)
    : Math.round(Number(text) * 1440);
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

const STAMP = /^(\d+)[/-](\d+)[/-](\d+)[ T](\d+):(\d\d)(?::(\d\d))?(?: ([ap])\.?m\.?)?/i;

/**
 * Numbers that sort as a column's timestamps do, or undefined if they cannot all be read. The day
 * comes before the month, unless some date only makes sense the other way round.
 */
export function orderOfStamps(stamps: string[]): number[] | undefined {
  if (stamps.every((stamp) => /^\d+(\.\d+)?$/.test(stamp))) return stamps.map(Number);
  const matches = stamps.flatMap((stamp) => {
    const match = STAMP.exec(stamp);
    return match ? [match] : [];
  });
  if (matches.length < stamps.length) return undefined;
  const isMonthFirst = matches.some(([, first, second]) => first.length < 4 && Number(second) > 12);
  return matches.map((match) => {
    const [first, second, third, hour, minute] = match.slice(1, 6).map(Number);
    const [year, month, day] =
      first > 31
        ? [first, second, third]
        : isMonthFirst
          ? [third, first, second]
          : [third, second, first];
    const half = match.at(7)?.toLowerCase();
    const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
    return Date.UTC(year, month - 1, day, hours, minute, Number(match.at(6) ?? 0));
  });
}
