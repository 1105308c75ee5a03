import { LIMITS } from './limits';
import { byId } from './names';
import type { StudentSet } from './problem';
import { badInput } from './refusal';

type Nesting = Pick<StudentSet, 'id' | 'name' | 'subsetIds'>;

/** The leaves under each student set, by id. Refuses a set that contains itself. */
export function leavesOf(studentSets: readonly Nesting[]): Map<string, string[]> {
  const sets = byId(studentSets);
  const leaves = new Map<string, string[]>();
  const visit = (id: string, ancestors: string[]): string[] => {
    const known = leaves.get(id);
    const set = sets.get(id);
    if (known || !set) return known ?? [];
    if (ancestors.includes(id)) throw badInput('problem.subsetCycle', { name: set.name });
    if (ancestors.length >= LIMITS.subsetDepth) {
      throw badInput('problem.subsetsTooDeep', { name: set.name, limit: LIMITS.subsetDepth });
    }
    const below = set.subsetIds.flatMap((subset) => visit(subset, [...ancestors, id]));
    const found = below.length > 0 ? [...new Set(below)] : [id];
    leaves.set(id, found);
    return found;
  };
  for (const { id } of studentSets) visit(id, []);
  return leaves;
}

/** The sets that are no other set's subset. */
export function rootsOf<Item extends Nesting>(studentSets: readonly Item[]): Item[] {
  const subsets = new Set(studentSets.flatMap((set) => set.subsetIds));
  return studentSets.filter((set) => !subsets.has(set.id));
}
