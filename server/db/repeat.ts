import { setTimeout as delay } from 'node:timers/promises';

/** Does a chore now, and again after each pause. Returns the way to stop, which waits for a chore under way. */
export function repeat(
  pauseMs: number,
  chore: () => Promise<unknown>,
  onError: (error: unknown) => void,
): () => Promise<void> {
  const stop = new AbortController();
  const { signal } = stop;
  const loop = async (): Promise<void> => {
    while (!signal.aborted) {
      await chore().catch(onError);
      await delay(pauseMs, null, { signal }).catch(() => null);
    }
  };
  const looping = loop();
  return () => {
    stop.abort();
    return looping;
  };
}
