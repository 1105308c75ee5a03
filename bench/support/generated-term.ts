import { type Problem, PROBLEM_VERSION, type ProblemInput } from '@/domain/problem';
import { parseProblem } from '@/server/solver/parse-problem';

type RuleInput = Omit<NonNullable<ProblemInput['rules']>[number], 'id'>;

const SIZES = { studentSets: 100, subjects: 40, professors: 200, rooms: 120, rules: 5000 };
const CLASSES_A_SET = 10;

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function named(name: string, count: number): { id: string; name: string }[] {
  return times(count, (index) => ({ id: `${name}-${index}`, name: `${name} ${index + 1}` }));
}

/** 2,000 lessons in rooms and 5,000 rules, with enough slack that a short run gets somewhere. */
export function generatedTerm(): Problem {
  const week = { days: named('Day', 5), periods: named('Period', 8) };
  const [studentSets, subjects, professors, rooms] = [
    named('Set', SIZES.studentSets),
    named('Subject', SIZES.subjects),
    named('Teacher', SIZES.professors),
    named('Room', SIZES.rooms),
  ];
  const classes = times(SIZES.studentSets * CLASSES_A_SET, (index) => ({
    id: `class-${index}`,
    name: '',
    subjectId: subjects[index % subjects.length].id,
  }));
  const lessons = times(classes.length * 2, (index) => {
    const offering = Math.floor(index / 2);
    return {
      id: `lesson-${index}`,
      classId: classes[offering].id,
      duration: index % 10 === 0 ? 2 : 1,
      studentSetIds: [studentSets[Math.floor(offering / CLASSES_A_SET)].id],
      fixedProfessorIds: [professors[offering % professors.length].id],
      needsProfessor: false,
      needsRoom: true,
    };
  });
  const slotsBut = (day: number): { day: string; period: string }[] =>
    week.days
      .toSpliced(day % week.days.length, 1)
      .flatMap(({ id }) => week.periods.map((period) => ({ day: id, period: period.id })));
  const each = (
    of: RuleInput['scope']['of'],
    items: { id: string }[],
    kind: string,
    tier: RuleInput['tier'],
    params: (index: number) => RuleInput['params'],
  ): RuleInput[] =>
    items.map(({ id }, index) => ({ kind, tier, scope: { of, ids: [id] }, params: params(index) }));
  const rules: RuleInput[] = [
    { kind: 'no-clashes', tier: 'essential', scope: { of: 'everyone' } },
    ...each('professors', professors, 'unavailable', 'essential', (index) => ({
      slots: slotsBut(index).slice(0, 4),
    })),
    ...each('professors', professors, 'max-days', 'important', () => ({ days: 4 })),
    ...each('professors', professors, 'max-weekly-gaps', 'desirable', () => ({ gaps: 3 })),
    ...each('professors', professors, 'max-daily-periods', 'essential', () => ({ periods: 6 })),
    ...each('studentSets', studentSets, 'max-daily-gaps', 'important', () => ({ gaps: 1 })),
    ...each('studentSets', studentSets, 'max-in-a-row', 'desirable', () => ({ periods: 4 })),
    ...each('classes', classes, 'min-days-apart', 'important', () => ({ days: 1 })),
    ...each('lessons', lessons, 'preferred-rooms', 'essential', (index) => ({
      rooms: times(3, (step) => rooms[(Math.floor(index / 17) + step) % rooms.length].id),
    })),
    ...each('lessons', lessons, 'preferred-slots', 'desirable', (index) => ({
      slots: slotsBut(index),
    })),
  ];
  return parseProblem({
    version: PROBLEM_VERSION,
    name: 'A large term',
    ...{ week, studentSets, subjects, professors, rooms, classes, lessons },
    rules: rules.slice(0, SIZES.rules).map((rule, index) => ({ ...rule, id: `rule-${index}` })),
  });
}
