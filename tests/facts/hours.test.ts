import { expect, test } from 'vitest';
import { blankProfessor } from '@/domain/blanks';
import { hourLimitsOf } from '@/domain/hour-limits';
import { assessFacts, CLOCK_WEEK, factFindings, withFacts } from '../support/facts';
import { refusal, smallTerm, solveInMoves } from '../support/terms';

const contracts = [{ id: 'DE', name: 'DE', leastHours: 8, mostHours: 12 }];

test.for([
  [{}, 8, 12],
  [{ mostHours: 16 }, 8, 16],
  [{ mostHours: 4 }, 4, 4],
  [{ leastHours: 14 }, 14, 14],
  [
    {
      reductions: [
        { name: 'Head', hours: 6 },
        { name: 'Doctorate', hours: 3 },
      ],
    },
    0,
    3,
  ],
])('a contract of 8 to 12 with %j gives %d to %d', ([own, least, most]) => {
  expect(hourLimitsOf({ ...blankProfessor(), contractId: 'DE', ...own }, contracts)).toEqual({
    least,
    most,
  });
});

test('hours count without a rule, and someone on leave owes none', () => {
  const professors = {
    Ana: { contractId: 'DE' },
    Bia: { contractId: 'DE' },
    Caio: { contractId: 'DE', active: false },
  };
  const classes = { A: { hours: 14 }, B: { hours: 5, weeks: 'odd' } };
  expect(
    factFindings({ A: 'Mon 1 Ana', B: 'Mon 1 Bia' }, { contracts, professors, classes }),
  ).toEqual([
    [2, 'Prof. Ana has 14 hours a week; the most is 12.'],
    [6, 'Prof. Bia has 2.5 hours a week; the least is 8.'],
  ]);
});

const NO_HOURS = Object.fromEntries(['Ana', 'Bia', 'Caio'].map((id) => [id, { mostHours: 0 }]));

/** Who has how many hours, of a class of two lessons of two periods. */
function loads(offering, lesson, chosen = '-', extra = {}) {
  const own = { duration: 2, ...lesson };
  const { violations } = assessFacts(
    { A1: `Mon 1 ${chosen}`, A2: `Wed 1 ${chosen}` },
    {
      professors: NO_HOURS,
      classes: { A: offering },
      lessons: { A1: own, A2: own },
      extras: { A1: extra, A2: extra },
    },
  );
  return Object.fromEntries(
    violations.map(({ sentence: { values } }) => [values.name, values.taught]),
  );
}

test('professors have their shares, or else equal parts', () => {
  const both = { fixedProfessorIds: ['Ana', 'Bia'], needsProfessor: false };
  expect(loads({}, both)).toEqual({ Ana: 2, Bia: 2 });
  expect(loads({ shares: [{ professorId: 'Ana', hours: 1 }] }, both)).toEqual({ Ana: 1, Bia: 3 });
  const shares = [
    { professorId: 'Ana', hours: 1 },
    { professorId: null, hours: 2.5 },
    { professorId: null, hours: 0.5 },
  ];
  expect(
    loads({ shares }, { fixedProfessorIds: ['Ana'] }, 'Bia', { coProfessorIds: ['Caio'] }),
  ).toEqual({ Ana: 1, Bia: 2.5, Caio: 0.5 });
});

test('a class to be hired for is complete, and nobody’s load', () => {
  expect(loads({ toBeHired: true }, { needsProfessor: false })).toEqual({});
});

test('the solver chooses different professors for a class’s open shares', () => {
  const shares = [
    { professorId: null, hours: 3 },
    { professorId: null, hours: 1 },
  ];
  const lessons = { A1: { duration: 2 }, A2: { duration: 2 } };
  const professors = { Ana: { mostHours: 0 }, Bia: { mostHours: 1 }, Caio: { mostHours: 4 } };
  const term = smallTerm({
    lessons,
    ...withFacts(lessons, { classes: { A: { shares } }, professors }),
  });
  const { timetable, score } = solveInMoves(term, 5000);
  expect(score.feasible).toBe(true);
  expect(timetable.placements).toMatchObject(
    [1, 2].map(() => ({ professorId: 'Caio', coProfessorIds: ['Bia'] })),
  );
});

test('where periods differ, a lesson is in those that give its hours', () => {
  const periods = CLOCK_WEEK.periods.map((period) => ({
    ...period,
    hours: period.shift === 'night' ? 2 : 1,
  }));
  const classes = { A: { hours: 2 }, B: { hours: 2 } };
  expect(
    factFindings({ A: 'Mon 1 Ana', B: 'Mon 9 Ana' }, { week: { ...CLOCK_WEEK, periods }, classes }),
  ).toEqual([[1, 'A is on Mon 08:00–09:00, in periods that do not count as its 2 hours.']]);
});

test.for([
  [
    { professors: { Ana: { leastHours: 9, mostHours: 8 } } },
    'The least hours, 9, are more than the most, 8.',
  ],
  [{ professors: { Ana: { contractId: 'DE' } } }, 'not in the list of contracts'],
  [
    { classes: { A: { shares: [{ professorId: 'Ana', hours: 1 }] } } },
    'none of the class’s lessons has',
  ],
  [{ classes: { A: { toBeHired: true } } }, 'only with a share'],
])('%j is refused', ([facts, words]) => {
  expect(refusal(() => assessFacts({ A: 'Mon 1 Ana' }, facts))).toContain(words);
});
