import { mapSentence } from '@/domain/map-sentence';
import type { Sentence, SentenceValue } from '@/domain/sentence';
import { hasPrivateLabel, withoutLabel } from './private-labels';

/** How a department's stored sentences refer to someone. */
export interface Mentions {
  addresses: string[];
  accountNames: Set<string>;
  professorNames: Set<string>;
}

/** The entries whose `name` is an account's, and those in which it is a professor's. */
const ABOUT_ACCOUNT =
  /^audit\.(removed|rolesChanged|resetIssued|addressReleased|unbound|vouched|signatoryConfirmed)$/;
const ABOUT_ANSWERS =
  /^audit\.((answered|submittedAnswers)(For)?|weekAgreed|objectionWithdrawn|(objected|objectionAnswered)\.\w+)$/;
export const SOME_PROFESSORS = 'scopes.some.professors';

function isSentence(value: SentenceValue | undefined): value is Sentence {
  return typeof value === 'object' && !Array.isArray(value);
}

/** A long list is cut short, and anyone may be among those that it leaves out. */
function mayName(whom: SentenceValue | undefined, names: Set<string>): boolean {
  if (!isSentence(whom) || whom.key !== SOME_PROFESSORS || names.size === 0) return false;
  const listed = whom.values?.names;
  return !Array.isArray(listed) || listed.some((name) => !isSentence(name) && names.has(name));
}

function replacing(value: SentenceValue, words: Set<string>, standIn: string): SentenceValue {
  const replace = (word: string): string => (words.has(word) ? standIn : word);
  if (typeof value === 'string') return replace(value);
  if (Array.isArray(value)) return value.map((item) => (isSentence(item) ? item : replace(item)));
  if (!isSentence(value) || value.key !== 'scopes.andMore') return value;
  const names = (value.values?.names as string).split(', ').map(replace).join(', ');
  return { ...value, values: { ...value.values, names } };
}

/**
 * Takes someone out of what is said of their account, their answers and the rules about them.
 * Sentences about who teaches what keep the name, as the timetable does.
 */
export function anonymiseSentence(
  sentence: Sentence,
  { addresses, accountNames, professorNames }: Mentions,
  standIn: string,
): Sentence {
  return mapSentence(sentence, (whole) => {
    const isPrivate = hasPrivateLabel(whole) && mayName(whole.values?.whom, professorNames);
    const { key, values } = isPrivate ? withoutLabel(whole) : whole;
    if (!values) return whole;
    const isAboutProfessor = key === SOME_PROFESSORS || ABOUT_ANSWERS.test(key);
    const words = new Set([
      ...addresses,
      ...(isAboutProfessor ? professorNames : ABOUT_ACCOUNT.test(key) ? accountNames : []),
    ]);
    return {
      key,
      values: Object.fromEntries(
        Object.entries(values).map(([name, value]) => [name, replacing(value, words, standIn)]),
      ),
    };
  });
}
