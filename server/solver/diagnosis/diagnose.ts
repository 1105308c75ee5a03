import type { Conflict, Diagnosis } from '@/domain/diagnosis';
import type { Problem } from '@/domain/problem';
import { DEFAULT_WEIGHTS } from '@/domain/score';
import type { Timetable } from '@/domain/timetable';
import { compile } from '../scoring/compile';
import { someOf } from '../rules/wording';
import { Budget, type Effort } from './budget';
import { allClauses, describeClauses, distinct, type Premises } from './clauses';
import { findObstacles, premisesOf, reasonOf } from './count';
import { conflictBeyondCounting, conflictOfCount, type Proven } from './find-conflict';
import { brokenClauses } from './fit-easings';
import { findHiring } from './hiring';
import { Relaxer } from './relaxer';

/** Of the effort, the most that goes to the conflict; of what is left, to hiring. The relaxations get the rest. */
const SHARES = { counted: 0.3, beyondCounting: 0.7, hiring: 0.6 };

export interface Inquiry {
  /** Its pins bind. */
  from: Timetable;
  /** The best that a run found, if there was one: trials start there. */
  leastBad?: Timetable;
  /** Whether that run proved the term impossible. Its proof stands even if none is found here. */
  isProven?: boolean;
  effort: Effort;
}

function describeConflict(premises: Premises, { provenBy, clauses, classIds }: Proven): Conflict {
  const names = classIds?.map((id) => premises.model.instance.names.classes.get(id) ?? id);
  return {
    provenBy,
    requirements: describeClauses(premises, clauses),
    classes: names ? { key: 'diagnosis.evenFor', values: { classes: someOf(names) } } : null,
  };
}

/** Why a term has no timetable, if that can be proven within the effort, and what would give it one. */
export async function diagnose(
  problem: Problem,
  { from, leastBad = from, isProven, effort }: Inquiry,
): Promise<Diagnosis> {
  const budget = new Budget(effort);
  // Trials ask only what can be kept, so nobody's wishes for subjects weigh in them.
  const weights = { ...DEFAULT_WEIGHTS, preference: 0 };
  const premises = premisesOf(compile({ ...problem, weights }), from);
  const obstacles = findObstacles(premises);
  const broken = leastBad === from ? [] : brokenClauses(premises.model, leastBad);
  const finding =
    obstacles.length > 0
      ? await conflictOfCount(premises, obstacles[0], budget.part(SHARES.counted))
      : await conflictBeyondCounting(
          premises,
          leastBad,
          broken,
          budget.part(SHARES.beyondCounting),
        );
  const reasons = obstacles.map((obstacle) => reasonOf(premises, obstacle));
  if (finding.verdict === 'possible')
    return { verdict: 'possible', reasons, conflict: null, relaxations: [], hiring: null };

  const hiring = await findHiring(premises, leastBad, budget.part(SHARES.hiring));
  const relaxer = new Relaxer(premises, leastBad);
  if (finding.verdict !== 'impossible') {
    const relaxations = relaxer.relax(distinct([...broken, ...allClauses(premises)]), budget);
    const otherwise = isProven || hiring?.leastHours ? 'impossible' : 'undecided';
    const verdict = relaxer.isPossible ? 'possible' : otherwise;
    return {
      verdict,
      reasons,
      conflict: null,
      relaxations,
      hiring: relaxer.isPossible ? null : hiring,
    };
  }
  return {
    verdict: 'impossible',
    reasons,
    conflict: describeConflict(premises, finding),
    relaxations: relaxer.relax(finding.clauses, budget),
    hiring,
  };
}
