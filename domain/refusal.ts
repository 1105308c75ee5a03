import type { Sentence } from './sentence';

export type RefusalReason =
  'bad-input' | 'signed-out' | 'forbidden' | 'not-found' | 'conflict' | 'too-many' | 'unavailable';

/** An expected "no", with its cause in words. Any other error is a fault of ours. */
export class Refusal extends Error {
  readonly code = 'HORARIUM_REFUSAL';

  constructor(
    readonly reason: RefusalReason,
    readonly sentence: Sentence,
  ) {
    super(`${sentence.key} ${JSON.stringify(sentence.values ?? {})}`);
  }
}

/** Such as ENOENT; empty for an error that has none. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** By code, since this module exists twice at run time: in Next's bundle and in the server's. */
export function isRefusal(error: unknown): error is Refusal {
  return codeOf(error) === 'HORARIUM_REFUSAL';
}

export function badInput(key: string, values?: Sentence['values']): Refusal {
  return new Refusal('bad-input', { key, values });
}

/** Whether the operating system refused something, such as a file. */
export function isSystemError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error;
}

/** What to throw for an error met at a file: a refusal that names it, unless the fault is ours. */
export function atFile(name: string, error: unknown): unknown {
  if (isRefusal(error)) return badInput('place.file', { name, cause: error.sentence });
  const cause = { key: 'cli.diskError', values: { code: codeOf(error) } };
  return isSystemError(error) ? badInput('place.file', { name, cause }) : error;
}

/** Runs `work`, putting any refusal's sentence inside another that says where it happened. */
export function refusingAt<Result>(place: Sentence, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw new Refusal(error.reason, {
      key: place.key,
      values: { ...place.values, cause: error.sentence },
    });
  }
}
