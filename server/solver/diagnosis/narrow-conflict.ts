import { groupBy } from '@/domain/names';
import type { Budget } from './budget';
import { type Clause, isPin, keyOf } from './clauses';
import { shrink } from './shrink';

/** From clauses that cannot hold together, a few that cannot either: whole rules go first, then their members. */
export async function narrowConflict(
  clauses: Clause[],
  suspects: Clause[],
  isImpossible: (kept: Clause[]) => boolean | Promise<boolean>,
  budget: Budget,
): Promise<Clause[]> {
  const suspected = new Set(suspects.map(keyOf));
  const suspectsLast = <Item>(items: Item[], clausesOf: (item: Item) => Clause[]): Item[] => {
    const isSuspect = (item: Item): boolean =>
      clausesOf(item).some((clause) => suspected.has(keyOf(clause)));
    return [...items.filter((item) => !isSuspect(item)), ...items.filter(isSuspect)];
  };
  // Nearly every proof rests on the rule against clashes, so it is the last to be tried.
  const given = clauses.filter((clause) => !isPin(clause) && clause.rule.kind === 'no-clashes');
  const groups = groupBy(
    clauses.filter((clause) => !given.includes(clause)),
    (clause) => (isPin(clause) ? null : clause.rule),
  );
  const rules = await shrink(
    suspectsLast([...groups.values()], (group) => group),
    (kept) => isImpossible([...given, ...kept.flat()]),
    budget,
  );
  let kept = rules.flat();
  for (const group of rules.filter(({ length }) => length > 1)) {
    const others = kept.filter((clause) => !group.includes(clause));
    const members = await shrink(
      suspectsLast(group, (clause) => [clause]),
      (some) => some.length > 0 && isImpossible([...given, ...others, ...some]),
      budget,
    );
    kept = [...others, ...members];
  }
  const needsGiven = given.length > 0 && (budget.isSpent || !(await isImpossible(kept)));
  return needsGiven ? [...kept, ...given] : kept;
}
