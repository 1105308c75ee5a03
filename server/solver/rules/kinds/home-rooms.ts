import { z } from 'zod';
import { takesIn } from '@/domain/rule';
import type { Check } from '@/server/solver/scoring/checks';
import { type Instance, lookUp } from '@/server/solver/model/instance';
import { idsParam } from '../params';
import { askedRooms, whenTaughtBy } from '../placement-checks';
import { preferredRooms } from './preferred-rooms';
import { defineRule } from '../rule-kind';
import { lessonsIn, ownersIn, PEOPLE_SCOPES } from '../scope';

const roomsParam = idsParam('rooms');

/** For each lesson, the rooms that rules prefer for it; null if an essential one settles the matter. */
function preferencesOf(instance: Instance): (number[] | null)[] {
  const preferences = instance.lessons.map((): number[] | null => []);
  for (const { kind, scope, params, tier, enabled } of instance.problem.rules) {
    if (kind !== preferredRooms.kind || !enabled) continue;
    const rooms = lookUp(instance.roomIndex, params.rooms as string[]);
    for (const lesson of lessonsIn(instance, scope)) {
      const earlier = preferences[lesson];
      preferences[lesson] = tier === 'essential' || !earlier ? null : [...earlier, ...rooms];
    }
  }
  return preferences;
}

/**
 * The lessons that a professor or a student set has alone are in its own rooms, unless a rule
 * prefers other rooms for them. Counts those that are elsewhere, or in no room.
 */
export const homeRooms = defineRule({
  kind: 'home-rooms',
  scopes: PEOPLE_SCOPES,
  params: z.strictObject({ rooms: roomsParam }),
  checks: (instance, scope, { rooms }) => {
    const home = lookUp(instance.roomIndex, rooms);
    const professors = scope.of === 'professors' ? ownersIn(instance, scope) : [];
    return instance.remember(preferencesOf).flatMap((preferred, lesson): Check | never[] => {
      if (!preferred || lesson >= instance.ownLessonCount) return [];
      const { studentSetIds, needsProfessor } = instance.lessons[lesson];
      const fixed = instance.fixedProfessors[lesson];
      const check = (): ReturnType<typeof askedRooms> =>
        askedRooms(instance, lesson, [...home, ...preferred], 'home-rooms');
      if (scope.of === 'studentSets')
        return studentSetIds.length === 1 && takesIn(scope, studentSetIds[0]) ? check() : [];
      if (needsProfessor) return fixed.length === 0 ? whenTaughtBy(professors, check()) : [];
      return fixed.length === 1 && professors.includes(fixed[0]) ? check() : [];
    });
  },
});
