import { expect, test } from 'vitest';
import { costTicks } from '@/components/runs/chart-scale';
import { findAlternatives } from '@/server/solver/alternatives/find-alternatives';
import { pinnedButSome } from '@/server/solver/alternatives/neighbourhood';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { compile } from '@/server/solver/scoring/compile';
import { Instance } from '@/server/solver/model/instance';
import { Random } from '@/server/solver/search/random';
import { department, timetable as solved } from '../support/ordinary-department';
import { smallTerm, timetableOf } from '../support/terms';

function classesDiffering(one, other) {
  const textOf = ({ placements }, id) =>
    String(
      placements
        .filter(({ lessonId }) => lessonId.startsWith(`${id}.`))
        .map(({ start, professorId }) => `${start.day} ${start.period} ${professorId}`)
        .sort(),
    );
  return department.classes.filter(({ id }) => textOf(one, id) !== textOf(other, id)).length;
}

test('alternatives are feasible, nearly as cheap, keep pins, and differ from the best and from each other', () => {
  const { placements } = solved;
  const best = {
    placements: placements.with(0, { ...placements[0], pinned: ['start', 'professor'] }),
  };
  const alternatives = findAlternatives(compile(department), best, 1);
  expect(alternatives).toHaveLength(2);
  const { cost, important } = assessTimetable(department, best).score;
  for (const alternative of alternatives) {
    const { score } = assessTimetable(department, alternative);
    expect(score.feasible && score.important <= important).toBe(true);
    expect(score.cost).toBeLessThanOrEqual(Math.max(cost * 1.25, cost + 5) + 1e-6);
    expect(classesDiffering(best, alternative)).toBeGreaterThanOrEqual(7);
    const { roomId, ...kept } = best.placements[0];
    expect(alternative.placements.filter(({ pinned }) => pinned.length > 0)).toMatchObject([kept]);
  }
  expect(classesDiffering(...alternatives)).toBeGreaterThanOrEqual(7);
});

test('none is offered where only shuffled times would be as good, or the best is not feasible', () => {
  const professors = ['Ana', 'Bia'].map((id, own) => ({
    id,
    name: id,
    preferences: ['A', 'B'].map((subjectId, at) => ({
      subjectId,
      level: at === own ? 'very-high' : 'very-low',
    })),
  }));
  const model = compile(smallTerm({ lessons: { A1: {}, B1: {} }, professors }));
  expect(findAlternatives(model, timetableOf({ A1: 'Mon 1 Ana', B1: 'Mon 1 Bia' }), 1)).toEqual([]);
  expect(findAlternatives(model, timetableOf({ A1: 'Mon 1 Ana', B1: 'Mon 1 Ana' }), 1)).toEqual([]);
});

test('a large term is searched a few whole classes at a time', () => {
  const ids = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].flatMap((letter) =>
    [1, 2, 3, 4].map((one) => letter + one),
  );
  const instance = new Instance(
    smallTerm({ lessons: Object.fromEntries(ids.map((id) => [id, {}])) }),
  );
  const timetable = timetableOf(Object.fromEntries(ids.map((id) => [id, 'Mon 1 Ana'])));
  const open = pinnedButSome(instance, timetable, new Random(1)).placements.filter(
    ({ pinned }) => pinned.length === 0,
  );
  expect([open.length, new Set(open.map(({ lessonId }) => lessonId[0])).size]).toEqual([64, 16]);
});

test('the cost chart leaves out a search’s first fall, and takes in the bound', () => {
  const points = [
    [0, 9000, false],
    [0.2, 900, true],
    [0.9, 48, true],
    [5, 44, true],
    [20, 42.5, true],
  ].map(([seconds, cost, feasible]) => ({ seconds, cost, feasible }));
  expect(costTicks(points, 30)).toEqual([40, 42, 44, 46, 48, 50]);
  expect(costTicks(points, 1)).toEqual([40, 42, 44, 46, 48, 50]);
  expect(costTicks(points, 30, 31)).toEqual([20, 30, 40, 50, 60]);
  expect(costTicks([{ seconds: 0, cost: 0, feasible: true }], 0)).toEqual([0, 0.05, 0.1]);
});
