import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { pairChecks } from '../rules/pair-checks';
import { lessonsIn } from '../rules/scope';
import { defineFact, holdersAmong } from './fact';

function setNames(setIds: string[], { studentSets }: Problem): { sets: string[] } {
  const sets = byId(studentSets);
  return { sets: setIds.map((id) => sets.get(id)?.name ?? '') };
}

/** A class does not meet while these student sets have lessons. Counts the pairs of lessons that overlap. */
export const avoidedSets = defineFact({
  kind: 'avoided-sets',
  of: 'classes',
  setting: 'avoidedSets',
  params: z.strictObject({ setIds: z.array(idSchema) }),
  values: ({ setIds }, problem) => setNames(setIds, problem),
  holders: ({ classes }) =>
    holdersAmong(classes, ({ avoidedSetIds: setIds }) => setIds.length > 0 && { setIds }),
  checks: (instance, scope, { setIds }) => {
    const { classOf, duration } = instance;
    const theirs = lessonsIn(instance, { of: 'studentSets', ids: setIds });
    const pairs = lessonsIn(instance, scope).flatMap((lesson) =>
      theirs
        .filter((other) => classOf[other] !== classOf[lesson] && instance.meet(lesson, other))
        .map((other): [number, number] => [lesson, other]),
    );
    return pairChecks(
      instance,
      pairs,
      { kind: 'avoided-sets', values: setNames(setIds, instance.problem) },
      (one, other) => (first, second) =>
        Number(first < second + duration[other] && second < first + duration[one]),
    );
  },
});
