import { groupBy } from '@/domain/names';
import { type Problem, PROBLEM_VERSION } from '@/domain/problem';
import type { Collection, Rule } from '@/domain/rule';
import { givingWay } from '@/domain/give-way';
import {
  availability,
  classes,
  days,
  lessonProfessors,
  lessons,
  lessonStudentSets,
  lessonTags,
  periods,
  preferences,
  professors,
  rooms,
  rules,
  ruleTargets,
  studentSets,
  subjects,
  subsets,
  tags,
} from './schema/term-contents';

/** A table comes after those that it refers to. */
export const TERM_TABLES = {
  days,
  periods,
  subjects,
  tags,
  professors,
  preferences,
  availability,
  studentSets,
  subsets,
  rooms,
  classes,
  lessons,
  lessonStudentSets,
  lessonTags,
  lessonProfessors,
  rules,
  ruleTargets,
};

export type TermTable = keyof typeof TERM_TABLES;
export type TermRows = {
  [Name in TermTable]: Omit<(typeof TERM_TABLES)[Name]['$inferSelect'], 'termId'>[];
};
export type TermFields = Pick<
  Problem,
  | 'name'
  | 'institution'
  | 'note'
  | 'startsOn'
  | 'endsOn'
  | 'holidays'
  | 'weights'
  | 'labDemand'
  | 'unhonoured'
  | 'factTiers'
  | 'contracts'
>;

type Link = TermRows['subsets'][number];

const TARGET_COLUMNS = {
  professors: 'professorId',
  studentSets: 'studentSetId',
  rooms: 'roomId',
  subjects: 'subjectId',
  tags: 'tagId',
  classes: 'classId',
  lessons: 'lessonId',
} as const satisfies Record<Collection, string>;

const NO_TARGET = {
  professorId: null,
  studentSetId: null,
  roomId: null,
  subjectId: null,
  tagId: null,
  classId: null,
  lessonId: null,
};

function numbered<Item>(items: Item[]): (Item & { position: number })[] {
  return items.map((item, position) => ({ ...item, position }));
}

function inOrder<Row extends { position: number }>(rows: Row[]): Omit<Row, 'position'>[] {
  return rows
    .toSorted((first, second) => first.position - second.position)
    .map(({ position, ...item }) => item);
}

function toLinks<Item extends { id: string }>(
  items: Item[],
  idsOf: (item: Item) => string[],
): Link[] {
  return items.flatMap((item) =>
    numbered(idsOf(item).map((targetId) => ({ ownerId: item.id, targetId }))),
  );
}

function fromLinks(links: Link[]): (ownerId: string) => string[] {
  const byOwner = groupBy(inOrder(links), ({ ownerId }) => ownerId);
  return (ownerId) => byOwner.get(ownerId)?.map(({ targetId }) => targetId) ?? [];
}

export function fieldsOf({
  name,
  institution,
  note,
  startsOn,
  endsOn,
  holidays,
  weights,
  labDemand,
  unhonoured,
  factTiers,
  contracts,
}: TermFields): TermFields {
  return {
    name,
    institution,
    note,
    startsOn,
    endsOn,
    holidays,
    weights,
    labDemand,
    unhonoured,
    factTiers,
    contracts,
  };
}

/** A table at a time, since all of a large term's rows at once would hold up other requests. */
export const ROWS_OF: { [Name in TermTable]: (problem: Problem) => TermRows[Name] } = {
  days: (problem) => numbered(problem.week.days),
  periods: (problem) => numbered(problem.week.periods),
  subjects: (problem) => numbered(problem.subjects),
  tags: (problem) => numbered(problem.tags),
  professors: (problem) =>
    numbered(problem.professors.map(({ preferences, availability, ...professor }) => professor)),
  preferences: (problem) =>
    problem.professors.flatMap(({ id, preferences }) =>
      preferences.map((answer) => ({ ...answer, professorId: id })),
    ),
  availability: (problem) =>
    problem.professors.flatMap(({ id, availability }) =>
      availability.map((slot) => ({ ...slot, professorId: id })),
    ),
  studentSets: (problem) => numbered(problem.studentSets.map(({ subsetIds, ...set }) => set)),
  subsets: (problem) => toLinks(problem.studentSets, ({ subsetIds }) => subsetIds),
  rooms: (problem) => numbered(problem.rooms),
  classes: (problem) => numbered(problem.classes),
  lessons: (problem) =>
    numbered(
      problem.lessons.map(({ studentSetIds, tagIds, fixedProfessorIds, ...lesson }) => lesson),
    ),
  lessonStudentSets: (problem) => toLinks(problem.lessons, ({ studentSetIds }) => studentSetIds),
  lessonTags: (problem) => toLinks(problem.lessons, ({ tagIds }) => tagIds),
  lessonProfessors: (problem) =>
    toLinks(problem.lessons, ({ fixedProfessorIds }) => fixedProfessorIds),
  rules: (problem) =>
    numbered(
      problem.rules.map(({ scope, ...rule }) => ({
        ...rule,
        scopeOf: scope.of,
        exceptIds: scope.except ?? [],
      })),
    ),
  ruleTargets: (problem) =>
    problem.rules.flatMap(({ id: ruleId, scope: { of, ids } }) =>
      of === 'everyone' || ids === 'all'
        ? []
        : numbered(ids.map((id) => ({ ...NO_TARGET, ruleId, [TARGET_COLUMNS[of]]: id }))),
    ),
};

function rulesFrom(rows: TermRows): Rule[] {
  const targets = groupBy(inOrder(rows.ruleTargets), ({ ruleId }) => ruleId);
  return inOrder(rows.rules).map(({ scopeOf: of, exceptIds: except, ...rule }) => {
    const ids =
      of === 'everyone'
        ? undefined
        : targets.get(rule.id)?.flatMap((target) => target[TARGET_COLUMNS[of]] ?? []);
    return { ...rule, scope: { of, ids: ids ?? 'all', ...(except.length > 0 && { except }) } };
  });
}

/** Answers come back in the order of the subjects and of the week, whatever order they were given in. */
function professorsFrom(rows: TermRows): Problem['professors'] {
  const rank = (items: { id: string; position: number }[]): ((id: string) => number) => {
    const positions = new Map(items.map(({ id, position }) => [id, position]));
    return (id) => positions.get(id) ?? 0;
  };
  const [subjectRank, dayRank, periodRank] = [rows.subjects, rows.days, rows.periods].map(rank);
  const answers = groupBy(
    rows.preferences.toSorted(
      (first, second) => subjectRank(first.subjectId) - subjectRank(second.subjectId),
    ),
    (row) => row.professorId,
  );
  const marks = groupBy(
    rows.availability.toSorted(
      (first, second) =>
        dayRank(first.day) - dayRank(second.day) ||
        periodRank(first.period) - periodRank(second.period),
    ),
    (row) => row.professorId,
  );
  return inOrder(rows.professors).map((professor) => ({
    ...professor,
    preferences: answers.get(professor.id)?.map(({ professorId, ...answer }) => answer) ?? [],
    availability: marks.get(professor.id)?.map(({ professorId, ...slot }) => slot) ?? [],
  }));
}

function lessonsFrom(rows: TermRows): Problem['lessons'] {
  const [setsOf, tagsOf, fixedOf] = [
    rows.lessonStudentSets,
    rows.lessonTags,
    rows.lessonProfessors,
  ].map(fromLinks);
  return inOrder(rows.lessons).map((lesson) => ({
    ...lesson,
    studentSetIds: setsOf(lesson.id),
    tagIds: tagsOf(lesson.id),
    fixedProfessorIds: fixedOf(lesson.id),
  }));
}

export async function fromRows(term: TermFields, rows: TermRows): Promise<Problem> {
  const subsetsOf = fromLinks(rows.subsets);
  return {
    version: PROBLEM_VERSION,
    ...fieldsOf(term),
    week: { days: inOrder(rows.days), periods: inOrder(rows.periods) },
    subjects: inOrder(rows.subjects),
    tags: inOrder(rows.tags),
    professors: await givingWay(rows.preferences.length, () => professorsFrom(rows)),
    studentSets: inOrder(rows.studentSets).map((set) => ({ ...set, subsetIds: subsetsOf(set.id) })),
    rooms: inOrder(rows.rooms),
    classes: inOrder(rows.classes),
    lessons: await givingWay(rows.lessons.length, () => lessonsFrom(rows)),
    rules: await givingWay(rows.rules.length, () => rulesFrom(rows)),
  };
}
