import { LIMITS } from './limits';
import { byId } from './names';
import type { StudentSet } from './problem';
import { badInput } from './refusal';
import { type Shift, SHIFTS } from './week';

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

/** Each set's shifts, by id: its own, or else all of its parents'. None means any time. */
export function shiftsOfSets(
  studentSets: readonly Pick<StudentSet, 'id' | 'subsetIds' | 'shifts'>[],
): Map<string, Shift[]> {
  const shifts = new Map(studentSets.map((set) => [set.id, set.shifts]));
  const sets = byId(studentSets);
  const handDown = (id: string, given: Shift[]): void => {
    for (const subset of sets.get(id)?.subsetIds ?? []) {
      if (sets.get(subset)?.shifts.length !== 0) continue;
      const inherited = [...(shifts.get(subset) ?? []), ...given];
      shifts.set(
        subset,
        SHIFTS.filter((shift) => inherited.includes(shift)),
      );
      handDown(subset, given);
    }
  };
  for (const set of studentSets) if (set.shifts.length > 0) handDown(set.id, set.shifts);
  return shifts;
}
