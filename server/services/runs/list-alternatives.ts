import { and, isNull } from 'drizzle-orm';
import type { Difference } from '@/domain/alternatives';
import { isActive } from '@/domain/run';
import type { Score } from '@/domain/score';
import type { Summary } from '@/domain/summary';
import { runs } from '@/server/db/schema/runs';
import { differenceBetween } from '@/server/solver/alternatives/difference';
import { toAssignment } from '@/server/solver/model/assignment';
import { found, readTerm } from '../access';
import { askerIn } from '../asker';
import { instanceOf, reckon } from '../compiled';
import type { Context } from '../context';
import { isRun, problemOfRun, type RunInput } from './get-run';

export interface Alternative {
  /** From 1; with the run's id, it is a draft's source. */
  number: number;
  score: Score;
  summary: Summary;
  /** From the run's best. */
  difference: Difference;
}

/**
 * Other good timetables of a run that has ended. They are looked for when first asked for, so that
 * they take nothing from the run's own time, and then kept.
 */
export async function listAlternatives(context: Context, input: RunInput): Promise<Alternative[]> {
  const { term, problem, run } = await readTerm(
    context,
    input.termId,
    ['coordinator'],
    async (access) => {
      const { status, seed, timetable, alternatives } = runs;
      const rows = await access.tx
        .select({ status, seed, timetable, alternatives })
        .from(runs)
        .where(isRun(input));
      return {
        term: access.term,
        run: found(rows),
        problem: await problemOfRun(access, input.runId),
      };
    },
  );
  const { timetable: best, seed } = run;
  if (!best || isActive(run.status)) return [];
  const alternatives =
    run.alternatives ??
    (await context.assistant.ask(
      'alternatives',
      { problem, timetable: best },
      seed,
      askerIn(context, term),
    ));
  // Two who ask at once find the same, since the seed is the run's.
  if (!run.alternatives)
    await context.db
      .update(runs)
      .set({ alternatives })
      .where(and(isRun(input), isNull(runs.alternatives)));
  const instance = instanceOf(problem);
  return Promise.all(
    alternatives.map(async (timetable, position) => {
      const { score, summary } = await reckon(context, term, 'report', { problem, timetable });
      const [one, other] = [best, timetable].map((each) => toAssignment(instance, each));
      return {
        number: position + 1,
        score,
        summary,
        difference: differenceBetween(instance, one, other),
      };
    }),
  );
}
