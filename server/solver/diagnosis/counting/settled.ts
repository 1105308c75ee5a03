import { groupBy } from '@/domain/names';
import { findBreaches } from '@/server/solver/scoring/assess';
import { emptyAssignment } from '@/server/solver/model/assignment';
import type { Check } from '@/server/solver/scoring/checks';
import { freshState } from '@/server/solver/model/fresh-state';
import { NONE } from '@/server/solver/model/instance';
import { isVirtual } from '@/server/solver/rules/virtual-rooms';
import { aboutOwner, lessonNames } from '@/server/solver/rules/wording';
import { type Clause, clauseOfCheck, isPin } from '../clauses';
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

function nameOfBreach(causes: Clause[]): string {
  if (causes.some(isPin)) return 'pinsClash';
  const isFixed = causes.some((cause) => !isPin(cause) && cause.rule.kind === 'fixed-time');
  return isFixed ? 'fixedTimesClash' : 'noOtherPlace';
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
      // Two long lessons clash in each of their periods.
      for (const [{ sentence, lessons }] of groupBy(
        findBreaches(instance, state, check),
        (breach) => breach.lessons.join(),
      ).values()) {
        const owner = 'owner' in check ? check.owner : undefined;
        const isRelation = check.family === 'relation';
        const readsProfessor = isRelation && check.reads?.includes('professor');
        // A rule on someone's week may look beyond the lessons that it names.
        const weighed = check.family === 'agenda' ? state.lessonsOf(check.owner) : lessons;
        const causes = (isRelation ? check.lessons : weighed).flatMap((lesson) => [
          ...(readsProfessor ? (professors[lesson]?.causes ?? []) : []),
          ...(settled.start[lesson] === NONE
            ? []
            : [
                ...starts[lesson].causes,
                ...(owner === undefined ? [] : options.whyTheirs(owner, lesson)),
              ]),
        ]);
        yield obstacle(nameOfBreach(causes), { breach: sentence }, [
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
      if (first === second || !instance.meet(first, second)) continue;
      const others = new Set(options.sureOwners(second));
      const owner = options
        .sureOwners(first)
        .find((one) => others.has(one) && !isVirtual(instance, one));
      if (owner === undefined) continue;
      yield obstacle(
        instance.leadOf[second] === first ? 'noCoProfessor' : 'tiedClash',
        {
          ...aboutOwner(instance, owner),
          lessons: [...new Set(lessonNames(instance, check.lessons))],
        },
        [
          rule.kind === 'co-teaching' ? clauseOfCheck(instance, rule, check) : { rule },
          ...limits.noClashes,
          ...check.lessons.flatMap((lesson) => options.whyTheirs(owner, lesson)),
        ],
      );
    }
}
