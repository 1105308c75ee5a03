import { randomId } from '@/components/app/random-id';
import { blankClass, blankStudentSet } from '@/domain/blanks';
import type { Class, StudentSet } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { splitOf } from '@/domain/written/split';
import type { WorkingSetup } from '../table/working-setup';
import { heldLessons, newLesson, weeklyHours } from './class-lessons';
import { writeHours } from './class-times';
import { named } from './find-named';

export interface LabPlan {
  theoryHours: number;
  labHours: number;
  groups: number;
}

function letterOf(group: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + group);
}

/** The first groups take the odd students. */
function partOf(whole: number, group: number, groups: number): number {
  return Math.ceil((whole - group) / groups);
}

/** A set's subsets, if they are as many as the groups; new ones, if it has none. */
function subsetsOf(set: StudentSet, groups: number, setup: WorkingSetup): string[] {
  const { subsetIds, name, programme, size } = set;
  if (subsetIds.length === groups) return subsetIds;
  if (subsetIds.length > 0)
    throw badInput('labGroups.otherSubsets', { name, count: subsetIds.length });
  const ids = Array.from({ length: groups }, (_, group) => {
    const own = `${name} ${letterOf(group)}`;
    const known = named(setup, 'studentSets', own);
    if (known) return known.id;
    const id = randomId();
    setup.putNamed('studentSets', {
      ...blankStudentSet(),
      id,
      name: own,
      programme,
      size: Math.max(0, partOf(size, group, groups)),
    });
    return id;
  });
  setup.putNamed('studentSets', { ...set, subsetIds: ids });
  return ids;
}

/** Keeps a class as the theory, for everyone, and adds a class in the laboratory for each group of its students. */
export function addLabGroups(
  theory: Class,
  { theoryHours, labHours, groups }: LabPlan,
  setup: WorkingSetup,
): void {
  const model = heldLessons(theory, setup).at(0);
  const sets = (model?.studentSetIds ?? []).flatMap((id) => setup.get('studentSets', id) ?? []);
  if (sets.length === 0) throw badInput('labGroups.noStudents');
  const subsets = sets.map((set) => subsetsOf(set, groups, setup));
  const seats = theory.seats ?? model?.size ?? null;
  const together = { ...theory, needsLab: false, features: theory.needsLab ? [] : theory.features };
  setup.putClass(together);
  if (theoryHours !== weeklyHours(theory, setup))
    writeHours(String(theoryHours), together, setup, {});
  for (let group = 0; group < groups; group++) {
    const id = randomId();
    const { subjectId, codes, weeks, avoidedSetIds } = theory;
    const name = theory.name + letterOf(group);
    if (setup.all('classes').some((other) => other.subjectId === subjectId && other.name === name))
      throw badInput('labGroups.alreadyThere', { name });
    setup.putClass(
      {
        ...blankClass(),
        ...{ id, name, subjectId, codes, weeks, avoidedSetIds },
        hours: labHours,
        seats: seats === null ? null : Math.max(0, partOf(seats, group, groups)),
        needsLab: true,
        features: theory.needsLab ? theory.features : [],
      },
      splitOf(labHours, setup.opened.week).map((duration) => ({
        ...newLesson(id, setup),
        duration,
        studentSetIds: [...new Set(subsets.map((own) => own[group]))],
      })),
    );
  }
}
