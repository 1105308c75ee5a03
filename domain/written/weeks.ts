import { z } from 'zod';
import type { ClassWeeks } from '../class-weeks';
import { badInput } from '../refusal';
import { foldWords, partsOf } from './words';

const HALF =
  '(metade|bimestre|parte|half|8 weeks?|eight weeks?)( d[oa] (semestre|periodo)| of (the )?(term|semester))?';
const ALTERNATE = '(quinzenal(mente)? )?(nas )?(semanas? )?';

const PATTERNS: [ClassWeeks, RegExp][] = [
  [
    'all',
    /^(all|(whole|full) (term|semester)|every week|weekly|todas( as semanas)?|todo( o semestre)?|semestre (todo|inteiro|completo)|semanal|semestral|integral)$/,
  ],
  ['first-half', new RegExp(`^(1a?|1st|first|primeir[ao]) ${HALF}$`)],
  ['second-half', new RegExp(`^(2a?|2nd|second|segund[ao]) ${HALF}$`)],
  ['odd', new RegExp(`^${ALTERNATE}(odd( weeks)?|impar(es)?)$|^quinzenal (i|1|a)$`)],
  ['even', new RegExp(`^${ALTERNATE}(even( weeks)?|par(es)?)$|^quinzenal (ii|2|b)$`)],
];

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
  const pattern =
    text.trim() === '' ? 'all' : PATTERNS.find(([, words]) => words.test(foldWords(text)))?.[0];
  if (pattern) return pattern;
  const ranges = partsOf(text, /[+;,]/).map((part) => RANGE.exec(part));
  if (ranges.length === 0 || !ranges.every((range) => range !== null))
    throw badInput('written.notWeeks', { text });
  return ranges.map((range) => ({
    from: readDate(range[1]),
    to: readDate(range.at(2) ?? range[1]),
  }));
}
