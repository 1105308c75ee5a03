import type { Conflict } from '@/domain/diagnosis';
import type { Timetable } from '@/domain/timetable';
import type { Budget } from './budget';
import { allClauses, type Clause, keepingOnly, type Premises } from './clauses';
import type { Obstacle } from './counting/obstacle';
import { narrowConflict } from './narrow-conflict';
import { askExactModel } from './proof';
import { shrink } from './shrink';
import { subterm } from './subterm';
import { countWithin, isRefutedByCounting, runTrial } from './trial';

/** Shares of what is left of the budget at each step. */
const SHARES = {
  search: 0.15,
  guess: 0.5,
  otherOrder: 0.3,
  confirmation: 0.4,
  proof: 0.6,
  eachProof: 0.4,
};

/** How long a search must fail for before a guess takes it for a proof; the second is the retry. */
const PATIENCES = [0.25, 1];

const FEW_CLASSES = 6;

export interface Proven {
  verdict: 'impossible';
  provenBy: Conflict['provenBy'];
  clauses: Clause[];
  /** Classes that are enough for the conflict, if fewer than all were found to be. */
  classIds?: string[];
}

export type Outcome = Proven | { verdict: 'possible' | 'undecided' };

export async function conflictOfCount(
  premises: Premises,
  { sentence, causes }: Obstacle,
  budget: Budget,
): Promise<Proven> {
  // It is shown under this reason, so it must not drift to another.
  const isImpossible = (kept: Clause[]): boolean =>
    countWithin(keepingOnly(premises, kept), budget).some(
      (found) => found.sentence.key === sentence.key,
    );
  const proven = isImpossible(causes) ? causes : allClauses(premises);
  const clauses = await narrowConflict(proven, [], isImpossible, budget);
  return { verdict: 'impossible', provenBy: 'counting', clauses };
}

/** A few classes and clauses that the search fails on. It proves nothing, but is quick to put to the proof. */
async function guessConflict(
  premises: Premises,
  suspects: Clause[],
  seemsImpossible: (premises: Premises) => boolean,
  budget: Budget,
): Promise<{ part: Premises } & Pick<Proven, 'clauses' | 'classIds'>> {
  const all = [...new Set(premises.model.instance.lessons.map(({ classId }) => classId))];
  const fails = (some: string[]): boolean =>
    some.length > 0 && seemsImpossible(subterm(premises, some));
  let classIds = fails(all) ? await shrink(all, fails, budget) : undefined;
  // A term may hold a plainer conflict as well, which dropping in another order would leave.
  if (classIds && classIds.length > FEW_CLASSES) {
    const others = await shrink(all.toReversed(), fails, budget.part(SHARES.otherOrder));
    if (others.length < classIds.length) classIds = others.toReversed();
  }
  const term = classIds ? subterm(premises, classIds) : premises;
  const clauses = await narrowConflict(
    allClauses(term),
    suspects,
    (kept) => seemsImpossible(keepingOnly(term, kept)),
    budget,
  );
  const isFewer = classIds !== undefined && classIds.length < all.length;
  return { part: keepingOnly(term, clauses), clauses, classIds: isFewer ? classIds : undefined };
}

/**
 * A proof for a whole term takes a second or more, and narrowing it takes dozens. So the search
 * does the narrowing, and the exact model is asked once, about the little that is left.
 */
export async function conflictBeyondCounting(
  premises: Premises,
  near: Timetable,
  suspects: Clause[],
  budget: Budget,
): Promise<Outcome> {
  if (runTrial(premises, near, budget.part(SHARES.search)).score.feasible)
    return { verdict: 'possible' };
  if (!budget.isTimed) return { verdict: 'undecided' };

  for (const patience of PATIENCES) {
    const guessing = budget.part(SHARES.guess);
    const seemsImpossible = (some: Premises): boolean =>
      isRefutedByCounting(some, guessing) ||
      (!runTrial(some, near, guessing, patience).score.feasible && !guessing.isSpent);
    const { part, ...guess } = await guessConflict(premises, suspects, seemsImpossible, guessing);
    if (isRefutedByCounting(part, budget))
      return { verdict: 'impossible', provenBy: 'counting', ...guess };
    const verdict = await askExactModel(part, budget.part(SHARES.confirmation));
    if (verdict === 'impossible') return { verdict, provenBy: 'exact-model', ...guess };
    if (verdict === 'undecided') break;
  }

  const verdict = await askExactModel(premises, budget.part(SHARES.proof));
  if (verdict !== 'impossible') return { verdict };
  const isImpossible = async (kept: Clause[]): Promise<boolean> => {
    const fewer = keepingOnly(premises, kept);
    if (runTrial(fewer, near, budget, PATIENCES[0]).score.feasible) return false;
    return (await askExactModel(fewer, budget.part(SHARES.eachProof))) === 'impossible';
  };
  const clauses = await narrowConflict(allClauses(premises), suspects, isImpossible, budget);
  return { verdict, provenBy: 'exact-model', clauses };
}
