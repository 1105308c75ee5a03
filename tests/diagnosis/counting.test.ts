import { describe, expect, test } from 'vitest';
import { speaker } from '@/messages';
import { compile } from '@/server/solver/scoring/compile';
import { countReasons } from '@/server/solver/diagnosis/count';
import { NO_CLASHES, rooms, say, slot, smallTerm, timetableOf } from '../support/terms';

const sayInPortuguese = speaker('pt-BR');

const essential = (kind, of, ids, params = {}) => ({
  kind,
  scope: { of, ids },
  params,
  tier: 'essential',
});
const slots = (...texts) => ({ slots: texts.map(slot) });
const only = (ids, ...texts) => essential('preferred-slots', 'lessons', ids, slots(...texts));
const lessonsOf = (ids, lesson = {}) =>
  Object.fromEntries(ids.split(' ').map((id) => [id, lesson]));
const RED = { studentSetIds: ['Red'] };
const ANAS = { fixedProfessorIds: ['Ana'], needsProfessor: false };
const NO_LOW = essential('avoid-level', 'professors', 'all', { level: 'low' });

/** From `{ Ana: 'A B' }`: the subjects that each refuses. */
const refusing = (refusals) =>
  ['Ana', 'Bia', 'Caio'].map((id) => ({
    id,
    name: id,
    preferences: (refusals[id]?.split(' ') ?? []).map((subjectId) => ({ subjectId, level: 'low' })),
  }));
const pinned = (places, pin) =>
  timetableOf(places, lessonsOf(Object.keys(places).join(' '), { pinned: [pin] }));

function reasonsIn(term, from) {
  const reasons = countReasons(compile(smallTerm(term)), from);
  for (const { sentence, requirements } of reasons)
    for (const said of [sentence, ...requirements.map((one) => one.sentence)])
      sayInPortuguese(said);
  return reasons;
}

const CASES = {
  'a subject that nobody can teach': [
    {
      lessons: lessonsOf('A1 A2 B1'),
      professors: refusing({ Ana: 'A', Bia: 'A', Caio: 'A' }),
      rules: [NO_LOW],
    },
    'Nobody can teach A.',
  ],
  'a class on more days than anyone comes': [
    {
      lessons: lessonsOf('A1 A2 B1'),
      rules: [
        essential('min-days-apart', 'classes', 'all', { days: 1 }),
        essential('max-days', 'professors', 'all', { days: 1 }),
      ],
    },
    'Nobody can teach A.',
  ],
  'a lesson with no start': [
    { lessons: { A1: { duration: 2 }, B1: {} }, rules: [only(['A1'], 'Mon 1', 'Mon 3')] },
    'No time of the week is left for A.',
  ],
  'a lesson with no room': [
    {
      lessons: { A1: { needsRoom: true, size: 30 }, B1: { needsRoom: true, size: 20 } },
      rooms: [{ id: 'Small', name: 'Small', capacity: 20 }],
      rules: [essential('room-capacity', 'everyone', 'all')],
    },
    'No room will do for A.',
  ],
  'a student set with too few slots': [
    {
      lessons: lessonsOf('A1 B1 C1', { studentSetIds: ['Year'] }),
      rules: [only('all', 'Mon 1', 'Tue 1')],
    },
    'Red has 3 periods of lessons, and only 2 open slots for them.',
  ],
  'some of its lessons with too few': [
    { lessons: lessonsOf('A1 B1 C1 D1', RED), rules: [only(['A1', 'B1', 'C1'], 'Mon 1', 'Tue 1')] },
    'Red has A, B, and C, which take 3 periods and can use only 2 slots between them.',
  ],
  'limits on days and periods': [
    {
      lessons: lessonsOf('A1 B1 C1', { ...ANAS, duration: 2 }),
      rules: [
        essential('max-days', 'professors', 'all', { days: 2 }),
        essential('max-daily-periods', 'professors', 'all', { periods: 2 }),
      ],
    },
    'Prof. Ana has 6 periods of lessons, but the limits on days and on periods a day leave room for 4.',
  ],
  'too many classes for the staff, who take them whole': [
    {
      lessons: lessonsOf('A1 A2 B1 B2 C1 C2 D1 D2'),
      rules: [essential('max-lessons', 'professors', 'all', { lessons: 3 })],
    },
    '8 lessons need a professor, and the 3 professors together may take only 6, in whole classes.',
  ],
  'a small group short of hands': [
    {
      lessons: lessonsOf('A1 B1 C1'),
      professors: refusing({ Bia: 'A B', Caio: 'A B' }),
      rules: [NO_LOW, essential('max-lessons', 'professors', 'all', { lessons: 1 })],
    },
    'Only Prof. Ana can teach A and B. That is 2 lessons, and they may take only 1.',
  ],
  'too few classes for the minimums': [
    {
      lessons: lessonsOf('A1 A2 B1 B2 C1 C2'),
      professors: refusing({ Ana: 'B C', Bia: 'B C' }),
      rules: [NO_LOW, essential('min-lessons', 'professors', 'all', { lessons: 1 })],
    },
    'To reach the minimum load in whole classes, professors Ana and Bia need 4 lessons, but can teach only 2.',
  ],
  'fixed lessons over the limit': [
    {
      lessons: lessonsOf('A1 A2', ANAS),
      rules: [essential('max-lessons', 'professors', 'all', { lessons: 1 })],
    },
    'Prof. Ana is fixed to 2 lessons; their limit is 1.',
  ],
  'a minimum above the maximum': [
    {
      lessons: lessonsOf('A1 B1 C1'),
      rules: [
        essential('max-lessons', 'professors', ['Ana'], { lessons: 1 }),
        essential('min-lessons', 'professors', ['Ana'], { lessons: 2 }),
      ],
    },
    'Prof. Ana must teach at least 2 lessons, and at most 1.',
  ],
  'lessons that cannot be spread': [
    {
      lessons: lessonsOf('A1 A2 A3 B1 B2'),
      rules: [essential('min-days-apart', 'classes', 'all', { days: 3 })],
    },
    'A (1/3), A (2/3), and A (3/3) must be at least 3 days apart, but their open days hold only 2 of the 3.',
  ],
  'lessons on more days than their professor comes': [
    {
      lessons: lessonsOf('A1 A2', ANAS),
      rules: [
        essential('min-days-apart', 'classes', 'all', { days: 1 }),
        essential('max-days', 'professors', 'all', { days: 1 }),
      ],
    },
    'A (1/2) and A (2/2) need 2 different days, but Prof. Ana may have lessons on only 1 day.',
  ],
  'a full laboratory': [
    {
      lessons: lessonsOf('A1 A2 B1 C1'),
      labDemand: 'any-professor',
      professors: refusing({}).map((professor, position) => ({
        ...professor,
        preferences: [{ subjectId: 'ABC'[position], level: 'high', lab: 'one' }],
      })),
      rules: [
        only('all', 'Mon 1', 'Tue 1'),
        essential('lab-capacity', 'everyone', 'all', { labs: 1 }),
      ],
    },
    'The laboratory is needed for 3 periods by A, B, and C, and has only 2 at their times.',
  ],
  'lessons that must overlap': [
    {
      lessons: lessonsOf('A1 B1 C1'),
      rules: [only('all', 'Mon 1', 'Tue 1'), essential('no-overlap', 'classes', 'all')],
    },
    'Lessons of A, B, and C may not overlap, but they take 3 periods and can use only 2 slots.',
  ],
  'full rooms': [
    {
      lessons: lessonsOf('A1 A2 A3 A4 B1 B2 B3 B4 C1 C2 C3', { duration: 6 }),
      rooms,
      rules: [essential('preferred-rooms', 'lessons', 'all', { rooms: ['North1', 'North2'] })],
    },
    'A (1/4), A (2/4), A (3/4), A (4/4) and 7 more take 66 periods, and the rooms that suit them, North1 and North2, are open for only 60.',
  ],
  'lessons that start together and share students': [
    { lessons: lessonsOf('A1 B1', RED), rules: [essential('same-start', 'lessons', ['A1', 'B1'])] },
    'A and B must start together, but Red has both.',
  ],
  'two lessons with one time between them': [
    { lessons: lessonsOf('A1 B1', RED), rules: [only('all', 'Mon 1')] },
    'Lessons that have no other time break an essential rule: Red has A and B at the same time, on Mon 1.',
  ],
};

describe.each(Object.entries(CASES))('%s', (_, [term, sentence]) => {
  test('is put into words', () => {
    expect(reasonsIn(term).map((reason) => say(reason.sentence))).toEqual([sentence]);
  });

  test('is no reason once its rules are only important', () => {
    const rules = term.rules.map((rule) => ({ ...rule, tier: 'important' }));
    expect(reasonsIn({ ...term, rules })).toEqual([]);
  });
});

test('pins that clash are named, and a third pin is not', () => {
  const from = pinned({ A1: 'Mon 1', B1: 'Mon 1', C1: 'Tue 1' }, 'start');
  const [reason, ...others] = reasonsIn({ lessons: lessonsOf('A1 B1 C1', RED) }, from);
  expect(others).toEqual([]);
  expect(say(reason.sentence)).toBe(
    'What is pinned breaks an essential rule: Red has A and B at the same time, on Mon 1.',
  );
  expect(reason.requirements.map(({ sentence }) => say(sentence))).toEqual([
    'No professor, student set or room has two lessons at once.',
    'A is pinned to Mon 1.',
    'B is pinned to Mon 1.',
  ]);
});

test('a class pinned to two professors has none', () => {
  const from = pinned({ A1: '- - Ana', A2: '- - Bia' }, 'professor');
  const [{ requirements }] = reasonsIn({ lessons: lessonsOf('A1 A2') }, from);
  expect(requirements.map(({ sentence }) => say(sentence))).toEqual([
    'A (1/2) is pinned to Prof. Ana.',
    'A (2/2) is pinned to Prof. Bia.',
  ]);
});

test('the rules of a reason are narrowed to the people concerned', () => {
  const [{ requirements }] = reasonsIn(CASES['a small group short of hands'][0]);
  expect(requirements.map(({ sentence }) => say(sentence))).toEqual([
    'For Prof. Ana, the load is at most 1 lesson a week.',
    'For professors Bia and Caio, no subject is given whose preference is “Low”.',
  ]);
});

test('where clashes are not essential, a full week is no reason', () => {
  const problem = smallTerm(CASES['a student set with too few slots'][0]);
  const rules = problem.rules.map((rule) =>
    rule.kind === NO_CLASHES.kind ? { ...rule, tier: 'important' } : rule,
  );
  expect(countReasons(compile({ ...problem, rules }))).toEqual([]);
});
