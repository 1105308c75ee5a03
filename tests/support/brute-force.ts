import { EMPTY_TIMETABLE } from '@/domain/timetable';
import { emptyAssignment, pinsOf, toAssignment } from '@/server/solver/model/assignment';
import { compile } from '@/server/solver/scoring/compile';
import { Engine } from '@/server/solver/engine/engine';
import { NONE } from '@/server/solver/model/instance';
import { Random } from '@/server/solver/search/random';
import { Search } from '@/server/solver/search/search';
import { withRandomFacts } from './random-facts';
import { randomTerm } from './random-terms';

const SIZES = [
  { lessonCount: 3, days: 2, periods: 3, professorCount: 3, roomCount: 0 },
  { lessonCount: 3, days: 3, periods: 2, professorCount: 2, roomCount: 0 },
  { lessonCount: 4, days: 2, periods: 2, professorCount: 2, roomCount: 0 },
  { lessonCount: 2, days: 2, periods: 3, professorCount: 2, roomCount: 2 },
  { lessonCount: 3, days: 2, periods: 2, professorCount: 2, roomCount: 1 },
];

/** A term small enough to try every timetable of, often feasible, sometimes with pins or twin lessons. */
export function smallTerm(seed, kinds, { hasFacts = false } = {}) {
  const random = new Random(seed, 1);
  const term = randomTerm(seed, {
    ...SIZES[seed % SIZES.length],
    kinds: kinds.filter(() => random.chance(0.5)),
  });
  const [first, second, ...others] = term.lessons;
  const plain = {
    ...term,
    lessons: [first, random.chance(0.5) ? { ...first, id: second.id } : second, ...others],
    rules: term.rules.map((rule, position) =>
      rule.tier === 'essential' && random.chance(position === 0 ? 0.2 : 0.6)
        ? { ...rule, tier: 'important' }
        : rule,
    ),
  };
  const problem = hasFacts ? withRandomFacts(plain, seed) : plain;
  if (random.chance(0.7)) return { problem, from: EMPTY_TIMETABLE };
  const { timetable } = new Search(compile(problem), { from: EMPTY_TIMETABLE, seed }).best();
  const placements = timetable.placements.map((placement) => ({
    ...placement,
    pinned: ['start', 'professor', 'room'].filter(() => random.chance(0.3)),
  }));
  return { problem, from: { placements } };
}

/** The least cost of any feasible timetable that keeps the pins; Infinity if there is none. */
export function bruteForce(model, from) {
  const { instance } = model;
  const given = toAssignment(instance, from);
  const pins = pinsOf(instance, from);
  const rooms = [...instance.problem.rooms.keys()];
  const choice = (field, places, values) => ({
    field,
    places,
    values: values.filter((value) =>
      places.every((place) => !pins[place]?.includes(field) || given[field][place] === value),
    ),
  });
  const choices = [
    ...instance.lessons.slice(0, instance.ownLessonCount).flatMap(({ needsRoom }, lesson) => [
      choice(
        'start',
        [lesson, ...(instance.companions.get(lesson) ?? [])],
        [...instance.slots.keys()].filter((start) => instance.fits(lesson, start)),
      ),
      choice('room', [lesson], needsRoom ? rooms : [NONE, ...rooms]),
    ]),
    ...instance.seats.map((seat) =>
      choice(
        'professor',
        seat,
        instance.activeProfessors.filter((professor) =>
          seat.every((lesson) => !instance.fixedProfessors[lesson].includes(professor)),
        ),
      ),
    ),
    ...instance.lessonsOfClass.map((lessons, position) =>
      choice('labChoice', [position], [...lessons.keys()]),
    ),
  ];
  const assignment = emptyAssignment(instance);
  const engine = new Engine(model);
  const least = (depth) => {
    if (depth === choices.length) {
      engine.load(assignment);
      const { feasible, cost } = engine.score();
      return feasible ? cost : Infinity;
    }
    const { field, places, values } = choices[depth];
    return Math.min(
      ...values.map((value) => {
        for (const place of places) assignment[field][place] = value;
        return least(depth + 1);
      }),
    );
  };
  return least(0);
}
