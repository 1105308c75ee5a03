import { z } from 'zod';
import { LEVELS } from '@/domain/professor';
import { defineRule } from '../rule-kind';
import { ownersIn } from '../scope';
import { aboutOwner, classNames } from '../wording';

/** Nobody is chosen for a subject that they gave this level. Counts professors, not lessons. */
export const avoidLevel = defineRule({
  kind: 'avoid-level',
  scopes: ['professors'],
  params: z.strictObject({ level: z.enum(LEVELS).meta({ words: 'levels' }) }),
  checks: (instance, scope, { level }) =>
    ownersIn(instance, scope).map((professor) => {
      const avoided = LEVELS.indexOf(level);
      const cell = professor * LEVELS.length + avoided;
      const isAvoided = (lesson: number): boolean =>
        instance.levelOf(professor, lesson) === avoided;
      return {
        family: 'agenda',
        owner: professor,
        reads: 'load',
        shape: { is: 'any-ruled-out' },
        rulesOut: isAvoided,
        count: ({ loadByLevel }) => (loadByLevel[cell] > 0 ? 1 : 0),
        explain: (state) => {
          const lessons = state
            .lessonsOf(professor)
            .filter((lesson) => state.professor[lesson] === professor && isAvoided(lesson));
          const values = {
            ...aboutOwner(instance, professor),
            classes: classNames(instance, lessons),
            level: { key: `levels.${level}` },
          };
          return { sentence: { key: 'rules.avoid-level.broken', values }, lessons };
        },
      };
    }),
});
