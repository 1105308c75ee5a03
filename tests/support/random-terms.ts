import { LAB_NEEDS, LEVELS, MARKS } from '@/domain/professor';
import { TIERS } from '@/domain/rule';
import { slotsOf } from '@/domain/week';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { Random } from '@/server/solver/search/random';
import { RULE_KINDS } from '@/server/solver/rules/catalogue';
import { z } from 'zod';
import { NO_CLASHES } from './terms';

/** A term that uses the whole model, with every kind of rule under a random scope and parameters. */
export function randomTerm(
  seed,
  {
    lessonCount = 9,
    days = 3,
    periods = 4,
    professorCount = 3,
    roomCount = 2,
    kinds = RULE_KINDS,
  } = {},
) {
  const random = new Random(seed);
  const one = (items) => items[random.below(items.length)];
  const some = (items, chance = 0.4) => items.filter(() => random.chance(chance));
  const named = (prefix, count) =>
    Array.from({ length: count }, (_, index) => ({
      id: `${prefix}${index}`,
      name: `${prefix}${index}`,
    }));
  const ids = (items) => items.map(({ id }) => id);

  const week = { days: named('day', days), periods: named('period', periods) };
  const subjects = named('subject', 3);
  const tags = named('tag', 2);
  const leaves = named('leaf', 3).map((leaf) => ({ ...leaf, size: random.below(30) }));
  const studentSets = [
    ...named('set', 2).map((set) => ({ ...set, size: 40, subsetIds: ids(some(leaves, 0.6)) })),
    ...leaves,
  ];
  const professors = named('professor', professorCount).map((professor, index) => ({
    ...professor,
    active: index < 2 || random.chance(0.7),
    preferences: some(subjects, 0.8).map(({ id }) => ({
      subjectId: id,
      level: one(LEVELS),
      lab: one(LAB_NEEDS),
    })),
    availability: some(slotsOf(week), 0.2).map((slot) => ({ ...slot, mark: one(MARKS) })),
  }));
  const rooms = named('room', roomCount).map((room) => ({
    ...room,
    capacity: one([null, 20, 50]),
    building: one(['', 'North', 'South']),
    laboratory: random.chance(0.4),
  }));
  const classes = named('class', Math.ceil(lessonCount / 2)).map((offering) => ({
    ...offering,
    subjectId: one(subjects).id,
    professorPerLesson: random.chance(0.3),
  }));
  const lessons = named('lesson', lessonCount).map(({ id }, index) => ({
    id,
    classId: one(classes).id,
    active: index === 0 || random.chance(0.9),
    duration: Math.min(periods, one([1, 1, 1, 2, 3])),
    studentSetIds: ids(some(studentSets, 0.25)),
    tagIds: ids(some(tags)),
    fixedProfessorIds: ids(some(professors.slice(1), 0.15)),
    needsProfessor: random.chance(0.85),
    needsRoom: roomCount > 0 && random.chance(0.5),
  }));
  const lists = { professors, studentSets, rooms, subjects, tags, classes, lessons };

  const valueFor = (name, field) => {
    if (field.type === 'array' && /slots$/i.test(name)) return some(slotsOf(week), 0.3);
    if (field.collection)
      return ids(
        lists[field.collection].filter(
          (_, index) => (index === 0 && field.minItems) || random.chance(0.3),
        ),
      );
    if (field.patterns)
      return some([[1], [1, 2], [1, 3], [2, 3], [1, 2, 3], [1, 2, 4], [1, 3, 4], [2, 3, 5]], 0.5);
    if (field.enum) return one(field.enum);
    if (field.type === 'integer') return field.minimum + random.below(3);
    return field.type === 'boolean' ? random.chance(0.5) : 'label';
  };
  const rules = kinds
    .filter(({ params }) => roomCount > 0 || !params.shape.rooms)
    .map(({ kind, scopes, params }) => {
      const of = one(scopes);
      const chosen = ids(some(lists[of] ?? [], 0.5));
      const fields = Object.entries(z.toJSONSchema(params, { io: 'input' }).properties);
      return {
        kind,
        scope: { of, ids: chosen.length > 0 && random.chance(0.7) ? chosen : 'all' },
        params: Object.fromEntries(fields.map(([name, field]) => [name, valueFor(name, field)])),
        tier: one(TIERS),
        multiplier: one([1, 1, 2, 0.1, 0.9975]),
        enabled: random.chance(0.9),
      };
    });
  return parseProblem({
    version: 1,
    name: `Random term ${seed}`,
    labDemand: one(['assigned-professor', 'any-professor']),
    week,
    ...lists,
    rules: [NO_CLASHES, ...rules].map((rule, index) => ({ id: `rule${index}`, ...rule })),
  });
}
