import { and, eq, getTableColumns } from 'drizzle-orm';
import { convergence, type Tally, tally, TALLY_COLUMNS, tallyOverTerms } from '@/domain/experiment';
import { groupBy } from '@/domain/names';
import { isActive } from '@/domain/run';
import type { Sentence } from '@/domain/sentence';
import { speaker } from '@/messages';
import { runPoints, runs } from '@/server/db/schema/runs';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { writeCsv } from '@/server/formats/sheets/write-csv';
import { requireRole } from '../access';
import type { Context } from '../context';
import { download, type Download } from '../download';
import { RUN_SUMMARY, type RunSummary } from '../runs/list-runs';
import { type ExperimentInput, findExperiment } from './manage-experiments';

const CURVE_POINTS = 60;
const FIRST_MOMENT = 0.05;

/** One strategy on one term. Only runs that finished are tallied. */
interface Cell {
  strategy: string;
  termId: string;
  term: string;
  planned: number;
  tally: Tally | null;
  curve: (number | null)[];
  failure: Sentence | null;
}

export interface ExperimentResults {
  name: string;
  total: number;
  waiting: number;
  /** The seconds that the curves are drawn at, evenly spaced on a logarithmic axis. */
  moments: number[];
  cells: Cell[];
  overall: { strategy: string; tally: Tally | null }[];
}

function tallyOf(finished: RunSummary[]): Tally | null {
  return tally(
    finished.flatMap(({ score, statistics, seconds }) =>
      score ? { restarts: 0, lastImprovement: 0, ...statistics, ...score, seconds } : [],
    ),
  );
}

export async function experimentResults(
  context: Context,
  input: ExperimentInput,
): Promise<ExperimentResults> {
  requireRole(context, input.departmentId, 'coordinator');
  const { db } = context;
  const { name } = await findExperiment(db, input);
  const isOurs = eq(runs.experimentId, input.experimentId);
  const rows = await db
    .select({ ...RUN_SUMMARY, term: terms.name })
    .from(runs)
    .innerJoin(terms, and(eq(terms.id, runs.termId), isLiveTerm))
    .where(isOurs)
    .orderBy(runs.cell);
  const points = groupBy(
    await db
      .select(getTableColumns(runPoints))
      .from(runPoints)
      .innerJoin(runs, eq(runs.id, runPoints.runId))
      .where(isOurs)
      .orderBy(runPoints.id),
    ({ runId }) => runId,
  );
  const longest = Math.max(2 * FIRST_MOMENT, ...rows.map(({ seconds }) => seconds));
  const moments = Array.from(
    { length: CURVE_POINTS },
    (_, step) => longest / (longest / FIRST_MOMENT) ** (1 - step / (CURVE_POINTS - 1)),
  );
  const cells = [...groupBy(rows, ({ cell }) => cell).values()].map((seeds): Cell => {
    const finished = seeds.filter(({ status }) => status === 'finished');
    const [{ strategyName, termId, term }] = seeds;
    return {
      strategy: strategyName ?? '',
      termId,
      term,
      planned: seeds.length,
      tally: tallyOf(finished),
      curve: convergence(
        finished.map(({ id }) => points.get(id) ?? []),
        moments,
      ),
      failure: seeds.find(({ failure }) => failure)?.failure ?? null,
    };
  });
  const overall = [...groupBy(cells, ({ strategy }) => strategy)].map(([strategy, own]) => ({
    strategy,
    tally: tallyOverTerms(own.flatMap((cell) => cell.tally ?? [])),
  }));
  return {
    name,
    total: rows.length,
    waiting: rows.filter(({ status }) => isActive(status)).length,
    moments,
    cells,
    overall,
  };
}

export async function exportExperiment(
  context: Context,
  input: ExperimentInput,
): Promise<Download> {
  const { name, cells } = await experimentResults(context, input);
  const say = speaker(context.locale);
  const header = ['strategy', 'term', 'runs', ...TALLY_COLUMNS].map((column) =>
    say({ key: `experiments.columns.${column}` }),
  );
  const rows = cells.map(({ strategy, term, tally: found }) => [
    strategy,
    term,
    found?.runs ?? 0,
    ...TALLY_COLUMNS.map((column) => (found ? Number(found[column].toFixed(4)) : '')),
  ]);
  return download(`${name}.csv`, writeCsv([header, ...rows]));
}
