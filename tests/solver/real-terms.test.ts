import { describe, expect, test } from 'vitest';
import { readMfetSolutions } from '@/server/formats/fet/m-fet-solutions';
import { readFiles } from '@/server/formats/read-files';
import { writeFile } from '@/server/formats/write-file';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { hasSharedData, REAL_TERMS, sharedFile, THESIS_WEIGHTS } from '../support/shared-data';
import { solveInMoves } from '../support/terms';

/** Table 4.7 of the thesis. */
const BY_HAND = {
  '2015-1': '311.38',
  '2015-2': '274.14',
  '2016-1': '311.46',
  '2016-2': '151.23',
  '2017-1': '97.33',
  '2017-2': '126.14',
};

describe.skipIf(!hasSharedData).each(REAL_TERMS)('the real term %s', (term) => {
  const read = () =>
    readFiles([
      sharedFile(`dcc/dcc-${term}.m-fet.xml`),
      sharedFile(`dcc/dcc-${term}.m-fet.solutions.json`),
    ]);
  const weighted = () => ({ ...read().problem, weights: THESIS_WEIGHTS });

  test("its hand-made timetable has the thesis's cost", () => {
    const { score } = assessTimetable(weighted(), read().timetable);
    expect([score.feasible, score.cost.toFixed(2)]).toEqual([true, BY_HAND[term]]);
  });

  test("its 25 disturbed timetables have m-FET's tiers and cost", () => {
    const problem = weighted();
    const scored = JSON.parse(sharedFile(`dcc/dcc-${term}.scored.json`).bytes.toString());
    const timetables = readMfetSolutions(problem, scored);
    expect(timetables).toHaveLength(25);
    timetables.forEach((timetable, index) => {
      const { cost, preference, ...tiers } = scored.solutions[index].expected;
      expect(assessTimetable(problem, timetable).score).toMatchObject({
        ...tiers,
        cost: expect.closeTo(cost, 3),
        preference: expect.closeTo(preference, 5),
      });
    });
  });

  test('it comes back the same from m-FET files and from our JSON', () => {
    const { problem, timetable } = read();
    const written = (name) => ({
      name,
      bytes: Buffer.from(writeFile(name, { problem, timetable }).content),
    });
    expect(
      readFiles([written(`dcc-${term}.m-fet.xml`), written('a.solutions.json')]),
    ).toMatchObject({ problem, timetable });
    expect(readFiles([written('a.json')])).toMatchObject({ problem, timetable });
  });

  test('a million moves beat the hand-made timetable by far', () => {
    const { score } = solveInMoves(weighted(), 1_000_000);
    expect(score.feasible).toBe(true);
    expect(score.cost).toBeLessThan(Number(BY_HAND[term]) / 3);
  });
});
