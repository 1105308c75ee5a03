const named = (ids) => ids.map((id) => ({ id, name: id }));
const essential = (kind, of, ids, params) => ({
  kind,
  scope: { of, ids },
  params,
  tier: 'essential',
});
const apart = (...ids) => essential('min-days-apart', 'lessons', ids, { days: 1 });

const ANAS = { fixedProfessorIds: ['Ana'], needsProfessor: false };
const RED = { studentSetIds: ['Red'] };
const TWO_DAYS = essential('max-days', 'professors', 'all', { days: 2 });

/** Written out as a file, because the browser tests cannot load the messages that `smallTerm` does. */
function termFile(lessons, rules, timetable, more = {}) {
  const problem = {
    version: 1,
    name: 'Impossible term',
    week: { days: named(['Mon', 'Tue', 'Wed', 'Thu', 'Fri']), periods: named(['1', '2']) },
    subjects: named(['A', 'B']),
    professors: named(['Ana', 'Bia', 'Caio']),
    studentSets: named(['Red']),
    classes: ['A', 'B'].map((id) => ({ id, subjectId: id })),
    lessons: Object.entries(lessons).map(([id, lesson]) => ({ id, classId: id[0], ...lesson })),
    rules: [essential('no-clashes', 'everyone', 'all', {}), ...rules].map((rule, position) => ({
      id: `rule-${position}`,
      ...rule,
    })),
    ...more,
  };
  return JSON.stringify({ format: 'horarium', version: 1, problem, timetable });
}

/** Ana has three lessons, each on a day of its own, and everyone comes on two days. */
export const THREE_DAYS = termFile({ A1: ANAS, A2: ANAS, A3: ANAS, B1: {} }, [
  apart('A1', 'A2', 'A3'),
  TWO_DAYS,
]);

/** The same, told pair by pair, which no count sees. */
export const THREE_DAYS_IN_PAIRS = termFile({ A1: ANAS, A2: ANAS, A3: ANAS, B1: {}, B2: {} }, [
  TWO_DAYS,
  apart('A1', 'A2'),
  apart('A2', 'A3'),
  apart('A1', 'A3'),
  apart('B1', 'B2'),
]);

export const CLASHING_PINS = termFile({ A1: RED, B1: RED }, [], {
  placements: ['A1', 'B1'].map((lessonId) => ({
    lessonId,
    start: { day: 'Mon', period: '1' },
    pinned: ['start'],
  })),
});

/** Classes of three hours and of two, and only Ana has any hours to give: three. */
export const TWO_HOURS_SHORT = termFile({ A1: {}, A2: {}, A3: {}, B1: {}, B2: {} }, [], undefined, {
  professors: Object.entries({ Ana: 3, Bia: 0, Caio: 0 }).map(([id, mostHours]) => ({
    id,
    name: id,
    mostHours,
  })),
});
