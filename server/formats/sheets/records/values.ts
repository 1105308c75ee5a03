import { emailSchema, headcountSchema, labelSchema } from '@/domain/fields';
import { parseShape } from '@/domain/parse-shape';
import type { LabNeed, Level, Professor } from '@/domain/professor';
import { badInput } from '@/domain/refusal';
import { readHours, readNameAndHours } from '@/domain/written/numbers';
import { foldWords, partsOf, readYesOrNo, spelt } from '@/domain/written/words';

const LEVELS = spelt<Level>([
  ['very-high', 'very high, preferencia maxima, muito alta, muito alto'],
  ['high', 'high, preferencia parcial, alta, alto'],
  ['indifferent', 'indifferent, indiferenca, indiferente'],
  ['low', 'low, restricao parcial, baixa, baixo'],
  ['very-low', 'very low, restricao maxima, muito baixa, muito baixo'],
]);

const LAB_NEEDS = spelt<LabNeed>([
  ['no', 'no, none, false, nao, nenhuma, falso'],
  [
    'one',
    'one, one lesson, yes one lesson, yes in one lesson, yes in only one lesson, uma, uma aula, sim em uma aula, sim em uma das aulas, sim em apenas uma das aulas',
  ],
  [
    'all',
    'all, both, all lessons, both lessons, yes all lessons, yes in all lessons, yes in both lessons, todas, ambas, todas as aulas, sim em todas as aulas, sim em ambas as aulas',
  ],
]);

const STANDINGS = spelt([
  [true, 'active, ativo, ativa, ativo permanente, em exercicio, efetivo, efetiva'],
  [
    false,
    'inactive, on leave, retired, inativo, inativa, afastado, afastada, afastamento, licenca, em licenca, de licenca, aposentado, aposentada, cedido, cedida',
  ],
]);

export const isLevel = (text: string): boolean => LEVELS.has(foldWords(text));
export const isLabNeed = (text: string): boolean => LAB_NEEDS.has(foldWords(text));

function oneOf<Value>(words: Map<string, Value>, key: string): (text: string) => Value {
  return (text) => {
    const value = words.get(foldWords(text));
    if (value === undefined) throw badInput(key, { text });
    return value;
  };
}

export const readLevel = oneOf(LEVELS, 'sheets.notALevel');
export const readLabNeed = oneOf(LAB_NEEDS, 'sheets.notALabNeed');
export const readActive = (text: string): boolean =>
  STANDINGS.get(foldWords(text)) ?? readYesOrNo(text);
export const readLabel = (text: string): string => parseShape(labelSchema, text);

export function readEmail(text: string): string {
  const { data } = emailSchema.safeParse(text);
  if (data === undefined) throw badInput('sheets.notAnEmail', { text });
  return data;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    // "2,0" is two; "1.000" could be one or a thousand.
    const number = /^\d+([.,]00?|([.,]\d+)?e\+?\d+)?$/i.test(text)
      ? Number(text.replace(',', '.'))
      : NaN;
    if (!(Number.isInteger(number) && number >= least && number <= most))
      throw badInput('sheets.notANumber', { text, least, most });
    return number;
  };
}

const headcount = wholeNumber(0, headcountSchema.maxValue ?? 0);

export function readHeadcount(text: string): number {
  return headcount(
    text.replace(/ (lugares|alunos|vagas|cadeiras|carteiras|pessoas|seats|students)$/i, ''),
  );
}

/** Hours or credits, for a week or for a term: "4", "60h", "72 h/a", "3 hours." or "60:00". */
export function readFigure(text: string): number {
  const figure =
    /^(\d{1,4}(?:[.,]\d{1,2})?)(?::00(?::00)?|h00)? ?(?:h|hs|hrs?|h\/a|ha|horas?(?:[ -/]aulas?)?|hours?|cr|cr[eé]ditos?|credits?)?\.?(?: ?\/? ?(?:semana(?:is|l)?|sem\.?|week))?$/i.exec(
      text,
    );
  if (!figure) throw badInput('sheets.notHours', { text });
  return Number(figure[1].replace(',', '.'));
}

/** "Chefia (4h) + NDE (2h)", or hours alone, which take the `usual` name. */
export function readReductions(text: string, usual: string): Professor['reductions'] {
  if (/^(0|n[aã]o|no|none|nenhuma)$/i.test(text)) return [];
  return partsOf(text).map((part) => {
    const { name, hours } = readNameAndHours(part.replace(/ ?[-–:] ?(\d[\d.,]* ?h?)$/i, ' ($1)'));
    return hours === null
      ? { name: usual, hours: readHours(part) }
      : { name: readLabel(name), hours };
  });
}

const STAMP = /^(\d+)[/-](\d+)[/-](\d+)[ T](\d+):(\d\d)(?::(\d\d))?(?: ([ap])\.?m\.?)?/i;

/**
 * Numbers that sort as a column's timestamps do, or undefined if they cannot all be read. The day
 * comes before the month, unless some date only makes sense the other way round.
 */
export function orderOfStamps(stamps: string[]): number[] | undefined {
  if (stamps.every((stamp) => /^\d+(\.\d+)?$/.test(stamp))) return stamps.map(Number);
  const matches = stamps.flatMap((stamp) => {
    const match = STAMP.exec(stamp);
    return match ? [match] : [];
  });
  if (matches.length < stamps.length) return undefined;
  const isMonthFirst = matches.some(([, first, second]) => first.length < 4 && Number(second) > 12);
  return matches.map((match) => {
    const [first, second, third, hour, minute] = match.slice(1, 6).map(Number);
    const [year, month, day] =
      first > 31
        ? [first, second, third]
        : isMonthFirst
          ? [third, first, second]
          : [third, second, first];
    const half = match.at(7)?.toLowerCase();
    const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
    return Date.UTC(year, month - 1, day, hours, minute, Number(match.at(6) ?? 0));
  });
}
