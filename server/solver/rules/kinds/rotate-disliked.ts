import { z } from 'zod';
import { groupBy } from '@/domain/names';
import { LEVELS } from '@/domain/professor';
import { choiceCheck } from '../choice-checks';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';

/** Nobody is chosen again for a subject of last term's that they gave this level or a worse one. Counts the classes. */
export const rotateDisliked = defineRule({
  kind: 'rotate-disliked',
  scopes: ['professors'],
  params: z.strictObject({ level: z.enum(LEVELS).meta({ words: 'levels' }) }),
  checks: (instance, scope, { level }) => {
    const taught = ownersIn(instance, scope).flatMap((professor) =>
      instance.problem.professors[professor].previousSubjectIds.map((subjectId) => ({
        professor,
        subjectId,
      })),
    );
    const bySubject = groupBy(taught, ({ subjectId }) => subjectId);
    return instance.seats.flatMap((seat) => {
      const weary = (bySubject.get(instance.offeringOf(seat[0]).subjectId) ?? [])
        .map(({ professor }) => professor)
        .filter((professor) => instance.levelOf(professor, seat[0]) >= LEVELS.indexOf(level));
      return weary.length === 0
        ? []
        : choiceCheck(instance, seat, { kind: 'rotate-disliked' }, (professor) =>
            weary.includes(professor),
          );
    });
  },
});
