import { z } from 'zod';
import { lookUp } from '@/server/solver/model/instance';
import { choiceCheck } from '../choice-checks';
import { defineRule } from '../rule-kind';
import { lessonsIn } from '../scope';

/** A class keeps last term's professors, if any is still active. Counts the others that are chosen. */
export const keepProfessors = defineRule({
  kind: 'keep-professors',
  scopes: ['classes'],
  params: z.strictObject({}),
  checks: (instance, scope) => {
    const covered = new Set(lessonsIn(instance, scope));
    return instance.seats
      .filter(([lesson]) => covered.has(instance.leadOf[lesson]))
      .flatMap((seat) => {
        const fixed = instance.fixedProfessors[instance.leadOf[seat[0]]];
        const previous = lookUp(
          instance.professorIndex,
          instance.offeringOf(seat[0]).previousProfessorIds,
        ).filter(
          (professor) =>
            instance.problem.professors[professor].active && !fixed.includes(professor),
        );
        if (previous.length === 0) return [];
        const values = { previous: previous.map((professor) => instance.owners[professor].name) };
        return choiceCheck(
          instance,
          seat,
          { kind: 'keep-professors', values },
          (professor) => !previous.includes(professor),
        );
      });
  },
});
