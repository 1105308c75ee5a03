import { isDeepStrictEqual } from 'node:util';
import { byId, groupBy, namesOf } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { type Column, type ImportReport, NAMED_LISTS } from '@/domain/sheet-import';

type Differences = Pick<ImportReport, 'added' | 'changed'>;

const FIELD_LABELS: Partial<Record<string, Column>> = {
  laboratory: 'lab',
  needsLab: 'lab',
  studentSetIds: 'students',
  subsetIds: 'parent',
  fixedProfessorIds: 'professor',
  needsProfessor: 'professor',
  professorPerLesson: 'professor',
  shares: 'professor',
  toBeHired: 'professor',
  contractId: 'contract',
  name: 'class',
  subjectId: 'subject',
  codes: 'code',
  seats: 'size',
  fixedStart: 'times',
  fixedRoomId: 'room',
  needsRoom: 'room',
  avoidedSetIds: 'avoided',
};

function changedFields(before: object, after: object): string[] {
  const earlier = new Map<string, unknown>(Object.entries(before));
  return Object.entries(after)
    .filter(
      ([field, value]) => field !== 'preferences' && !isDeepStrictEqual(earlier.get(field), value),
    )
    .map(([field]) => FIELD_LABELS[field] ?? field);
}

function describeAnswers(
  before: Professor | undefined,
  { name, preferences }: Professor,
  subjects: Map<string, string>,
  { added, changed }: Differences,
): void {
  const earlier = new Map(before?.preferences.map((answer) => [answer.subjectId, answer]));
  const count = preferences.filter(({ subjectId }) => !earlier.has(subjectId)).length;
  if (count > 0) added.push({ key: 'sheets.newAnswers', values: { name, count } });
  const words = ({ level, lab }: Professor['preferences'][number]): Sentence => ({
    key: 'sheets.answer',
    values: { level: { key: `levels.${level}` }, lab: { key: `labNeeds.${lab}` } },
  });
  for (const answer of preferences) {
    const was = earlier.get(answer.subjectId);
    if (!was || isDeepStrictEqual(was, answer)) continue;
    const subject = subjects.get(answer.subjectId) ?? '';
    changed.push({
      key: 'sheets.changedAnswer',
      values: { name, subject, was: words(was), now: words(answer) },
    });
  }
}

/** What an import adds to a term, and what it changes there. */
export function describeImport(before: Problem, after: Problem): Differences {
  const differences: Differences = { added: [], changed: [] };
  const names = {
    ...namesOf(after),
    contracts: new Map(after.contracts.map(({ id, name }) => [id, name])),
  };
  const [lessonsBefore, lessonsAfter] = [before, after].map(({ lessons }) =>
    groupBy(lessons, ({ classId }) => classId),
  );
  const changesToLessons = (classId: string): string[] =>
    (lessonsAfter.get(classId) ?? []).flatMap((lesson, position) => {
      const earlier = lessonsBefore.get(classId)?.at(position);
      return earlier?.active === lesson.active ? changedFields(earlier, lesson) : ['lessons'];
    });
  for (const list of [...NAMED_LISTS, 'contracts', 'classes'] as const) {
    const earlier = byId<{ id: string }>(before[list]);
    for (const item of after[list]) {
      const values = { list, name: names[list].get(item.id) ?? '' };
      const was = earlier.get(item.id);
      const fields = was && [
        ...(list === 'classes' ? changesToLessons(item.id) : []),
        ...changedFields(was, item),
      ];
      const labels = [...new Set(fields)].map((field) => ({ key: `sheets.fields.${field}` }));
      if (!was) differences.added.push({ key: 'sheets.item', values });
      else if (labels.length > 0)
        differences.changed.push({
          key: 'sheets.changedItem',
          values: { item: { key: 'sheets.item', values }, fields: labels },
        });
    }
  }
  const professors = byId(before.professors);
  for (const professor of after.professors)
    describeAnswers(professors.get(professor.id), professor, names.subjects, differences);
  return differences;
}

/** What a term holds, in one sentence. */
export function summaryOf(problem: Problem, { placements }: Timetable): Sentence {
  const { subjects, classes, professors, studentSets, rooms } = problem;
  const counts = Object.entries({ subjects, classes, professors, studentSets, rooms }).map(
    ([list, { length }]) => [list, length] as const,
  );
  const lessons = problem.lessons.filter(({ active }) => active).length;
  return {
    key: 'sheets.summary',
    values: {
      ...Object.fromEntries(counts),
      lessons,
      timed: placements.filter(({ start }) => start).length,
    },
  };
}
