import { setTimeout as delay } from 'node:timers/promises';
import type { Logger } from 'pino';
import { isRefusal } from '@/domain/refusal';
import type { SolverPool } from '@/server/pool/solver-pool';
import type { RunChange, RunLease } from '@/server/services/runs/run-lease';
import { RunRecorder } from './run-recorder';

const SAVE_EVERY_MS = 200;
const RETRY_EVERY_MS = 1000;
const MOST_RETRIES = 60;

/** Waits out a restart of the database. Failing that, the run is found abandoned and taken up again. */
async function saveEnding(trySave: () => Promise<boolean>, shutdown: AbortSignal): Promise<void> {
  for (let retries = 0; !(await trySave()); retries++) {
    if (shutdown.aborted || retries === MOST_RETRIES) return;
    await delay(RETRY_EVERY_MS);
  }
}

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

  const trySave = async (change?: RunChange): Promise<boolean> => {
    try {
      if (!(await recorder.save(change))) stop.abort();
      return true;
    } catch (error) {
      log.warn({ err: error, runId: run.id }, "a run's progress could not be saved");
      return false;
    }
  };
  let ending: RunChange | undefined;
  while (!(ending = await Promise.race([solving, delay(SAVE_EVERY_MS, undefined)])))
    await trySave();
  shutdown.removeEventListener('abort', interrupt);
  await saveEnding(() => trySave(ending), shutdown);
}
