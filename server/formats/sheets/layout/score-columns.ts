import {
  type Column,
  type Field,
  READ_IN,
  type TableKind,
  WEEK_GRID_FIELDS,
} from '@/domain/sheet-import';
import { isNoTime } from '@/domain/written/times';
import { foldWords } from '@/domain/written/words';
import { isLabNeed, isLevel } from '../records/values';
import { type Header, type HeaderReading, readHeader, splitQuestion } from './headers';
import {
  isClock,
  isCode,
  isDays,
  isMark,
  isPerson,
  isPrefix,
  isTimes,
  isWords,
  LOOKS,
} from './looks';

/** What a header is worth, if it is a field's very name, suggests it, or says nothing. */
const SPELT = 3;
const HINTED = 2;
const UNNAMED = 1;
/** The share of values that must agree with a hint; and with no hint at all. */
const AGREEING = 0.6;
const TELLING = 0.85;

/** Values that show what they are under any header. */
const TELLERS: Partial<Record<Header, (text: string) => boolean>> = {
  times: isTimes,
  day: (text) => text.length > 2 && isDays(text),
  email: LOOKS.email,
};

/** Fields that several columns may hold together. */
export const REPEATABLE: readonly Column[] = [
  ...(['professor', 'students', 'room', 'day', 'start', 'end', 'times', 'choice'] as const),
  ...(['gridLevel', 'gridLab', 'gridRank', 'gridScore', 'term', 'ignored'] as const),
  ...WEEK_GRID_FIELDS,
];

/** Columns that are read by their header whatever they hold, so that a bad cell is objected to. */
const TRUSTED: readonly Header[] = [
  ...([
    'name',
    'professor',
    'email',
    'active',
    'subject',
    'code',
    'class',
    'students',
    'size',
    'lessons',
    'lesson',
    'duration',
  ] as const),
  ...([
    'room',
    'capacity',
    'building',
    'lab',
    'level',
    'timestamp',
    'day',
    'start',
    'sigaa',
    'id',
  ] as const),
  ...(['hours', 'leastHours', 'mostHours', 'times', 'end'] as const),
];

/** All that is known of one column. */
export class ColumnEvidence {
  readonly header: HeaderReading;
  readonly scores = new Map<Header, number>();

  constructor(
    readonly text: string,
    /** Distinct, and none empty. */
    readonly values: string[],
  ) {
    this.header = readHeader(text);
    this.values = values.filter((value) => !isNoTime(value) && !value.startsWith('#'));
    const { spelt, hinted } = this.header;
    for (const [field, tells] of Object.entries(TELLERS))
      if (spelt.length === 0 && this.values.length > 0 && this.share(tells) >= TELLING)
        this.scores.set(field as Header, UNNAMED);
    for (const field of [...hinted, ...spelt]) {
      const look = LOOKS[field];
      const fit = look && this.values.length > 0 ? this.share(look) : AGREEING;
      // Values that are plainly something else outweigh the header.
      if (spelt.includes(field) && (fit > 0 || TRUSTED.includes(field)))
        this.scores.set(field, fit < 0.3 ? HINTED : SPELT + fit);
      else if (fit >= AGREEING) this.scores.set(field, HINTED + fit * 0.9);
    }
    // Of two headers that agree as well with their values, the narrower is meant.
    for (const field of [
      'outsideId',
      'classCount',
      'share',
      'leastHours',
      'mostHours',
      'enrolled',
      'credits',
      'end',
      'number',
      'avoided',
      'parent',
    ] as const)
      if (this.scores.has(field)) this.scores.set(field, (this.scores.get(field) ?? 0) + 0.05);
    // One figure shows no scale, and is likelier a slip among levels.
    if (spelt.includes('level') && this.values.length === 1 && this.values[0] !== '1')
      this.scores.delete('rank');
    if (this.header.ordinal === undefined && !/s$/.test(this.header.words))
      this.scores.delete('choice');
  }

  share(look: (text: string) => boolean): number {
    return this.values.length === 0 ? 0 : this.values.filter(look).length / this.values.length;
  }

  mostly(look: (text: string) => boolean): boolean {
    return this.share(look) >= AGREEING;
  }

  may(...fields: Header[]): boolean {
    return fields.some((field) => this.scores.has(field));
  }

  get best(): Header | undefined {
    return [...this.scores].sort(([, some], [, other]) => other - some).at(0)?.[0];
  }

  get isNamed(): boolean {
    return this.header.spelt.length + this.header.hinted.length > 0;
  }
}

/** A column of a grid is told by its answers, or by the question that it shares with one that has some. */
export function gridColumnsOf(columns: ColumnEvidence[]): (Field | undefined)[] {
  const own = columns.map(({ text, values, header, best }): Field | undefined => {
    if (text === '' || header.spelt.length > 0 || isLevel(text)) return undefined;
    const { question } = splitQuestion(text);
    if (values.some(isLevel)) return best === 'level' && question === '' ? undefined : 'gridLevel';
    return /\blab/.test(foldWords(question)) || (question !== '' && values.some(isLabNeed))
      ? 'gridLab'
      : undefined;
  });
  const questions = columns.map(({ text }) => splitQuestion(text).question);
  const asked = new Map(
    questions.flatMap((question, column) =>
      question && own[column] ? [[question, own[column]]] : [],
    ),
  );
  const worded = own.map((field, column) => field ?? asked.get(questions[column]));
  if (worded.some(Boolean)) return worded;
  const numbered = columns.map((column, position) =>
    column.text !== '' &&
    (!column.best || questions[position]) &&
    column.values.every((value) => /^-?(\d|10)$/.test(value))
      ? 'gridRank'
      : undefined,
  );
  const filled = numbered.filter(
    (field, position) => field && columns[position].values.length > 0,
  ).length;
  return filled >= 3 && numbered.filter(Boolean).length >= columns.length * AGREEING
    ? numbered
    : worded;
}

/** The week down the side, and a column for each room or student set. */
function ownersAcross(columns: ColumnEvidence[]): Column[] | undefined {
  const side = columns
    .slice(0, 3)
    .map((column): Column | undefined =>
      column.mostly(isTimes)
        ? 'times'
        : column.mostly(isDays)
          ? 'day'
          : column.mostly(isClock)
            ? 'start'
            : undefined,
    );
  const across = columns.filter((column, at) => !side.at(at) && column.text !== '');
  const isTimed = side.includes('times') || (side.includes('day') && side.includes('start'));
  if (
    !isTimed ||
    across.length < 3 ||
    across.some(
      ({ header, text }) =>
        header.spelt.length > 0 ||
        (!(/\d/.test(text) || /^(sala|room|lab|aud|turma)/i.test(text)) &&
          header.hinted.length > 0),
    )
  )
    return undefined;
  const cohorts = across.filter(({ text }) =>
    /[ºª°]|\b(turma|ano|per[ií]odo|semestre|fase|year|class|group)\b|^\d ?\p{L}$/iu.test(text),
  );
  const field = cohorts.length * 2 > across.length ? 'gridStudents' : 'gridRoom';
  return columns.map((column, at) => side.at(at) ?? (across.includes(column) ? field : 'ignored'));
}

/** Days across and times down, or the reverse, with classes in the cells. */
export function weekGridColumnsOf(columns: ColumnEvidence[]): Column[] | undefined {
  const holdsClasses = (column: ColumnEvidence): boolean =>
    !column.mostly(isClock) && !column.mostly(isMark);
  const days = columns.map((column) => column.header.weekday !== undefined && holdsClasses(column));
  const clocks = columns.map(
    (column) => /\d[:h]|^[MTN]\d/i.test(column.text) && isClock(column.text),
  );
  const isByDay = days.filter((isDay, at) => isDay && columns[at].values.length > 0).length >= 2;
  if (
    !isByDay &&
    (clocks.filter(Boolean).length < 2 || !columns.some((column) => column.mostly(isDays)))
  )
    return ownersAcross(columns);
  let starts = 0;
  const fields = columns.map((column, position): Column => {
    if ((isByDay ? days : clocks)[position]) return 'gridLesson';
    if (!isByDay && column.mostly(isDays)) return 'day';
    if (isByDay && column.share((text) => /[:h-]/i.test(text) && isClock(text)) >= 0.4)
      return starts++ === 0 ? 'start' : 'end';
    return column.may('students', 'class') ? 'students' : column.may('stage') ? 'stage' : 'ignored';
  });
  const first = columns.findIndex(
    (column, at) => fields[at] === 'ignored' && column.may('start', 'period'),
  );
  const side = first === -1 ? fields.indexOf('ignored') : first;
  // Periods may go by their numbers or their slots, but 201 is a room.
  if (
    isByDay &&
    starts === 0 &&
    columns.at(side)?.mostly((text) => !/^\d{3}/.test(text) && /\d/.test(text))
  )
    fields[side] = 'start';
  return fields.includes(isByDay ? 'start' : 'day') ? fields : undefined;
}

/** What the rows are about: the most particular thing that the columns name. */
export function kindOf(
  columns: ColumnEvidence[],
  given: (Header | undefined)[],
  titles: string,
): TableKind | null {
  const bests = columns.map((column, position) => given.at(position) ?? column.best);
  const has = (...wanted: Header[]): boolean => wanted.some((header) => bests.includes(header));
  const hasDays =
    has('day', 'times', 'sigaa') || columns.some(({ header }) => header.weekday !== undefined);
  const isOffering = has('class', 'times', 'day', 'lessons');
  const hasPerson = has('professor', 'email', 'name');
  if (has(...WEEK_GRID_FIELDS)) return 'timetable';
  if (
    has('level') &&
    (!isOffering || columns.some((column) => column.mostly(isLevel))) &&
    (has('professor', 'email') || !has('code', 'size', 'hours'))
  )
    return 'preferences';
  if (has('gridLevel', 'gridLab', 'gridRank', 'gridScore'))
    return hasPerson || has('subject') ? 'grid' : null;
  if (
    hasPerson &&
    !isOffering &&
    (has('choice') || (has('rank', 'score') && has('subject', 'code')))
  )
    return 'preferences';
  const isUnnamed = !has('subject', 'name', 'professor', 'room', 'class', 'students');
  if (
    has('start', 'period') &&
    !has('day', 'times') &&
    !has('subject', 'professor', 'room', 'class', 'students') &&
    (has('end') || isUnnamed) &&
    columns.some((column) => column.mostly(isClock))
  )
    return 'periods';
  const isTimed = has('times', 'sigaa') || (has('day') && has('start'));
  const hasSubject =
    has('subject') ||
    (isTimed && columns.some((column) => column.may('subject'))) ||
    (has('name', 'code') && (isOffering || (has('professor') && has('code') && has('name'))));
  if (hasSubject && (hasDays || has('start'))) return 'timetable';
  if (hasSubject && (isOffering || has('students', 'professor', 'size', 'classCount', 'duration')))
    return 'classes';
  if (has('name', 'code') && has('classCount') && columns.some((column) => column.mostly(isCode)))
    return 'classes';
  if (has('subject')) return 'subjects';
  if (has('name') && has('students', 'lessons')) return 'classes';
  if ((has('students', 'class') && !has('professor', 'room', 'capacity')) || has('parent'))
    return 'studentSets';
  if (
    has('professor', 'email') ||
    (has('active') && !has('room', 'capacity')) ||
    (has('name') && has('contract', 'leastHours', 'mostHours'))
  )
    return 'professors';
  if (has('room', 'capacity', 'building')) return 'rooms';
  if (has('contract')) return 'contracts';
  if (!has('name')) return has('code') && has('hours', 'credits') ? 'subjects' : null;
  const hints = foldWords(titles)
    .split(' ')
    .flatMap((word) => readHeader(word).spelt);
  if (hints.includes('professor')) return 'professors';
  if (hints.includes('room')) return 'rooms';
  if (hints.includes('students') || (has('programme') && has('size', 'shifts')))
    return 'studentSets';
  return hints.includes('subject') || has('code') ? 'subjects' : null;
}

export const NAMED_BY: Record<TableKind, Field> = {
  periods: 'period',
  rooms: 'room',
  contracts: 'contract',
  professors: 'professor',
  studentSets: 'students',
  subjects: 'subject',
  classes: 'subject',
  preferences: 'professor',
  grid: 'professor',
  timetable: 'subject',
};

interface Claim {
  column: number;
  field: Field;
  score: number;
}

function claimsOf(kind: TableKind, columns: ColumnEvidence[]): Claim[] {
  const fields: readonly Header[] = READ_IN[kind];
  const named = NAMED_BY[kind];
  return columns
    .flatMap((evidence, column) => {
      const { scores, header, values } = evidence;
      const claims = [...scores].flatMap(([header, score]): Claim[] => {
        // A word for the thing itself outranks "Name", unless it holds the thing's code.
        if (header === 'name' || (header === 'class' && kind === 'studentSets'))
          return [{ column, field: named, score: HINTED + 0.5 }];
        // Beside a column of clock times, "Horário" holds the periods' names.
        if (
          kind === 'periods' &&
          header === 'start' &&
          evidence.mostly((text) => /^([MTN]?\d|\D+)$/i.test(text)) &&
          evidence.header.words !== 'inicio'
        )
          return [];
        if (
          header === 'professor' &&
          fields.includes('number') &&
          evidence.may('subject') &&
          !columns.some((other) => other !== evidence && other.may('subject', 'code', 'name'))
        )
          return [];
        const isCoded =
          header === 'subject' &&
          evidence.share((text) => isCode(text) || isPrefix(text)) >= TELLING;
        return fields.includes(header)
          ? [{ column, field: header as Field, score: isCoded ? UNNAMED : score }]
          : [];
      });
      if (
        header.weekday !== undefined &&
        fields.includes('times') &&
        !evidence.may('end') &&
        values.every((text) => text.length < 200)
      )
        claims.push({ column, field: 'times', score: SPELT + 2 });
      return claims;
    })
    .sort((first, second) => second.score - first.score || first.column - second.column);
}

export interface Assignment {
  fields: Column[];
  /** Columns that were read by their values alone, or passed over for a rival as good. */
  doubts: { column: number; options: Column[]; isTie: boolean }[];
}

/** Gives each field to the column with the best claim. What is `given` has been settled already. */
export function assignFields(
  kind: TableKind,
  columns: ColumnEvidence[],
  given: (Column | undefined)[],
): Assignment {
  const fields = columns.map((_, column) => given.at(column));
  const doubts: Assignment['doubts'] = [];
  const holders = new Map<Column, Claim>();
  const claims = claimsOf(kind, columns);
  const takesSeveral = ({ field, column, score }: Claim): boolean => {
    const [own, other] = [columns[column].header, columns[fields.indexOf(field)].header];
    if (
      !REPEATABLE.includes(field) ||
      (field === 'professor' && !['classes', 'timetable'].includes(kind))
    )
      return false;
    if (field === 'term' || field === 'choice' || own.weekday !== undefined) return true;
    return (
      score > UNNAMED &&
      (own.words === other.words ||
        own.ordinal !== undefined ||
        (field === 'times' && columns[column].values.length > 0))
    );
  };
  for (const claim of claims) {
    const { column, field, score } = claim;
    if (fields[column] || (fields.includes(field) && !takesSeveral(claim))) continue;
    if (field === 'number' && !columns.some((other) => other.may('code') && other.mostly(isPrefix)))
      continue;
    fields[column] = field;
    if (!holders.has(field)) holders.set(field, claim);
    if (score <= UNNAMED && field !== 'subject')
      doubts.push({ column, options: [field, 'ignored'], isTie: false });
  }
  for (const { column, field, score } of claims) {
    const holder = holders.get(field);
    if (fields[column] || !holder || score < SPELT || holder.score - score > 0.5) continue;
    const isSame = String(columns[column].values) === String(columns[holder.column].values);
    if (!isSame && columns[column].values.length > 0)
      doubts.push({ column, options: [field, 'ignored'], isTie: true });
  }
  settleSubject(kind, columns, fields, doubts);
  // Where buildings are headings, the column that they head holds the rooms.
  if (
    kind === 'rooms' &&
    !fields.includes('room') &&
    (fields[0] ?? 'building') === 'building' &&
    !given.at(0)
  ) {
    fields[0] = 'room';
    doubts.push({ column: 0, options: ['room', 'building', 'ignored'], isTie: false });
  }
  return { fields: fields.map((field) => field ?? 'ignored'), doubts };
}

/** A subject goes by its code where nothing names it; an unknown header may hold its name or its professor. */
function settleSubject(
  kind: TableKind,
  columns: ColumnEvidence[],
  fields: (Column | undefined)[],
  doubts: Assignment['doubts'],
): void {
  const readable: readonly Column[] = READ_IN[kind];
  if (!readable.includes('number')) return;
  const code = fields.indexOf('code');
  // A department's initials are a code only with a number beside them.
  if (
    code !== -1 &&
    !fields.includes('number') &&
    columns[code].header.spelt.length === 0 &&
    columns[code].mostly(isPrefix)
  )
    fields[code] = undefined;
  if (fields.includes('subject')) return;
  if (code !== -1 && !fields.includes('number') && columns[code].header.spelt.includes('subject'))
    fields[code] = 'subject';
  const column = columns.findIndex(
    (evidence, at) =>
      !fields[at] &&
      !evidence.isNamed &&
      evidence.values.length > 1 &&
      evidence.share(isWords) >= TELLING,
  );
  if (fields.includes('subject') || column === -1) return;
  fields[column] = 'subject';
  doubts.push({
    column,
    options: columns[column].mostly(isPerson)
      ? ['subject', 'professor', 'ignored']
      : ['subject', 'ignored'],
    isTie: false,
  });
}
