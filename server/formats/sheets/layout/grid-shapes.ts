// Tables whose headers are data: subjects, days, times, rooms or students.
import type { Column, Field } from '@/domain/sheet-import';
import { foldWords } from '@/domain/written/words';
import { isLabNeed, isLevel } from '../records/values';
import { splitQuestion } from './headers';
import { isClock, isDays, isMark, isTimes } from './looks';
import { AGREEING, type ColumnEvidence } from './evidence';

/** A column of a grid is told by its answers, or by the question that it shares with one that has some. */
function gridColumnsOf(columns: ColumnEvidence[]): (Field | undefined)[] {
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
function weekGridColumnsOf(columns: ColumnEvidence[]): Column[] | undefined {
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

/** The columns that a grid's shape settles; none for a list. */
export function givenByShape(evidence: ColumnEvidence[]): (Column | undefined)[] {
  const isList = evidence.some(({ best }) => best === 'subject' || best === 'code');
  const week = isList ? undefined : weekGridColumnsOf(evidence);
  if (week) return week;
  const grid = gridColumnsOf(evidence);
  // The corner of a grid is often left blank.
  const corner = evidence.findIndex(({ text }) => text !== '') - 1;
  if (corner >= 0 && grid[corner + 1] && grid[corner + 1] !== 'gridLab') grid[corner] = 'professor';
  const isOffering = evidence.some(({ best }) => best === 'class' || best === 'times');
  return grid.includes('gridRank') && (isOffering || evidence.some(({ best }) => best === 'code'))
    ? []
    : grid;
}
