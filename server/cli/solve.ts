import { randomInt } from 'node:crypto';
import { describeProof } from '@/domain/proof';
import type { Weights } from '@/domain/score';
import type { Progress } from '@/server/pool/solve';
import type { SolverPool } from '@/server/pool/solver-pool';
import { compile } from '@/server/solver/scoring/compile';
import { countReasons } from '@/server/solver/diagnosis/count';
import { diagnoseResult, diagnosisFields, printDiagnosis, warnOfReasons } from './diagnosis';
import { load, loadStrategy } from './disk';
import { requireWritable, save } from './output';
import type { OutputOptions } from './output-options';
import { exitStatusOf, printJson, printText, reportOn } from './report';
import { printSuspects, type SheetFlags, suspectFields } from './sheet-options';
import { say, showProgress, tell } from './terminal';

const DEFAULT_SECONDS = 10;
const PROVING_SECONDS = 120;

export interface SolveOptions extends OutputOptions, SheetFlags {
  time?: number;
  moves?: number;
  threads?: number;
  seed?: number;
  weights?: Weights;
  strategy?: string;
  target?: number;
  firstFeasible?: boolean;
  prove?: boolean;
  out?: string;
  json?: boolean;
}

function secondsFor({ time, prove, moves, strategy }: SolveOptions): number | undefined {
  if (time !== undefined) return time;
  if (prove) return PROVING_SECONDS;
  return moves === undefined && strategy === undefined ? DEFAULT_SECONDS : undefined;
}

function onProgress({ seconds, moves, score: { cost, feasible }, proof }: Progress): void {
  const bound = proof?.bound ? { key: 'cli.bound', values: { bound: proof.bound } } : '';
  showProgress({
    key: 'cli.progress',
    values: { seconds, moves, cost, bound, feasible: String(feasible) },
  });
}

export async function solve(
  pool: SolverPool,
  files: string[],
  options: SolveOptions,
): Promise<number> {
  const { problem, timetable: from, suspects } = load(files, options);
  if (options.out) await requireWritable(options.out, problem, options);
  const strategy = options.strategy === undefined ? undefined : loadStrategy(options.strategy);
  const seed = options.seed ?? randomInt(2 ** 31);
  const reasons = countReasons(compile(problem), from);
  warnOfReasons(reasons);
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interruption.abort());

  const { timetable, seconds, secondsToBest, moves, statistics, proof } = await pool
    .solve({
      problem,
      from,
      seed,
      seconds: secondsFor(options),
      strategy,
      moves: options.moves,
      target: options.firstFeasible ? Infinity : options.target,
      prove: options.prove,
      onProverError: console.error,
      signal: interruption.signal,
      onProgress,
    })
    .finally(() => pool.close());
  showProgress();

  if (options.out) await save(options.out, { problem, timetable }, options);
  const assessment = reportOn(problem, timetable);
  const effort = { seconds, secondsToBest, moves, seed, threads: pool.threads };
  const isProven = proof?.verdict === 'impossible';
  const diagnosis =
    assessment.score.feasible || interruption.signal.aborted
      ? null
      : await diagnoseResult(
          { problem, from, leastBad: timetable, isProven },
          options,
          interruption.signal,
        );
  if (options.json) {
    // No cost is negative, so a feasible 0 is its own proof.
    const isFree = assessment.score.feasible && assessment.score.cost === 0;
    printJson(problem, assessment, {
      ...effort,
      ...(strategy && statistics),
      bound: isFree ? 0 : (proof?.bound ?? null),
      provenOptimal: isFree || proof?.verdict === 'optimal',
      ...(proof && {
        proof: {
          verdict: proof.verdict,
          leftOut: proof.leftOut,
          unavoidable: (proof.unavoidable ?? []).map((sentence) => say(sentence)),
        },
      }),
      ...suspectFields(suspects),
      ...diagnosisFields(reasons, diagnosis),
      ...(isProven && { provenImpossible: true }),
    });
  } else {
    printText(problem, assessment);
    printSuspects(suspects);
    for (const { key, values } of proof ? describeProof(proof, assessment.score) : [])
      tell(key, values);
    tell('cli.effort', { ...effort, seed: String(seed) });
    if (!options.out) tell('cli.notSaved');
    if (diagnosis) printDiagnosis(diagnosis);
  }
  return exitStatusOf(assessment);
}
