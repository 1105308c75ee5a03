import { expect, test } from 'vitest';
import { readHorariumJson } from '@/server/formats/horarium/horarium-json';
import { diagnose } from '@/server/solver/diagnosis/diagnose';
import { THREE_DAYS_IN_PAIRS } from '../support/impossible';
import { say } from '../support/terms';

const { problem } = readHorariumJson(JSON.parse(THREE_DAYS_IN_PAIRS));
const from = { placements: [] };
const effort = { moves: 100_000 };

test('a search that fails is no proof, and by moves it fails the same way every time', async () => {
  const diagnosis = await diagnose(problem, { from, effort });
  expect(diagnosis).toMatchObject({ verdict: 'undecided', conflict: null });
  expect(await diagnose(problem, { from, effort })).toEqual(diagnosis);
});

test("a run's own proof stands", async () => {
  expect((await diagnose(problem, { from, effort, isProven: true })).verdict).toBe('impossible');
});

test('a conflict leaves out the rules, people and classes that have no part in it', async () => {
  const { conflict } = await diagnose(problem, { from, effort: { seconds: 600 } });
  expect(say(conflict.classes)).toBe('The trouble lies with A.');
  expect(conflict.requirements.map(({ sentence }) => say(sentence)).sort()).toEqual([
    'For A (1/3) and A (2/3), lessons are at least 1 day apart.',
    'For A (1/3) and A (3/3), lessons are at least 1 day apart.',
    'For A (2/3) and A (3/3), lessons are at least 1 day apart.',
    'For Prof. Ana, lessons fall on at most 2 days a week.',
  ]);
});
