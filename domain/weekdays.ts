import { foldName } from './names';
import type { Week } from './week';

export const SATURDAY = 6;
/** The ids of the days from Monday to Friday, in the weeks that Horarium makes. */
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri'];

/** Monday first, as people write them in Portuguese and in English. */
const SPELLINGS = [
  /^(seg(unda)?|2[aª]|mon(day)?)$/,
  /^(ter(ca)?|3[aª]|tue(s|sday)?)$/,
  /^(qua(rta)?|4[aª]|wed(nesday)?)$/,
  /^(qui(nta)?|5[aª]|thu(rs?|rsday)?)$/,
  /^(sex(ta)?|6[aª]|fri(day)?)$/,
  /^(sab(ado)?|sat(urday)?)$/,
  /^(dom(ingo)?|sun(day)?)$/,
];

/** From 1 for Monday to 7 for Sunday. */
export function weekdayNamed(name: string): number | null {
  const word = foldName(name).replace(/\.$|[- ]feira$/, '');
  return SPELLINGS.findIndex((spelling) => spelling.test(word)) + 1 || null;
}

/** Each day's weekday: as set, or as its name says. A week of other names starts on Monday. */
export function weekdaysOf({ days }: Week): (number | null)[] {
  const known = days.map(({ name, weekday }) => weekday ?? weekdayNamed(name));
  const isNameless = days.length <= SPELLINGS.length && known.every((day) => day === null);
  return isNameless ? days.map((_, position) => position + 1) : known;
}

export function hasWeekend(week: Week): boolean {
  return weekdaysOf(week).some((weekday) => weekday !== null && weekday >= SATURDAY);
}
