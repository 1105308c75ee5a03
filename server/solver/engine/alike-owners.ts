import { groupBy } from '@/domain/names';
import type { Model } from '../scoring/compile';

/**
 * Leaves with the same lessons and the same rules always score alike, and a school can have
 * thousands. The first of each such group weighs as much as the group; the rest weigh 0.
 */
export function weighAlikeOwners({ instance, rules }: Model): Int32Array {
  const rulesOf = instance.owners.map((): number[] => []);
  rules.forEach(({ checks }, rule) => {
    for (const check of checks)
      if ('owner' in check && rulesOf[check.owner].at(-1) !== rule) rulesOf[check.owner].push(rule);
  });
  const likeness = (owner: number): string | number =>
    instance.owners[owner].kind === 'students'
      ? `${String(instance.lessonsOpenTo(owner))} ${String(rulesOf[owner])}`
      : owner;
  const weights = new Int32Array(instance.owners.length);
  for (const group of groupBy(instance.owners.keys(), likeness).values())
    weights[group[0]] = group.length;
  return weights;
}
