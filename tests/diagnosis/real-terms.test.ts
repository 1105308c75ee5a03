import { describe, expect, test } from 'vitest';
import { IMPOSSIBLE_TERMS } from '@/bench/support/impossible-terms';
import { speaker } from '@/messages';
import { readFiles } from '@/server/formats/read-files';
import { compile } from '@/server/solver/scoring/compile';
import { withoutPins } from '@/server/solver/diagnosis/clauses';
import { countReasons } from '@/server/solver/diagnosis/count';
import { diagnose } from '@/server/solver/diagnosis/diagnose';
import { applyEasings } from '@/server/solver/diagnosis/easing';
import { Instance } from '@/server/solver/model/instance';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { Search } from '@/server/solver/search/search';
import { hasSharedData, REAL_TERMS, sharedFile } from '../support/shared-data';
import { say, solveInMoves } from '../support/terms';

/** Far more than any of them takes, so that a slow machine gives the same answers. */
const effort = { seconds: 600 };
const sayInPortuguese = speaker('pt-BR');

const realTerm = (name) => readFiles([sharedFile(`dcc/dcc-${name}.m-fet.xml`)]).problem;

/** For each way: how it is proven, the reason, the kinds of rule in conflict, and one of the ways out. */
const EXPECTED = {
  'a subject that all refuse': [
    'counting',
    /^Nobody can teach Matemática Discreta T1\.$/,
    ['avoid-level'],
    /^Let Prof\. \w teach a subject whose preference is “Very low”, such as .*Matemática Discreta/,
  ],
  'a student set with too few slots': [
    'counting',
    /^6º Período Alunos Periodizados has 10 periods of lessons, and only 8 open slots/,
    ['break-times', 'no-clashes', 'unavailable'],
    /^For 6º Período Alunos Periodizados, open Sexta at 08:00 and 10:00\.$/,
  ],
  'too few hands': [
    'counting',
    /^52 lessons need a professor, and the 13 professors together may take only 50, in whole classes\.$/,
    ['max-lessons'],
    /^Let Prof\. A teach up to 4 lessons instead of 2\.$/,
  ],
  'pins that clash': [
    'counting',
    /^What is pinned .* has Análise de Algoritmos T1 \(1\/2\) and Sistemas Operacionais T1 \(1\/2\) at the same time/,
    ['no-clashes'],
    /^Unpin the time of Análise de Algoritmos T1 \(1\/2\)\.$/,
  ],
  'two professors on one day, and classes on two': [
    'counting',
    /^50 lessons need a professor, and the 14 professors together may take only 44, in whole classes\.$/,
    ['avoid-level', 'max-days', 'max-lessons', 'min-days-apart'],
    /^Let professors A and B come on 2 days a week instead of 1\.$/,
  ],
  'one lesson a day, and spread classes': [
    'counting',
    /^Only professors .* That is 14 lessons, and they may take only 12\.$/,
    ['avoid-level', 'max-daily-span', 'max-days', 'no-clashes'],
    /a day lasts at most \d periods/,
  ],
  'two days for lessons that need three': [
    'exact-model',
    /^The trouble lies with Matemática Discreta T1 and Análise de Algoritmos T1\.$/,
    ['avoid-level', 'max-days', 'min-days-apart'],
    /^Let Prof\. A come on 3 days a week instead of 2\.$/,
  ],
  'two willing professors, free on Monday and Tuesday': [
    'exact-model',
    /^The trouble lies with Matemática Discreta T1\.$/,
    ['avoid-level', 'marked-slots', 'min-days-apart'],
    /^Let Prof\. [AB] teach on \S+ at \d\d:00, which they marked “Cannot”\.$/,
  ],
  'classes three days apart in a full week': [
    'exact-model',
    /^The trouble lies with (.+ T1, ){4}and .+ T1\.$/,
    ['break-times', 'min-days-apart', 'no-clashes', 'unavailable'],
    /^Allow lessons in the break/,
  ],
};

function becomesFeasible(problem, from, { easings, unpins }) {
  const rules = applyEasings(new Instance(problem), problem.rules, easings);
  const model = compile(parseProblem({ ...problem, rules }));
  const search = new Search(model, { from: withoutPins(from, unpins), seed: 2 });
  search.run(() => (search.score().feasible ? 0 : 5_000_000 - search.meter.moves));
  return search.score().feasible;
}

describe.skipIf(!hasSharedData)('real terms', () => {
  test.each(REAL_TERMS)(
    '%s is found possible as it is',
    async (name) => {
      const problem = realTerm(name);
      expect(countReasons(compile(problem))).toEqual([]);
      expect(await diagnose(problem, { from: { placements: [] }, effort })).toEqual({
        verdict: 'possible',
        hiring: null,
        reasons: [],
        conflict: null,
        relaxations: [],
      });
    },
    120_000,
  );

  test.each(Object.keys(IMPOSSIBLE_TERMS))(
    'with %s',
    async (way) => {
      const { term, spoil } = IMPOSSIBLE_TERMS[way];
      const { problem, from } = spoil(realTerm(term));
      const leastBad = solveInMoves(problem, 50_000, { from }).timetable;
      const { reasons, conflict, relaxations } = await diagnose(problem, {
        from,
        leastBad,
        effort,
      });

      const [provenBy, reason, kinds, wayOut] = EXPECTED[way];
      expect(conflict.provenBy).toBe(provenBy);
      expect(say(reasons.at(0)?.sentence ?? conflict.classes)).toMatch(reason);
      const blamed = conflict.requirements.flatMap(({ ruleIds }) => ruleIds);
      const blamedRules = problem.rules.filter(({ id }) => blamed.includes(id));
      expect([...new Set(blamedRules.map(({ kind }) => kind))].sort()).toEqual(kinds);

      const offered = relaxations.map(({ sentences }) => sentences.map(say).join(' '));
      expect(offered).toContainEqual(expect.stringMatching(wayOut));
      const sizes = relaxations.map(({ size }) => size);
      expect(sizes).toEqual(sizes.toSorted((first, second) => first - second));
      for (const relaxation of relaxations) {
        const words = relaxation.sentences.map(sayInPortuguese).join(' ');
        expect(becomesFeasible(problem, from, relaxation), words).toBe(true);
      }
    },
    120_000,
  );
});

test.skipIf(!hasSharedData)(
  'a limit that is too low for most is offered for everyone first',
  async () => {
    const term = realTerm('2017-1');
    const isGeneral = ({ kind, scope }) => kind === 'max-lessons' && scope.ids === 'all';
    const rules = term.rules.map((rule) =>
      isGeneral(rule) ? { ...rule, params: { lessons: 3 } } : rule,
    );
    const { relaxations } = await diagnose(
      { ...term, rules },
      { from: { placements: [] }, effort },
    );
    expect(relaxations[0].easings).toEqual([
      { ruleId: rules.find(isGeneral).id, memberIds: null, how: { by: 'limit', steps: 1 } },
    ]);
  },
);
