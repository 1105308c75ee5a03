import { expect, test } from 'vitest';
import { departmentExample } from '@/server/presets/department-example';
import { nextTerm } from '@/server/services/terms/next-term';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { say, timetableOf } from '../support/terms';

const example = departmentExample(say);
const classOf = ({ classes }, id) => classes.find((offering) => offering.id === id);

test('with no timetable, every fact is carried and nothing else changes', () => {
  expect(nextTerm(example, example.name, undefined, say)).toEqual(example);
});

test('who taught and when is remembered for one term, as far as they are still there', () => {
  const timetable = timetableOf({
    'dcc102-t01.1': 'mon 0800 bruno',
    'dcc102-t01.2': 'wed 0800 bruno',
    'dcc104-t01.1': 'tue 2030 fabio',
  });
  const now = {
    ...example,
    professors: example.professors.filter(({ id }) => id !== 'fabio'),
    week: { ...example.week, periods: example.week.periods.slice(0, -2) },
  };
  const next = parseProblem(nextTerm(now, 'Next', { problem: example, timetable }, say));
  expect(classOf(next, 'dcc102-t01')).toMatchObject({
    previousProfessorIds: ['bruno'],
    previousStarts: [
      { day: 'mon', period: '0800' },
      { day: 'wed', period: '0800' },
    ],
  });
  expect(classOf(next, 'dcc104-t01')).toMatchObject({
    previousProfessorIds: [],
    previousStarts: [],
  });
  expect(
    next.professors.flatMap(({ id, previousSubjectIds }) =>
      previousSubjectIds.map((subject) => `${id} ${subject}`),
    ),
  ).toEqual(['bruno dcc102', 'eduarda dcc403', 'gabriela ppg801', 'karina dcc403']);
  expect(classOf(nextTerm(next, 'Third', undefined, say), 'dcc102-t01').previousStarts).toEqual([]);
});

test.for([
  ['2027-03-01', '2027-04-30', 'first-half'],
  ['2027-05-03', '2027-06-25', 'second-half'],
  ['2027-06-01', '2027-06-15', 'second-half'],
  ['2027-04-01', '2027-05-31', 'all'],
])(
  'in a term from March to June, %s to %s becomes %s, and the note says so',
  ([from, to, weeks]) => {
    const classes = example.classes.with(0, { ...example.classes[0], weeks: [{ from, to }] });
    const dated = {
      ...example,
      name: '2027-1',
      startsOn: '2027-03-01',
      endsOn: '2027-06-25',
      classes,
    };
    expect(parseProblem(nextTerm(dated, '2027-2', undefined, say)).classes[0]).toMatchObject({
      weeks,
      note: `Check its weeks. In 2027-1 its dates were ${from} – ${to}.`,
    });
  },
);
