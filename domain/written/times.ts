// Times as people write them: 24M12, "Seg e Qua, 8h às 10h", "TTH 2:00-3:15 PM".
import { foldName } from '../names';
import { badInput, type Refusal } from '../refusal';

/** A time of day, said by the clock (minutes from midnight) or by SIGAA's slots, such as M1. */
export interface TimeOfDay {
  start?: number;
  end?: number;
  slots?: string[];
  /** The SIGAA code that the slots are from. */
  code?: string;
  /** As written, where it may be the name of one of the week's periods. */
  name?: string;
}

/** A weekday from 1 for Monday, or the name of one of the week's days. */
export interface DayMention {
  weekday?: number;
  name?: string;
}

export interface Meeting {
  day: DayMention;
  time: TimeOfDay;
}

/** One thing that a cell says. Several cells' pieces make a row's meetings together. */
export type TimePiece = { days: DayMention[] } | { time: TimeOfDay } | { meetings: Meeting[] };

export interface ScannedTimes {
  pieces: TimePiece[];
  /** Ranges of dates, as written. */
  dates: string[];
  /** The words that are neither days nor times. */
  rest: string;
}

const NO_TIME =
  /^(tb[ad]|arr(anged)?|by (arrangement|appointment)|to be (announced|arranged|determined)|a (definir|combinar|confirmar)|(horario )?(livre|indefinido|nao (definido|informado|se aplica))|sem (horario|aula)( definido| fixo)?|ead|a distancia|on-?line|async(hronous)?|assincron[ao]|none|null|nan|n[./]? ?[ad]\.?|(00?:00(:00)?[ -]*)+|[-–—?*./_ ]*)$/;

const DAY_WORDS = [
  'seg(?:unda)?|mon(?:day)?|lun(?:es)?',
  'ter(?:ca)?|tue(?:sday)?|martes',
  'qua(?:rta)?|wed(?:nesday)?|miercoles',
  'qui(?:nta)?|thu(?:rsday|r)?|jueves',
  'sex(?:ta)?|fri(?:day)?|viernes',
  'sab(?:ado)?|sat(?:urday)?',
  'dom(?:ingo)?|sun(?:day)?',
];
const DAY_PATTERNS = DAY_WORDS.map((words) => new RegExp(`^(?:${words})s?(?![a-z])`));
const DAY = `(?:(?:${DAY_WORDS.join('|')})s?(?![a-z])|[2-6] ?[ªº]s?|[2-6]as?(?![a-z\\d])|[2-6](?=[ -]?feira))\\.?(?:[ -]?feiras?|[ -]?f\\.)?`;
/** Longest first, so that TH is Thursday and TTH is Tuesday and Thursday. */
const LETTERS = {
  mo: 1,
  tu: 2,
  we: 3,
  th: 4,
  fr: 5,
  sa: 6,
  su: 7,
  m: 1,
  t: 2,
  w: 3,
  r: 4,
  h: 4,
  f: 5,
  s: 6,
  u: 7,
};
const LETTER = Object.keys(LETTERS).join('|');

const DATE = '(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?[/.]\\d\\d?[/.](?:\\d{4}|\\d\\d)|\\d\\d/\\d\\d)';
const TO = ' ?(?:[-–—~]+|(?:ate(?: as)?|as?|to|until)(?![a-z])) ?';
const HALF = '(?: ?[ap]\\.? ?m\\.?(?![a-z])|[ap](?![a-z\\d]| \\d))';
const UNIT = '(?: ?(?:h(?:oras?|rs?|s)?|min|m)(?![a-z])\\.?)';
const PLAIN_CLOCK = `(?:\\d\\d?(?:[:.]| ?h:?)\\d\\d(?::\\d\\d)?${UNIT}?${HALF}?|\\d\\d?(?:${UNIT}|${HALF})|\\d{3,4}${HALF}|noon)`;
const ANY_CLOCK = `(?:${PLAIN_CLOCK}|\\d{1,4})(?!\\d)`;

const TOKEN = new RegExp(
  [
    `(?<dates>${DATE}${TO}${DATE}(?![:h\\d]))`,
    `(?<sigaa>[1-7]+[ -]?(?:[mtvn] ?[1-9]+)+(?![a-z\\d:]))`,
    `(?<countedDay>${DAY_WORDS.join('|')})(?<counted>0?[1-9]|1\\d)(?![\\d:h.]|${TO}\\d)`,
    `(?<slotRange>[mtn][1-9] (?:a|ate|to) [mtn][1-9])`,
    `(?<slots>(?:[mtn][1-9]+[-,/ ]*)+(?![a-z\\d:]| ?(?:[ap]m|-\\d)))`,
    `(?<firstDay>${DAY})(?: (?:a|ate|to|through|thru) |(?<dash> ?[-–] ?))(?<lastDay>${DAY})(?! ?[-–] ?${DAY})`,
    `(?<from>(?!\\d[ªº])${ANY_CLOCK})${TO}(?<to>${ANY_CLOCK})(?![ªº])`,
    `(?<day>${DAY})`,
    `(?<first>${PLAIN_CLOCK}) (?<second>${PLAIN_CLOCK})(?! ?[-–\\d])`,
    `(?<clock>${PLAIN_CLOCK})`,
    '(?<filler>(?:e|and|das?|de|as?|ate|from|at|on|feiras?|horas?|h(?= ?[-–,;]|$))(?![a-z]))',
    `(?<letters>(?:${LETTER}){1,7}(?![a-z]))`,
    '(?<word>[\\p{L}\\p{N}][\\p{L}\\p{N}ªº]*)',
  ].join('|'),
  'gu',
);

const DAY_MINUTES = 1440;
const NOON = 720;
/** Nobody teaches before this, so "2:00" is in the afternoon. */
const EARLIEST = 6 * 60;
const LONGEST_CELL = 2000;

export function isNoTime(text: string): boolean {
  return NO_TIME.test(foldName(text));
}

export function clockText(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

function notATime(text: string): Refusal {
  return badInput('sheets.times.notATime', { text });
}

function weekdayIn(word: string): number {
  return DAY_PATTERNS.findIndex((pattern) => pattern.test(word)) + 1 || Number(word[0]) - 1;
}

/** The weekday that a header such as "Segunda-feira" or "Seg (início)" names. */
export function weekdayHeading(text: string): number | undefined {
  const days = foldName(text).match(new RegExp(`(?<![a-z\\d])${DAY}`, 'g'));
  return days?.length === 1 ? weekdayIn(days[0]) : undefined;
}

function clockOf(word: string): { minutes: number; hasHalf: boolean } {
  if (word === 'noon') return { minutes: NOON, hasHalf: true };
  const [digits = '', after = '0'] = word.match(/\d+/g) ?? [];
  const [hour, minute] = (
    digits.length > 2 ? [digits.slice(0, -2), digits.slice(-2)] : [digits, after]
  ).map(Number);
  const half = /([ap])\.? ?m?\.?$/.exec(word)?.[1];
  const hours = half && hour <= 12 ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  return { minutes: minute < 60 ? hours * 60 + minute : NaN, hasHalf: half !== undefined };
}

function startOf(word: string): number {
  const { minutes, hasHalf } = clockOf(word);
  return !hasHalf && minutes < EARLIEST && !word.startsWith('0') ? minutes + NOON : minutes;
}

/** One "PM" may serve both ends, as in "2-3:50 PM". */
function rangeOf(from: string, to: string): TimeOfDay {
  const [first, last] = [clockOf(from), clockOf(to)];
  const sharesHalf = !first.hasHalf && last.hasHalf && first.minutes + NOON < last.minutes;
  const start = sharesHalf ? first.minutes + NOON : startOf(from);
  const isAfternoon =
    !last.hasHalf && last.minutes < start && last.minutes + NOON - start <= NOON / 2;
  return { start, end: isAfternoon ? last.minutes + NOON : last.minutes };
}

function slotsOf(word: string): string[] {
  return [...word.toUpperCase().matchAll(/([MTVN]) ?(\d+)/g)].flatMap(([, shift, numbers]) =>
    numbers.split('').map((number) => shift.replace('V', 'T') + number),
  );
}

function between(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

const daysPiece = (weekdays: number[]): TimePiece => ({
  days: weekdays.map((weekday) => ({ weekday })),
});

function pieceOf(found: Partial<Record<string, string>>): TimePiece | undefined {
  const { sigaa, slots, slotRange, firstDay, lastDay, day, clock, letters } = found;
  const [from, to] = [found.from ?? found.first, found.to ?? found.second];
  if (sigaa) {
    const days = /^\d+/.exec(sigaa)?.[0].split('') ?? [];
    const time = { slots: slotsOf(sigaa), code: sigaa.toUpperCase() };
    return { meetings: days.map((digit) => ({ day: { weekday: Number(digit) - 1 || 7 }, time })) };
  }
  if (found.countedDay)
    return {
      meetings: [
        {
          day: { weekday: weekdayIn(found.countedDay) },
          time: { name: String(Number(found.counted)) },
        },
      ],
    };
  if (slots) return { time: { slots: slotsOf(slots) } };
  if (slotRange) {
    const [first, last] = slotsOf(slotRange);
    const numbers = first[0] === last[0] ? between(Number(first[1]), Number(last[1])) : [];
    return { time: { slots: numbers.map((number) => `${first[0]}${number}`) } };
  }
  if (firstDay && lastDay) {
    const [first, last] = [firstDay, lastDay].map(weekdayIn);
    // "Seg-Qua" is two days, but nobody means two by "Mon-Fri".
    const isRange = last > first && (!found.dash || last - first >= 4);
    return daysPiece(isRange ? between(first, last) : [first, last]);
  }
  if (day) return daysPiece([weekdayIn(day)]);
  if (from && to) return { time: rangeOf(from, to) };
  if (clock) return { time: { start: startOf(clock) } };
  const weekdays = letters
    ?.match(new RegExp(LETTER, 'g'))
    ?.map((letter) => LETTERS[letter as keyof typeof LETTERS]);
  // A word that happens to be spelt with these letters seldom has them in the week's order.
  const inOrder = weekdays?.every((weekday, at) => at === 0 || weekday > weekdays[at - 1] % 7);
  return weekdays && inOrder ? daysPiece(weekdays) : undefined;
}

function isPossible({ start, end, slots }: TimeOfDay): boolean {
  if (slots) return slots.length > 0;
  return (
    start !== undefined &&
    start < DAY_MINUTES &&
    (end === undefined || (start < end && end < DAY_MINUTES))
  );
}

/** A cell that is one number: an hour, 0800, or a spreadsheet's fraction of a day. */
function loneClock(text: string): number | undefined {
  if (/^0[.,]\d{3,}$|^0[.,](5|75)$/.test(text))
    return Math.round(Number(text.replace(',', '.')) * DAY_MINUTES);
  return /^(0?[7-9]|1\d|2[0-3]|\d?\d[0-5]\d)$/.test(text) ? clockOf(text).minutes : undefined;
}

/** Finds the days, times and dates in a cell. */
export function scanTimes(text: string): ScannedTimes {
  const scanned: ScannedTimes = { pieces: [], dates: [], rest: '' };
  if (text.length > LONGEST_CELL) throw notATime(text.slice(0, 40));
  if (isNoTime(text)) return scanned;
  // A line break parts meetings as a semicolon does. A workbook puts a date of its own before a time.
  const folded = foldName(text.replaceAll('\n', '; ').replaceAll('°', 'º')).replace(
    /^(18|19)\d\d-\d\d-\d\d[ t]/,
    '',
  );
  const lone = loneClock(folded);
  const rest: string[] = [];
  if (lone !== undefined) scanned.pieces.push({ time: { start: lone } });
  else
    for (const { 0: word, groups = {} } of folded.matchAll(TOKEN)) {
      const piece = pieceOf(groups);
      if (piece) scanned.pieces.push(piece);
      else if (groups.dates) scanned.dates.push(word);
      else if (!groups.filler) rest.push(word);
    }
  if (scanned.pieces.some((piece) => 'time' in piece && !isPossible(piece.time)))
    throw notATime(text);
  return { ...scanned, rest: rest.join(' ') };
}

/** For a start and an end that were written apart. */
export function joinClocks(from: string, to: string): TimeOfDay {
  const [first, last] = [from, to].map((text) => {
    const lone = loneClock(text);
    return lone === undefined ? text.replace(/^(18|19)\d\d-\d\d-\d\d[ T]/, '') : clockText(lone);
  });
  const { pieces, rest } = scanTimes(`${first} to ${last}`);
  const piece = pieces.at(0);
  if (!piece || pieces.length > 1 || rest || !('time' in piece)) throw notATime(`${from} – ${to}`);
  return piece.time;
}

/** One hour after another, as a long lesson is often listed. */
function followOn(times: TimeOfDay[]): boolean {
  return times.every(({ start, slots }, position) => {
    const before = times[position - 1]?.start;
    return position === 0 || slots || (start && before && start > before && start - before <= 75);
  });
}

function meetingsOfGroup(days: DayMention[], times: TimeOfDay[]): Meeting[] {
  if (times.length === 0) throw badInput('sheets.times.dayWithoutTime');
  if (days.length === 0) throw badInput('sheets.times.timeWithoutDay');
  const isOneRun = followOn(times);
  if (days.length === times.length && !isOneRun)
    return days.map((day, position) => ({ day, time: times[position] }));
  // "Mon 8:00/10:00" is as likely one lesson as two.
  const lacksEnd = times.some(({ end }) => end === undefined);
  if (!isOneRun && (lacksEnd || days.length > times.length))
    throw badInput('sheets.times.timesUnpaired');
  return days.flatMap((day) => times.map((time) => ({ day, time })));
}

/** Pairs days with the times after them, or before them if a time comes first. */
export function meetingsOf(pieces: TimePiece[]): Meeting[] {
  const meetings: Meeting[] = [];
  const groups: { days: DayMention[]; times: TimeOfDay[] }[] = [];
  let opensWithDays: boolean | undefined;
  let wasOpening = false;
  for (const piece of pieces) {
    if ('meetings' in piece) {
      meetings.push(...piece.meetings);
      continue;
    }
    opensWithDays ??= 'days' in piece;
    const isOpening = 'days' in piece === opensWithDays;
    if (isOpening && !wasOpening) groups.push({ days: [], times: [] });
    wasOpening = isOpening;
    const group = groups[groups.length - 1];
    if ('days' in piece) group.days.push(...piece.days);
    else group.times.push(piece.time);
  }
  // A code is often spelt out beside itself, and then the clock says more.
  if (meetings.length > 0 && groups.every(({ days }) => days.length === 0)) return meetings;
  const spelt = groups.flatMap(({ days, times }) => meetingsOfGroup(days, times));
  return [
    ...meetings.filter(({ day }) => !spelt.some((other) => other.day.weekday === day.weekday)),
    ...spelt,
  ];
}

/** All of a cell must be understood. "TBA" is no meeting. */
export function readMeetings(text: string): Meeting[] {
  const { pieces, rest } = scanTimes(text);
  if (rest) throw notATime(text);
  return meetingsOf(pieces);
}
