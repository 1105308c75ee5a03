import { speaker } from '@/messages';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { compile } from '@/server/solver/scoring/compile';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { Search } from '@/server/solver/search/search';

export const say = speaker('en');
const sayInPortuguese = speaker('pt-BR');

const named = (ids) => ids.map((id) => ({ id, name: id }));

export const NO_CLASHES = { kind: 'no-clashes', scope: { of: 'everyone' }, tier: 'essential' };

export const tags = named(['Lab', 'Talk']);

/** Two rooms in one building, one in another, and a yard in none. */
export const rooms = Object.entries({
  North1: 'North',
  North2: 'North',
  South1: 'South',
  Yard: '',
}).map(([id, building]) => ({ id, name: id, building }));

/** "Mon 2" as a slot. */
export function slot(text) {
  const [day, period] = text.split(' ');
  return { day, period };
}

/**
 * A small term: five days of six periods, Ana, Bia and Caio, and one class for each lesson's first
 * letter, so that lessons A1 and A2 make up class A of subject A.
 */
export function smallTerm({ lessons, rules = [], ...rest }) {
  const classIds = [...new Set(Object.keys(lessons).map((id) => id[0]))];
  return parseProblem({
    version: 1,
    name: 'Small term',
    week: {
      days: named(['Mon', 'Tue', 'Wed', 'Thu', 'Fri']),
      periods: named(['1', '2', '3', '4', '5', '6']),
    },
    subjects: named(classIds),
    professors: named(['Ana', 'Bia', 'Caio']),
    studentSets: [
      { id: 'Year', name: 'Year', subsetIds: ['Red', 'Blue'] },
      ...named(['Red', 'Blue', 'Green']),
    ],
    classes: classIds.map((id) => ({ id, subjectId: id })),
    lessons: Object.entries(lessons).map(([id, lesson]) => ({ id, classId: id[0], ...lesson })),
    rules: [NO_CLASHES, ...rules].map((rule, position) => ({
      id: `rule-${position}`,
      tier: 'desirable',
      ...rule,
    })),
    ...rest,
  });
}

/** From `{ A1: 'Mon 1 Ana Room' }`; a dash leaves something undecided. */
export function timetableOf(places, extras = {}) {
  const placements = Object.entries(places).map(([lessonId, text]) => {
    const [day, period, professorId = null, roomId = null] = text
      .split(' ')
      .map((word) => (word === '-' ? null : word));
    return {
      lessonId,
      start: day && { day, period },
      professorId,
      roomId,
      lab: false,
      pinned: [],
      ...extras[lessonId],
    };
  });
  return { placements };
}

/**
 * What one rule finds in a timetable, perhaps `beside` other rules, as [count, sentence] pairs.
 * Each must be sayable in Portuguese too.
 */
export function findings(rule, places, { lessons = {}, extras = {}, beside = [], ...rest } = {}) {
  const all = Object.fromEntries(Object.keys(places).map((id) => [id, lessons[id] ?? {}]));
  const { violations } = assessTimetable(
    smallTerm({ lessons: all, rules: [rule, ...beside], ...rest }),
    timetableOf(places, extras),
  );
  return violations
    .filter(({ ruleId }) => ruleId === 'rule-1')
    .map(({ count, sentence }) => {
      sayInPortuguese(sentence);
      return [count, say(sentence)];
    });
}

export function solveInMoves(problem, moves, { from = { placements: [] }, seed = 1 } = {}) {
  return new Search(compile(problem), { from, seed }).runFor(moves);
}

/** The words of the refusal that `work` ends in. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (!error.sentence) throw error;
    sayInPortuguese(error.sentence);
    return say(error.sentence);
  }
  return 'not refused';
}
