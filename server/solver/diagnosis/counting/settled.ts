import { findBreaches } from '@/server/solver/assess';
import { emptyAssignment } from '@/server/solver/assignment';
import type { Check } from '@/server/solver/checks';
import { freshState } from '@/server/solver/fresh-state';
import { NONE } from '@/server/solver/instance';
import { aboutOwner, lessonNames } from '@/server/solver/rules/wording';
import { clauseOfCheck, isPin } from '../clauses';
import { type Obstacle, obstacle } from './obstacle';
import type { Options } from './options';

/** Whether what the check counts in part of a timetable is still there in any whole one. */
function onlyGrows(check: Check): boolean {
  if (check.family === 'clash') return true;
  if (check.family === 'pool') return check.lessons !== 'in-lab';
  if (check.family === 'agenda') return !check.mendedByMore && check.reads !== 'load';
  if (check.family !== 'relation' || check.mendedByMore) return false;
  return (check.reads ?? []).every((aspect) => aspect === 'start' || aspect === 'professor');
}

/** Rules that are broken by what is pinned, or has only one place left. */
export function* settledBreaches(options: Options): Iterable<Obstacle> {
  const { instance, model, starts, professors, rooms } = options;
  if (starts.every(({ only }) => only === undefined)) return;
  const settled = emptyAssignment(instance);
  for (const lesson of instance.lessons.keys()) {
    settled.start[lesson] = starts[lesson].only ?? NONE;
    settled.professor[lesson] = professors[lesson]?.only ?? NONE;
    settled.room[lesson] = rooms[lesson].only ?? NONE;
  }
  const state = freshState(instance, settled);
  for (const { rule, checks } of model.rules)
    for (const check of checks.filter(onlyGrows))
      for (const { sentence, lessons } of findBreaches(instance, state, check)) {
        const owner = 'owner' in check ? check.owner : undefined;
        const isRelation = check.family === 'relation';
        const readsProfessor = isRelation && check.reads?.includes('professor');
        // A rule on someone's week may look beyond the lessons that it names.
        const weighed = check.family === 'agenda' ? state.lessonsOf(check.owner) : lessons;
        const causes = (isRelation ? check.lessons : weighed)
          .filter((lesson) => settled.start[lesson] !== NONE)
          .flatMap((lesson) => [
            ...starts[lesson].causes,
            ...(owner === undefined ? [] : options.whyTheirs(owner, lesson)),
            ...(readsProfessor ? (professors[lesson]?.causes ?? []) : []),
          ]);
        yield obstacle(causes.some(isPin) ? 'pinsClash' : 'noOtherPlace', { breach: sentence }, [
          clauseOfCheck(instance, rule, check),
          ...causes,
        ]);
      }
}

/** Lessons that must start together, and share a professor, students or a room. */
export function* tiedClashes(options: Options): Iterable<Obstacle> {
  const { instance, model, limits } = options;
  if (limits.noClashes.length === 0) return;
  for (const { rule, checks } of model.rules)
    for (const check of checks) {
      if (check.family !== 'relation' || !check.tiesStarts) continue;
      const [first, second] = check.lessons;
      if (first === second) continue;
      const others = new Set(options.sureOwners(second));
      const owner = options.sureOwners(first).find((one) => others.has(one));
      if (owner === undefined) continue;
      yield obstacle(
        'tiedClash',
        { ...aboutOwner(instance, owner), lessons: lessonNames(instance, check.lessons) },
        [
          { rule },
          ...limits.noClashes,
          ...check.lessons.flatMap((lesson) => options.whyTheirs(owner, lesson)),
        ],
      );
    }
}
