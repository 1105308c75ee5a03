import { z } from 'zod';
import type { ClassWeeks } from '../class-weeks';
import { badInput } from '../refusal';
import { foldWords, partsOf, spelt } from './words';

const PATTERNS = spelt<ClassWeeks>([
  [
    'all',
    'all, whole term, every week, todas, todo, semestre todo, todo o semestre, semestre inteiro',
  ],
  ['first-half', 'first half, 1st half, 1a metade, 1 metade, primeira metade'],
  ['second-half', 'second half, 2nd half, 2a metade, 2 metade, segunda metade'],
  ['odd', 'odd, odd weeks, impar, impares, semanas impares'],
  ['even', 'even, even weeks, par, pares, semanas pares'],
]);

const DATE = String.raw`\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{4}`;
const RANGE = new RegExp(String.raw`^(${DATE})(?:\s*(?:[-–—]|a|até|to)\s*(${DATE}))?$`, 'i');

function readDate(text: string): string {
  const parts = text.split('/').map((part) => part.padStart(2, '0'));
  const date = parts.reverse().join('-');
  if (!z.iso.date().safeParse(date).success) throw badInput('written.notADate', { text });
  return date;
}

/** "1ª metade", "Ímpares", or ranges of dates such as "01/03/2027 a 30/04/2027", the day first. */
export function readWeeks(text: string): ClassWeeks {
  const pattern = text.trim() === '' ? 'all' : PATTERNS.get(foldWords(text));
  if (pattern) return pattern;
  const ranges = partsOf(text, /[+;,]/).map((part) => RANGE.exec(part));
  if (ranges.length === 0 || !ranges.every((range) => range !== null))
    throw badInput('written.notWeeks', { text });
  return ranges.map((range) => ({
    from: readDate(range[1]),
    to: readDate(range.at(2) ?? range[1]),
  }));
}
