export type SentenceValue = string | number | Sentence | (string | Sentence)[];

/** Something to tell a person, as data, so that each reader gets it in their own language. */
export interface Sentence {
  key: string;
  /**
   * A value that names a start, such as `when`, may come with its clock range as `whenRange`. Readers
   * are told the range; the start is what programs and stored sentences have always had.
   */
  values?: Record<string, SentenceValue>;
}

export type Translate = (key: string, values: Record<string, string | number>) => string;

/** Messages put “Prof.” before a name, and some names come with a title of their own. */
const SECOND_TITLE = /Prof\. (?=prof(?:essora?|a|ª)?[. ])/gi;

export function sayIn(locale: string, translate: Translate): (sentence: Sentence) => string {
  // Made when first needed: every card of a week has a speaker, and says no list.
  let list: Intl.ListFormat | undefined;
  const flatten = (value: SentenceValue): string | number => {
    if (Array.isArray(value))
      return (list ??= new Intl.ListFormat(locale)).format(
        value.map((item) => String(flatten(item))),
      );
    return typeof value === 'object' ? say(value) : value;
  };
  const say = ({ key, values = {} }: Sentence): string =>
    translate(
      key,
      Object.fromEntries(
        Object.entries(values).map(([name, value]) => [
          name,
          flatten(values[`${name}Range`] ?? value),
        ]),
      ),
    ).replace(SECOND_TITLE, '');
  return say;
}
