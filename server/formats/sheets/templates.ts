import type { Problem } from '@/domain/problem';
import { type Field, FIELDS_OF, type TableKind } from '@/domain/sheet-import';
import type { Say } from '@/server/presets/usual-week';

type Cells = Partial<Record<Field, string | number>>;

/** What the term has already, so that only the blanks are left to fill in. */
function knownRows(kind: TableKind, problem: Problem, say: Say): Cells[] {
  const yesOrNo = (value: boolean): string => say({ key: value ? 'sheets.yes' : 'sheets.no' });
  const subjects = new Map(problem.subjects.map(({ id, name }) => [id, name]));
  const classes = new Map(
    problem.classes.map(({ id, subjectId, name }) => [
      id,
      { subject: subjects.get(subjectId), class: name },
    ]),
  );
  switch (kind) {
    case 'rooms':
      return problem.rooms.map(({ name, capacity, building, laboratory }) => ({
        room: name,
        capacity: capacity ?? '',
        building,
        lab: yesOrNo(laboratory),
      }));
    case 'professors':
      return problem.professors.map(({ name, email, active }) => ({
        professor: name,
        email: email ?? '',
        active: yesOrNo(active),
      }));
    case 'subjects':
      return problem.subjects.map(({ name, code }) => ({ subject: name, code }));
    case 'classes':
      return [...classes.values()];
    case 'timetable':
      return problem.lessons.flatMap(({ id, classId, active }) =>
        active ? { ...classes.get(classId), id } : [],
      );
    case 'preferences':
      return [];
    case 'grid':
      return problem.professors.flatMap(({ name, active }) => (active ? { professor: name } : []));
  }
}

/** A header in the reader's language, and a row for each thing that the term has. */
export function templateOf(kind: TableKind, problem: Problem, say: Say): (string | number)[][] {
  const fields: readonly Field[] = kind === 'grid' ? ['professor'] : FIELDS_OF[kind];
  const across = kind === 'grid' ? problem.subjects.map(({ name }) => name) : [];
  return [
    [...fields.map((field) => say({ key: `sheets.fields.${field}` })), ...across],
    ...knownRows(kind, problem, say).map((cells) => [
      ...fields.map((field) => cells[field] ?? ''),
      ...across.map(() => ''),
    ]),
  ];
}
