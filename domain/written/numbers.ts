import { LIMITS } from '../limits';
import { badInput } from '../refusal';

/** A number of hours, for use inside other patterns. Its one group is the figure. */
export const HOURS = String.raw`(\d+(?:[.,]\d{1,2})?)\s*(?:h|hs|hrs?|horas?|hours?)?`;
const ONLY_HOURS = new RegExp(`^${HOURS}$`, 'i');
const NAME_AND_HOURS = new RegExp(String.raw`^(.*\S)\s*\(\s*${HOURS}\s*\)$`, 'i');

/** "4", "4h" or "4,5 horas". */
export function readHours(text: string): number {
  const hours = Number(ONLY_HOURS.exec(text.trim())?.[1].replace(',', '.'));
  if (!(hours <= LIMITS.hours)) throw badInput('written.notHours', { text, most: LIMITS.hours });
  return hours;
}

/** "Ana (2h)", or a name alone. */
export function readNameAndHours(text: string): { name: string; hours: number | null } {
  const match = NAME_AND_HOURS.exec(text);
  return match ? { name: match[1], hours: readHours(match[2]) } : { name: text, hours: null };
}

/** Digits alone: "1.000" could be one or a thousand. */
export function readCount(text: string): number {
  if (!/^\d+$/.test(text)) throw badInput('written.notACount', { text });
  return Number(text);
}

export function roundHours(hours: number): number {
  return Math.round(hours * 100) / 100;
}

export function sumOfHours(amounts: number[]): number {
  return roundHours(amounts.reduce((sum, hours) => sum + hours, 0));
}
