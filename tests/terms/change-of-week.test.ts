import { expect, test } from 'vitest';
import { withIdsByClock } from '@/domain/period-matching';
import { READY_WEEKS, readyWeek } from '@/domain/ready-weeks';
import { departmentExample } from '@/server/presets/department-example';
import { exampleTerm } from '@/server/presets/example-term';
import { Pruning } from '@/server/services/setup/prune';
import { carriedOver, withSameHours } from '@/server/solver/problem/carry-over';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import { say } from '../support/terms';
import { weekOf } from '../support/weeks';

const example = exampleTerm(say);

/** What saving the week page does. */
function changed(problem, week) {
  const periods = withIdsByClock(problem.week.periods, week.periods);
  const pruning = new Pruning(
    problem,
    withSameHours(carriedOver(problem, { ...week, periods }), problem.week),
  );
  return { ...parseProblem(pruning.problem), lost: pruning.dependents.map(say) };
}

const startsOn = ({ week }, slots, day) =>
  week.periods.flatMap(({ id, startsAt }) =>
    slots.some((slot) => slot.day === day && slot.period === id) ? startsAt : [],
  );
const lunchOf = (problem) => problem.rules.find(({ kind }) => kind === 'break-times');
const withMarks = (problem, marks) => ({
  ...problem,
  professors: problem.professors.map((professor, at) => ({
    ...professor,
    availability: at === 0 ? marks.map(([period, mark]) => ({ day: 'mon', period, mark })) : [],
  })),
});

test('retyping the periods in place leaves lunch at noon', () => {
  const ids = ['8', '10', '12', '14', '16', 'a', 'b', 'c', 'd', 'e'];
  const week = weekOf(
    ids
      .map((_, at) =>
        [8 + at, 9 + at].map((hour) => `${String(hour).padStart(2, '0')}:00`).join('-'),
      )
      .join(' '),
    ids,
  );
  for (const after of [changed(example, week), carriedOver(example, week)])
    expect(startsOn(after, lunchOf(after).params.slots, 'mon')).toEqual(['12:00', '13:00']);
});

test('a break never spreads to teaching time', () => {
  const week = weekOf('08:00-10:00 10:00-13:00 14:00-16:00 16:00-18:00', ['8', '10', '14', '16']);
  expect(lunchOf(changed(example, week))).toBeUndefined();
});

test('in an hourly week, lessons, limits and blocked slots keep their hours', () => {
  const after = changed(example, readyWeek('ufrrj', say));
  const sentences = after.rules.map(ruleDescriber(after)).map(say);
  expect(after.lost).toEqual([]);
  expect(new Set(after.lessons.map(({ duration }) => duration))).toEqual(new Set([2]));
  expect(sentences).toEqual(
    expect.arrayContaining([
      'There are no lessons in this break (Lunch): every day at 13:00.',
      'For Semester 1, these slots are blocked (Calculus): Monday and Wednesday at 14:00–16:00.',
      expect.stringMatching(/Semester 4, these slots are blocked: .* Friday at 07:00–12:00\.$/),
      expect.stringContaining('a day lasts at most 8 periods'),
    ]),
  );
});

test('marks that fall together keep the stronger, and are not reported as lost', () => {
  const hourly = withMarks(departmentExample(say), [
    ['0800', 'rather-not'],
    ['0900', 'cannot'],
    ['1500', 'rather-not'],
  ]);
  const after = changed(
    hourly,
    weekOf('08:00-10:00 10:00-12:00 14:00-16:00 16:00-18:00 18:30-20:10 20:30-22:10'),
  );
  expect(after.lost).toEqual([]);
  expect(after.professors[0].availability).toEqual([
    { day: 'mon', period: '0800', mark: 'cannot' },
    { day: 'mon', period: '1400', mark: 'rather-not' },
  ]);
});

test('a mark at a time that is gone is reported, even while the others are doubled', () => {
  const marked = withMarks(example, [
    ['8', 'cannot'],
    ['16', 'cannot'],
  ]);
  const after = changed(
    marked,
    weekOf('08:00-09:00 09:00-10:00 10:00-11:00 11:00-12:00 12:00-13:00 14:00-15:00'),
  );
  expect(after.lost).toContain('Answers given by Ana Ribeiro will be deleted.');
  expect(startsOn(after, after.professors[0].availability, 'mon')).toEqual(['08:00', '09:00']);
});

test.for(READY_WEEKS.filter((name) => name !== 'thesis'))(
  'in the week %s, fixed times stay within the hour',
  (name) => {
    const before = departmentExample(say);
    const after = changed(before, readyWeek(name, say));
    const hourOf = ({ week }, { fixedStart }) => {
      const [hours, minutes] = week.periods
        .find(({ id }) => id === fixedStart.period)
        .startsAt.split(':');
      return Number(hours) + minutes / 60;
    };
    const moves = before.lessons.flatMap((lesson, at) =>
      lesson.fixedStart ? Math.abs(hourOf(before, lesson) - hourOf(after, after.lessons[at])) : [],
    );
    expect(moves).toHaveLength(9);
    expect(Math.max(...moves)).toBeLessThanOrEqual(0.5);
  },
);

test('periods without clock times go by their ids', () => {
  const periods = example.week.periods.map((period) => ({
    ...period,
    startsAt: null,
    endsAt: null,
  }));
  const clockless = { ...example, week: { ...example.week, periods } };
  expect(changed(clockless, example.week).rules).toEqual(example.rules);
  expect(changed(example, clockless.week).rules).toEqual(example.rules);
});
