import { z } from 'zod';
import { hoursOf } from '@/domain/clock';
import { COST_TOLERANCE } from '@/domain/score';
import { groupsIn } from '../rules/scope';
import { startCheck } from '../rules/start-checks';
import { defineFact, holdersAmong } from './fact';

/**
 * Where periods count as different hours, a lesson is in periods that give its part of the class's.
 * Counts those that are not. Hours that no periods could give are a credit, and bind nothing.
 */
export const classHours = defineFact({
  kind: 'class-hours',
  of: 'classes',
  setting: 'hours',
  params: z.strictObject({}),
  holders: ({ week, classes }) =>
    new Set(week.periods.map(hoursOf)).size === 1
      ? []
      : holdersAmong(classes, ({ hours }) => hours !== null && {}),
  checks: (instance, scope) => {
    const { periodOf, duration, lessons, problem } = instance;
    const hours = problem.week.periods.map(hoursOf);
    return groupsIn(instance, scope).flatMap((members) => {
      if (members.some((lesson) => lessons[lesson].fixedStart)) return [];
      const periods = members.reduce((sum, lesson) => sum + duration[lesson], 0);
      const perPeriod = (instance.offeringOf(members[0]).hours ?? 0) / periods;
      const isRight = hours.map((own) => Math.abs(own - perPeriod) < COST_TOLERANCE);
      if (!isRight.includes(true)) return [];
      return members.map((lesson) =>
        startCheck(
          instance,
          lesson,
          { kind: 'class-hours', values: { hours: perPeriod * duration[lesson] } },
          (start) =>
            isRight.slice(periodOf[start], periodOf[start] + duration[lesson]).includes(false),
        ),
      );
    });
  },
});
