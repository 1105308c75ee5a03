import { COST_TOLERANCE, type Score } from './score';
import type { Sentence } from './sentence';

/** What the exact model has shown about a term. All of it is given the pins. */
export interface Proof {
  /** `open`: there may be a bound, but no timetable is known to meet it. Only release 0.1.0's runs are `too-large`. */
  verdict: 'open' | 'optimal' | 'impossible' | 'too-large' | 'failed';
  /** No feasible timetable costs less. */
  bound: number | null;
  /** The kinds of the rules that the bound takes no account of. */
  leftOut: string[];
  hasPins: boolean;
  /** Parts of the cost that every timetable has, if any are known. */
  unavoidable?: Sentence[];
}

/** A moment at which a run's bound rose. */
export interface BoundPoint {
  seconds: number;
  bound: number;
}

export interface RunProof extends Proof {
  points: BoundPoint[];
}

/** A proof in words, beside the best timetable so far. Nothing while there is nothing to tell. */
export function describeProof(
  { verdict, bound, leftOut, hasPins, unavoidable = [] }: Proof,
  score: Score,
): Sentence[] {
  const pins = String(hasPins);
  if (verdict !== 'open')
    return [
      { key: `proof.${verdict}`, values: { pins } },
      ...(verdict === 'optimal' ? unavoidable : []),
    ];
  if (bound === null) return [];
  // Rounded outwards, so that what is said stays true.
  const values = {
    pins,
    bound: Math.floor((bound + COST_TOLERANCE) * 100) / 100,
    gap: Math.ceil((score.cost - bound - COST_TOLERANCE) * 100) / 100,
  };
  const rules = leftOut.map((kind) => ({ key: `rules.${kind}.title` }));
  return [
    { key: score.feasible ? 'proof.gap' : 'proof.bound', values },
    ...(rules.length > 0 ? [{ key: 'proof.leftOut', values: { rules } }] : []),
    ...unavoidable,
  ];
}
