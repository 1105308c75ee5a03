import type { Problem } from '@/domain/problem';

/** A large term and what is compiled from it take tens of megabytes. */
const MOST_KEPT = 6;

const kept = new Map<string, { stamp: string; problem: Promise<Problem> }>();

/** Keeps one version of each term or run, and forgets the one that was used longest ago. */
export function keepProblem(id: string, stamp: string, problem: Promise<Problem>): void {
  kept.delete(id);
  kept.set(id, { stamp, problem });
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
}

/** After an erasure: what is out of date is never handed out, but must not linger either. */
export function forgetProblems(): void {
  kept.clear();
}

/** Equal stamps must mean equal contents. Callers share what they get, so none may change it. */
export async function recentProblem(
  id: string,
  stamp: string,
  load: () => Promise<Problem>,
): Promise<Problem> {
  const known = kept.get(id);
  // Another request's read can fail for reasons of its own.
  const problem = known?.stamp === stamp ? known.problem.catch(load) : load();
  keepProblem(id, stamp, problem);
  return problem;
}
