import { type TableKind, WEEK_GRID_FIELDS } from '@/domain/sheet-import';
import { foldWords } from '@/domain/written/words';
import { isLevel } from '../records/values';
import { type Header, readHeader } from './headers';
import { isClock, isCode } from './looks';
import type { ColumnEvidence } from './evidence';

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
  if (isTimed && columns.every(({ text }) => text === '')) return 'timetable';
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
