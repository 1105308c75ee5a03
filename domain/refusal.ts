import type { Sentence } from './sentence';

export type RefusalReason =
  'bad-input' | 'signed-out' | 'forbidden' | 'not-found' | 'conflict' | 'too-many';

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

/** By code, since this module exists twice at run time: in Next's bundle and in the server's. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && 'code' in error && error.code === 'HORARIUM_REFUSAL';
}

export function badInput(key: string, values?: Sentence['values']): Refusal {
  return new Refusal('bad-input', { key, values });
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
