import { z } from 'zod';
import { openSharesOf } from '@/domain/teaching-hours';
import { pairChecks } from '../rules/pair-checks';
import { lessonsIn } from '../rules/scope';
import { defineFact, holdersAmong } from './fact';

/** A lesson's companions start with it. No stored timetable can break this; it tells the exact model. */
export const coTeaching = defineFact({
  kind: 'co-teaching',
  of: 'classes',
  setting: null,
  params: z.strictObject({}),
  holders: ({ classes }) => holdersAmong(classes, (offering) => openSharesOf(offering) > 1 && {}),
  checks: (instance, scope) =>
    pairChecks(
      instance,
      lessonsIn(instance, scope).flatMap((lead) =>
        (instance.companions.get(lead) ?? []).map((companion): [number, number] => [
          lead,
          companion,
        ]),
      ),
      { kind: 'co-teaching' },
      () => (first, second) => Number(first !== second),
    ).map((check) => ({ ...check, tiesStarts: true })),
});
