import { setTimeout as delay } from 'node:timers/promises';
import type { Logger } from 'pino';
import { isRefusal } from '@/domain/refusal';
import type { SolverPool } from '@/server/pool/solver-pool';
import type { RunChange, RunLease } from '@/server/services/runs/run-lease';
import { RunRecorder } from './run-recorder';

const SAVE_EVERY_MS = 200;

/** Solves a run on the pool, saving as it goes. At shutdown it goes back in the queue. */
export async function executeRun(
  lease: RunLease,
  pool: SolverPool,
  shutdown: AbortSignal,
  log: Logger,
): Promise<void> {
  const { run } = lease;
  const recorder = new RunRecorder(lease);
  const stop = new AbortController();
  const interrupt = (): void => stop.abort('shutdown');
  shutdown.addEventListener('abort', interrupt);
  if (shutdown.aborted) interrupt();

  const solving = pool
    .solve({
      problem: run.problem,
      from: run.timetable ?? run.startsFrom ?? undefined,
      strategy: run.strategy ?? undefined,
      seed: run.seed + run.attempt - 1,
      seconds: Math.max(0, run.secondsAllowed - run.seconds),
      // Strategies and experiments are there to be compared, each by its own efforts.
      prove: !run.strategy && !run.experimentId,
      onProverError: (error) => log.error({ err: error, runId: run.id }, "a run's prover failed"),
      signal: stop.signal,
      onProgress: (progress) => recorder.note(progress),
    })
    .then(
      (result): RunChange => {
        recorder.note(result);
        // An orderly shutdown is no crash, so it does not use up one of the run's attempts.
        if (stop.signal.reason === 'shutdown')
          return { status: 'queued', attempt: run.attempt - 1 };
        return { status: stop.signal.aborted ? 'stopped' : 'finished' };
      },
      (error: unknown): RunChange => {
        if (isRefusal(error)) return { status: 'failed', failure: error.sentence };
        log.error({ err: error, runId: run.id }, 'a run failed');
        return { status: 'failed', failure: { key: 'runs.solverFailed' } };
      },
    );

  let ending: RunChange | undefined;
  while (!(ending = await Promise.race([solving, delay(SAVE_EVERY_MS, undefined)]))) {
    try {
      if (!(await recorder.save())) stop.abort();
    } catch (error) {
      log.warn({ err: error, runId: run.id }, "a run's progress could not be saved");
    }
  }
  shutdown.removeEventListener('abort', interrupt);
  await recorder.save(ending);
}
