import { SHIFTS, slotsOf } from '@/domain/week';
import { TIERS } from '@/domain/rule';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { Random } from '@/server/solver/search/random';
import { randomBookings } from './random-bookings';

const WEEKS = [
  ...['all', 'all', 'first-half', 'second-half', 'odd', 'even'],
  [{ from: '2027-03-01', to: '2027-04-09' }],
  [{ from: '2027-04-10', to: '2027-06-18' }],
];

/** The term with facts of every kind strewn over it: weeks, shares, hours, shifts and the rest. */
export function withRandomFacts(term, seed, { tiers = TIERS } = {}) {
  const random = new Random(seed, 2);
  const one = (items) => items[random.below(items.length)];
  const some = (items, chance) => items.filter(() => random.chance(chance));
  const maybe = (chance, value, otherwise = null) => (random.chance(chance) ? value : otherwise);
  const ids = (items) => items.map(({ id }) => id);
  const clock = (hour) => `${String(hour).padStart(2, '0')}:00`;

  const gap = one([0, 1, 4]);
  const isMixed = random.chance(0.2);
  const periods = term.week.periods.map((period, position) => {
    const hour = 10 + position + (position >= 2 ? gap : 0);
    return {
      ...period,
      startsAt: clock(hour),
      endsAt: clock(hour + 1),
      hours: isMixed ? one([1, 2]) : null,
    };
  });
  const week = { ...term.week, periods };
  const shifts = () => maybe(0.25, some(SHIFTS, 0.7), []);

  const lessons = term.lessons.map((lesson) => {
    const fitting = slotsOf(week).filter(
      (_, slot) => (slot % periods.length) + lesson.duration <= periods.length,
    );
    return { ...lesson, fixedStart: maybe(0.1, one(fitting)) };
  });
  const sharesOf = (own) => {
    const named = [...new Set(own.flatMap(({ fixedProfessorIds }) => fixedProfessorIds))];
    const open = own.some(({ needsProfessor }) => needsProfessor)
      ? one([[], [null], [null, null]])
      : [];
    return [...some(named, 0.7), ...open].map((professorId) => ({
      professorId,
      hours: one([0.5, 1, 2]),
    }));
  };
  const classes = term.classes.map((offering) => {
    const own = lessons.filter(({ classId }) => classId === offering.id);
    const isUntaught = own.every(
      (lesson) => !lesson.needsProfessor && lesson.fixedProfessorIds.length === 0,
    );
    return {
      ...offering,
      hours: maybe(0.4, one([1, 2, 3, 4])),
      weeks: one(WEEKS),
      shares: maybe(0.5, sharesOf(own), []),
      toBeHired: isUntaught,
      seats: maybe(0.3, one([10, 30])),
      fixedRoomId: maybe(0.1, one(ids(term.rooms)) ?? null),
      needsLab: random.chance(0.15),
      features: maybe(0.15, ['projector'], []),
      avoidedSetIds: some(ids(term.studentSets), 0.15),
      previousProfessorIds: some(ids(term.professors), 0.3),
      previousStarts: some(slotsOf(week), 0.15),
    };
  });
  const professors = term.professors.map((professor) => ({
    ...professor,
    contractId: maybe(0.5, 'contract'),
    leastHours: maybe(0.2, one([0.5, 1])),
    mostHours: maybe(0.3, one([1, 2.5, 4])),
    reductions: maybe(0.2, [{ name: 'Head', hours: 1 }], []),
    shifts: shifts(),
    previousSubjectIds: some(ids(term.subjects), 0.5),
  }));
  const rules = term.rules.map((rule) => {
    const { of, ids: named } = rule.scope;
    if (named !== 'all') return { ...rule, replacesGeneral: random.chance(0.5) };
    return of === 'everyone'
      ? rule
      : { ...rule, scope: { ...rule.scope, except: some(ids(term[of]), 0.2) } };
  });
  const groups = ['hours', 'shifts', 'fixedTimes', 'rooms', 'avoidedSets'];
  return parseProblem({
    ...term,
    startsOn: '2027-03-01',
    endsOn: '2027-06-18',
    factTiers: Object.fromEntries(groups.map((group) => [group, one(tiers)])),
    contracts: [
      { id: 'contract', name: 'Contract', leastHours: one([null, 1]), mostHours: one([2, 4]) },
    ],
    week,
    professors,
    studentSets: term.studentSets.map((set) => ({ ...set, shifts: shifts() })),
    rooms: term.rooms.map((room) => ({ ...room, features: maybe(0.6, ['Projector'], []) })),
    classes,
    lessons,
    rules,
    elsewhere: randomBookings(term, seed, WEEKS),
  });
}
