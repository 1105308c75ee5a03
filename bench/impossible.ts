import { DIAGNOSIS_SECONDS } from '@/domain/diagnosis';
import { compile } from '@/server/solver/scoring/compile';
import { countReasons } from '@/server/solver/diagnosis/count';
import { diagnose } from '@/server/solver/diagnosis/diagnose';
import { Search } from '@/server/solver/search/search';
import { copiesOfTerm } from './support/copies';
import { against, percentile, rounded } from './support/figures';
import { IMPOSSIBLE_TERMS } from './support/impossible-terms';
import { readRealTerm } from './support/shared-data';

const RUN_MOVES = 200_000;
const COPIES = 37;

function millisecondsOf(work: () => unknown): number {
  const samples = Array.from({ length: 5 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return percentile(samples, 50);
}

const rows = [];
for (const [way, { term, spoil }] of Object.entries(IMPOSSIBLE_TERMS)) {
  const { problem, from } = spoil(readRealTerm(term).problem);
  const model = compile(problem);
  const leastBad = new Search(model, { from, seed: 1 }).runFor(RUN_MOVES).timetable;
  const start = performance.now();
  const effort = { seconds: DIAGNOSIS_SECONDS };
  const { conflict, relaxations } = await diagnose(problem, { from, leastBad, effort });
  rows.push({
    way,
    term,
    'proven by': conflict?.provenBy,
    seconds: rounded((performance.now() - start) / 1000, 1),
    'counting, ms': rounded(
      millisecondsOf(() => countReasons(model, from)),
      1,
    ),
    rules: conflict?.requirements.length,
    relaxations: relaxations.length,
  });
}
console.table(rows);

const all = { atLeast: rows.length };
against('proven impossible', rows.filter((row) => row['proven by']).length, all);
against('with a relaxation', rows.filter((row) => row.relaxations > 0).length, all);
against(
  'median seconds',
  percentile(
    rows.map(({ seconds }) => seconds),
    50,
  ),
  { atMost: 5 },
);

const large = compile(copiesOfTerm(readRealTerm('2017-1').problem, COPIES));
against(
  `counting ${large.instance.lessons.length} lessons, ms`,
  millisecondsOf(() => countReasons(large)),
  { atMost: 200 },
);
