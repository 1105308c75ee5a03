import type { Sentence, SentenceValue } from './sentence';

/** Rewrites a sentence and every sentence inside it, the outer one first. */
export function mapSentence(sentence: Sentence, rewrite: (part: Sentence) => Sentence): Sentence {
  const inside = (value: SentenceValue): SentenceValue => {
    if (Array.isArray(value))
      return value.map((item) => (typeof item === 'string' ? item : mapSentence(item, rewrite)));
    return typeof value === 'object' ? mapSentence(value, rewrite) : value;
  };
  const { key, values } = rewrite(sentence);
  if (!values) return { key };
  return {
    key,
    values: Object.fromEntries(
      Object.entries(values).map(([name, value]) => [name, inside(value)]),
    ),
  };
}
