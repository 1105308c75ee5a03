import { foldName } from '../names';
import { badInput } from '../refusal';

/** Also folds punctuation, and the ordinal signs of "1ª" and "2º". */
export function foldWords(text: string): string {
  return foldName(text.replace(/[º°]/g, '').normalize('NFKC'))
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Each value under each of its folded spellings, which are parted by commas. */
export function spelt<Value>(entries: [Value, string][]): Map<string, Value> {
  return new Map(
    entries.flatMap(([value, words]) => words.split(', ').map((word) => [word, value])),
  );
}

const ANSWERS = spelt([
  [true, 'yes, y, true, 1, x, sim, s, verdadeiro'],
  [false, 'no, n, false, 0, nao, falso'],
]);

export function readYesOrNo(text: string): boolean {
  const answer = ANSWERS.get(foldWords(text));
  if (answer === undefined) throw badInput('written.notYesOrNo', { text });
  return answer;
}

export function partsOf(text: string, separators = /[+;]/): string[] {
  return text.split(separators).flatMap((part) => part.trim() || []);
}
