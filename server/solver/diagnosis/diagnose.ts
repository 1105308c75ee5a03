import type { Conflict, Diagnosis } from '@/domain/diagnosis';
import type { Problem } from '@/domain/problem';
import { DEFAULT_WEIGHTS } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import { compile } from '../compile';
import { Budget, type Effort } from './budget';
import {
  type Clause,
  clausesOfRule,
  describeClauses,
  distinct,
  keepingOnly,
  pinsIn,
  type Premises,
} from './clauses';
import { narrowConflict } from './conflict';
import { findObstacles, premisesOf, reasonOf } from './count';
import type { Obstacle } from './counting/obstacle';
import { brokenClauses } from './fit-easings';
import { askExactModel } from './proof';
import { Relaxer } from './relaxer';
import { isRefutedByCounting, runTrial } from './trial';

/** Shares of what is left at each step; the relaxations get the rest. */
const SHARES = { search: 0.1, proof: 0.4, narrowing: 0.6, eachProof: 0.3 };

/** Most sets of fewer rules are kept with ease; for the others the exact model is asked. */
const GLANCE = 0.2;

export interface Inquiry {
  /** Its pins bind. */
  from: Timetable;
  /** The best that a run found, if there was one: trials start there. */
  leastBad?: Timetable;
  effort: Effort;
}

type Finding =
  | { verdict: 'possible' | 'undecided' }
  | { verdict: 'impossible'; provenBy: Conflict['provenBy']; clauses: Clause[] };

function allClauses({ model: { instance, rules }, from }: Premises): Clause[] {
  return [...pinsIn(from), ...rules.flatMap(({ rule }) => clausesOfRule(instance, rule))];
}

async function fromCounting(
  premises: Premises,
  { causes }: Obstacle,
  budget: Budget,
): Promise<Finding> {
  const isImpossible = (kept: Clause[]): boolean =>
    isRefutedByCounting(keepingOnly(premises, kept), budget);
  const proven = isImpossible(causes) ? causes : allClauses(premises);
  const clauses = await narrowConflict(proven, [], isImpossible, budget.part(SHARES.proof));
  return { verdict: 'impossible', provenBy: 'counting', clauses };
}

async function beyondCounting(
  premises: Premises,
  near: Timetable,
  broken: Clause[],
  budget: Budget,
): Promise<Finding> {
  if (runTrial(premises, near, budget.part(SHARES.search)).score.feasible)
    return { verdict: 'possible' };
  const verdict = await askExactModel(premises, budget.part(SHARES.proof));
  if (verdict !== 'impossible') return { verdict };
  const narrowing = budget.part(SHARES.narrowing);
  const isImpossible = async (kept: Clause[]): Promise<boolean> => {
    const fewer = keepingOnly(premises, kept);
    if (isRefutedByCounting(fewer, narrowing)) return true;
    if (runTrial(fewer, near, narrowing, GLANCE).score.feasible) return false;
    return (await askExactModel(fewer, narrowing.part(SHARES.eachProof))) === 'impossible';
  };
  const clauses = await narrowConflict(allClauses(premises), broken, isImpossible, narrowing);
  return { verdict, provenBy: 'exact-model', clauses };
}

/** Why a term has no timetable, if that can be proven within the effort, and what would give it one. */
export async function diagnose(
  problem: Problem,
  { from, leastBad = from, effort }: Inquiry,
): Promise<Diagnosis> {
  const budget = new Budget(effort);
  // Trials ask only what can be kept, so nobody's wishes for subjects weigh in them.
  const weights = { ...DEFAULT_WEIGHTS, preference: 0 };
  const premises = premisesOf(compile({ ...problem, weights }), from);
  const obstacles = findObstacles(premises);
  const broken = leastBad === from ? [] : brokenClauses(premises.model, leastBad);
  const finding =
    obstacles.length > 0
      ? await fromCounting(premises, obstacles[0], budget)
      : await beyondCounting(premises, leastBad, broken, budget);
  const reasons = obstacles.map((obstacle) => reasonOf(premises, obstacle));
  if (finding.verdict === 'possible')
    return { verdict: 'possible', reasons, conflict: null, relaxations: [] };

  const relaxer = new Relaxer(premises, leastBad);
  if (finding.verdict !== 'impossible') {
    const relaxations = relaxer.relax(distinct([...broken, ...allClauses(premises)]), budget);
    const verdict = relaxer.isPossible ? 'possible' : 'undecided';
    return { verdict, reasons, conflict: null, relaxations };
  }
  const { provenBy, clauses } = finding;
  return {
    verdict: 'impossible',
    reasons,
    conflict: { provenBy, requirements: describeClauses(premises, clauses) },
    relaxations: relaxer.relax(clauses, budget),
  };
}
