// One parser for each field, whichever table it is in.
import { nameSchema, noteSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import { parseShape } from '@/domain/parse-shape';
import { badInput } from '@/domain/refusal';
import type { Field, TableKind } from '@/domain/sheet-import';
import { readHours } from '@/domain/written/numbers';
import { readShifts } from '@/domain/written/shifts';
import { foldWords, partsOf, readYesOrNo } from '@/domain/written/words';
import { NO_STORED_VALUE, oneLine } from '../table';
import { type DateStyle, readDate, readWeeksIn } from './dates';
import {
  readActive,
  readEmail,
  readFigure,
  readHeadcount,
  readLabel,
  readLabNeed,
  readLevel,
  readReductions,
  wholeNumber,
} from './values';

const MOST_LESSONS = 100;
const ERROR =
  /^(#(N\/[AD]|REF!|VALUE!|VALOR!|NAME\?|NOME\?|DIV\/0!|NUM!|NÚM!|NULL!|NULO!|SPILL!|CALC!|ERROR!)|Err(o|or)?: ?5\d\d)$/i;

/** What a parser may need to know of a cell's table and column. */
export interface CellContext {
  kind: TableKind;
  header: string;
  dates: DateStyle;
}

const readName = (text: string): string => parseShape(nameSchema, text);
const readWeekly = (text: string): number => readHours(String(readFigure(text)));
const readRank = (text: string): number =>
  Number(/^-?\d\d?(?=[ºª°]?$)/.exec(text)?.[0] ?? wholeNumber(0, 99)(text));

export const PARSERS = {
  subject: readName,
  code: readLabel,
  number: readLabel,
  otherCodes: (text) =>
    partsOf(text, /[/+;,]/)
      .map(readLabel)
      .slice(0, LIMITS.details),
  toBeHired: readYesOrNo,
  class: readName,
  outsideId: readLabel,
  classCount: wholeNumber(0, MOST_LESSONS),
  email: readEmail,
  active: readActive,
  contract: readName,
  leastHours: readWeekly,
  mostHours: readWeekly,
  reductions: (text, { header }) => readReductions(text, header),
  shifts: (text) => readShifts(text),
  programme: readLabel,
  // "3" alone would be a poor name for a student set.
  stage: (text, { header }) =>
    readLabel(
      /^\d+$/.test(text)
        ? `${header} ${text}`
        : /^\d+[ºª°]$/.test(text)
          ? `${text} ${header}`
          : text,
    ),
  parent: String,
  avoided: String,
  size: readHeadcount,
  enrolled: readHeadcount,
  capacity: readHeadcount,
  /** The week's hours, or each lesson's. */
  hours: (text) => partsOf(text.replace(/^[^(+]+\((.+\+.+)\)$/, '$1'), /\+/).map(readWeekly),
  termHours: readFigure,
  partHours: readFigure,
  // "1 to 5" is for each student to choose, and says nothing of lessons.
  credits: (text) => (/\d ?(-|to|or|a|ou) ?\d/i.test(text) ? 0 : readFigure(text)),
  share: readFigure,
  lessons: wholeNumber(1, MOST_LESSONS),
  lesson: wholeNumber(1, LIMITS.lessons),
  /** Each lesson's periods; or its hours, if it says so. */
  duration: (text) => {
    const isInHours = /h/i.test(text);
    return {
      isInHours,
      parts: text
        .split('+')
        .map((part) =>
          (isInHours ? readWeekly : wholeNumber(1, LIMITS.periodsPerDay))(part.trim()),
        ),
    };
  },
  weeks: (text, { dates }) => readWeeksIn(text, dates),
  firstDate: (text, { dates }) => readDate(text, dates),
  lastDate: (text, { dates }) => readDate(text, dates),
  building: readLabel,
  campus: readLabel,
  features: (text) => [...new Set(partsOf(text, /[+;,]/).map(readLabel))].slice(0, LIMITS.details),
  roomType: (text) => /\blab/.test(foldWords(text)),
  lab: (text, { kind }) =>
    kind === 'preferences' ? readLabNeed(text) : readYesOrNo(text) ? 'all' : 'no',
  level: readLevel,
  rank: readRank,
  score: readRank,
  period: readName,
  timestamp: String,
  activity: String,
  id: String,
} satisfies Partial<Record<Field, (text: string, context: CellContext) => unknown>>;

export type Cells = { [Key in keyof typeof PARSERS]?: ReturnType<(typeof PARSERS)[Key]> };

/** A cell's text; empty if it is only a dash. An error that a formula gave is never a value. */
export function contentOf(text: string | undefined): string {
  if (!text || /^[-–—]+$/.test(text)) return '';
  if (text.length > LIMITS.noteLength) parseShape(noteSchema, text);
  if (text === NO_STORED_VALUE) throw badInput('sheets.formulaUnstored');
  if (ERROR.test(text)) throw badInput('sheets.errorCell', { text });
  return text;
}

export function parserOf(
  field: string,
): ((text: string, context: CellContext) => unknown) | undefined {
  if (!Object.hasOwn(PARSERS, field)) return undefined;
  const parse: (text: string, context: CellContext) => unknown = PARSERS[field as keyof Cells];
  return (text, context) => parse(oneLine(text), context);
}
