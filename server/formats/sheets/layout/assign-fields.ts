import {
  type Column,
  type Field,
  READ_IN,
  type TableKind,
  WEEK_GRID_FIELDS,
} from '@/domain/sheet-import';
import type { Header } from './headers';
import { isCode, isPerson, isPrefix, isWords } from './looks';
import { type ColumnEvidence, HINTED, SPELT, TELLING, UNNAMED } from './evidence';

/** Fields that several columns may hold together. */
export const REPEATABLE: readonly Column[] = [
  ...([
    'professor',
    'students',
    'room',
    'day',
    'start',
    'end',
    'times',
    'choice',
    'partHours',
  ] as const),
  ...(['gridLevel', 'gridLab', 'gridRank', 'gridScore', 'term', 'ignored'] as const),
  ...WEEK_GRID_FIELDS,
];

const NAMED_BY: Record<TableKind, Field> = {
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

/** A registrar's "Subject" is a department's initials, beside the course's number and its title. */
function holdsPrefixes(own: ColumnEvidence, columns: ColumnEvidence[]): boolean {
  const hasBeside = (...fields: Header[]): boolean =>
    columns.some((other) => other !== own && other.may(...fields));
  return (
    !/tit(le|ulo)|n[ao]me/.test(own.header.words) &&
    hasBeside('number') &&
    hasBeside('name', 'subject') &&
    own.mostly((text) => /^\D{2,8}$/.test(text) && !text.includes(' '))
  );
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
        if (header === 'subject' && holdsPrefixes(evidence, columns) && fields.includes('number'))
          return [{ column, field: 'code', score }];
        const isCoded =
          header === 'subject' &&
          evidence.share((text) => isCode(text) || isPrefix(text)) >= TELLING;
        return fields.includes(header)
          ? [{ column, field: header, score: isCoded ? UNNAMED : score }]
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
    if (['term', 'choice', 'partHours'].includes(field) || own.weekday !== undefined) return true;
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
    if (
      field === 'number' &&
      !columns.some(
        (other) =>
          (other.may('code') && other.mostly(isPrefix)) ||
          (other.may('subject') && holdsPrefixes(other, columns)),
      )
    )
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
