// People as a sheet names them: "Profa. Dra. Ana Souza (30h) e Bruno Lima (30h)", "Okafor, N", "A definir".
import { foldWords } from './words';

/** `chosen` is left to the solver, and `hired` is a vacancy. */
export type Unnamed = 'chosen' | 'hired' | 'nobody';

export interface WrittenPerson {
  who: 'named' | Unnamed;
  name: string;
  /** As written: for the week or for the term. */
  hours?: number;
  percent?: number;
}

const ROLE = '(?:(?:prof(?:essora?|a)?|docentes?|instructor|teacher|faculty)(?: a)? )?';
const UNNAMED: [Unnamed, RegExp][] = [
  [
    'hired',
    new RegExp(
      `^${ROLE}((a|para|a ser) contrata(r|d[oa])|contrat(ar|acao)|(nov[oa] )?(substitut[oa]|concurso|concursad[oa])|nov[oa] (prof(essora?)?|docente)|vag[ao]|vacan(cy|t)|to be hired|to hire|new hire)( [a-z]| \\d+)?$`,
    ),
  ],
  [
    'chosen',
    new RegExp(
      `^${ROLE}((a|a ser|por) (defini(r|d[oa])|designa(r|d[oa])|confirmar|combinar|indicar|determinar)( docente| professor)?|indefinid[oa]|(nao|sem) (definid[oa]|informad[oa]|definicao|docente|professor)|em aberto|pendente|(the )?staff|tb[adc]|to be (announced|assigned|decided|determined)|un(assigned|known)|solver( chooses)?|n [ad]|null|nan|x+)( staff| tb[ad]| \\d+)?$`,
    ),
  ],
  ['nobody', /^(ninguem|nenhum|nobody|none)$/],
];

const SHORT_TITLE =
  /^(?:(?:prof|dr)[aªºo°]?|(?:me|ma|ms|msc|m\.sc|esp|mr|mrs|sr|sra|phd)(?=\.)|msc|mrs?)(?:\.[ªº°]\.?|\.?\(a\)\.?|\.|(?= )) ?/i;
const LONG_TITLE = /^(?:professora?|doutora?)(?:\(a\))? (?=\p{L}{3}|dr)/iu;
const STAFF_NUMBER = /^\d{4,} ?[-–:] ?(?=\p{L})/u;
const AFTER_NAME =
  /(?:,? (?:ph\.? ?d|m\.? ?sc|d\.? ?sc)\.?| ?\((?:p|primary|t|teoria|pr[aá]tica|coord\.?|coordenadora?|respons[aá]vel|\d{5,})\)|\*+)$/i;
const SHARE =
  /(?: ?[([] ?(\d+(?:[.,]\d+)?) ?(h|hs|hrs?|horas?|hours?|h\/a|%)? ?[)\]]|(?: ?[-–:])? (\d+(?:[.,]\d+)?) ?(h|hs|horas|%))$/i;
const INITIALS = /^(\p{L}\.? ?){1,2}$|^(jr|sr|ii|iii|ph\.? ?d)\.?$/iu;

export function unnamedIn(text: string): Unnamed | undefined {
  const words = foldWords(text);
  if (words === '') return /^[\p{P}\s]+$/u.test(text) ? 'chosen' : undefined;
  return UNNAMED.find(([, pattern]) => pattern.test(words))?.[0];
}

/** "Professor B" keeps its title, having no other name. */
export function withoutTitles(text: string): string {
  const bare = text
    .replace(STAFF_NUMBER, '')
    .replace(SHORT_TITLE, '')
    .replace(LONG_TITLE, '')
    .replace(AFTER_NAME, '')
    .trim();
  return bare === text || !/\p{L}{2}/u.test(bare) ? text : withoutTitles(bare);
}

export function readPerson(text: string): WrittenPerson {
  const untitled = withoutTitles(text);
  const share = SHARE.exec(untitled);
  const written = share && share.index > 0 ? untitled.slice(0, share.index).trim() : untitled;
  const person = { who: unnamedIn(written) ?? 'named', name: withoutTitles(written) } as const;
  if (!share || share.index === 0) return person;
  const figure = Number((share.at(1) ?? share[3]).replace(',', '.'));
  return (share.at(2) ?? share.at(4)) === '%'
    ? { ...person, percent: figure }
    : { ...person, hours: figure };
}

const wordsIn = (text: string): number => readPerson(text).name.split(' ').length;

/** Each separator, and whether the parts that it makes are people rather than pieces of one name. */
const SEPARATORS: [RegExp, (parts: string[], isKnown: (name: string) => boolean) => boolean][] = [
  [/[;+|]|(?<!\bh|\bn)\/| & /i, () => true],
  [/(?<=\d ?h[a-z]* ?\))[,\s]+(?:e |and )?/i, () => true],
  [/\n/, (parts, isKnown) => parts.every((part) => isKnown(part) || wordsIn(part) > 1)],
  [/(?<=, \p{L}\.?(?: ?\p{L}\.)?)(?:,? (?:e|and) |, )(?=\p{L}{2})/u, () => true],
  // "Maria Costa e Silva" is one person, and "Olga e Tadeu" are two.
  [
    /, (?=.* (?:e|and) )|,? (?:e|and) /i,
    (parts, isKnown) =>
      parts.length > 2 || wordsIn(parts[0]) === 1 || wordsIn(parts[1]) > 1 || isKnown(parts[1]),
  ],
  // So is "Okafor, N", or "Silva, Ana Paula".
  [
    /,/,
    (parts, isKnown) =>
      !parts.some((part) => INITIALS.test(part)) &&
      (parts.length > 2 ||
        parts.every(isKnown) ||
        parts.every(
          (part) => wordsIn(part) > 1 && /^\p{Lu}/u.test(part) && !/ \p{L}\.?$/u.test(part),
        )),
  ],
];

/** The people in a cell. What `isKnown` says is a name is never taken apart. */
export function readPeople(text: string, isKnown: (name: string) => boolean): WrittenPerson[] {
  const knows = (part: string): boolean => isKnown(part) || isKnown(readPerson(part).name);
  const whole = text.replaceAll('\n', ' ');
  if (isKnown(whole)) return [{ who: 'named', name: whole }];
  if (knows(whole) || unnamedIn(whole)) return [readPerson(whole)];
  for (const [separator, arePeople] of SEPARATORS) {
    const parts = text.split(separator).flatMap((part) => part.trim() || []);
    if (parts.length > 1 && arePeople(parts, knows))
      return parts.flatMap((part) => readPeople(part, isKnown));
  }
  return [readPerson(whole.replace(/^[;+|/, ]+|[;+|/, ]+$/g, ''))];
}
