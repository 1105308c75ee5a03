import { z } from 'zod';
import { shiftOf } from '@/domain/clock';
import { hasWeekend, SATURDAY, weekdaysOf } from '@/domain/weekdays';
import { defineRule } from '../rule-kind';
import { lessonsIn } from '../scope';
import { startCheck } from '../start-checks';

/** A lesson with no fixed time stays out of the weekend, or out of all of it but Saturday morning. Counts the others. */
export const spareWeekend = defineRule({
  kind: 'spare-weekend',
  scopes: ['classes', 'studentSets'],
  params: z.strictObject({
    from: z.enum(['saturday-morning', 'saturday-afternoon']).meta({ words: 'weekendStarts' }),
  }),
  checks: (instance, scope, { from }) => {
    const { dayOf, periodOf, problem } = instance;
    if (!hasWeekend(problem.week)) return [];
    const weekdays = weekdaysOf(problem.week).map((weekday) => weekday ?? 0);
    const isMorning = problem.week.periods.map(
      (period) => (shiftOf(period) ?? 'morning') === 'morning',
    );
    const isSpared = (slot: number): boolean =>
      weekdays[dayOf[slot]] === SATURDAY
        ? from === 'saturday-morning' || !isMorning[periodOf[slot]]
        : weekdays[dayOf[slot]] > SATURDAY;
    return lessonsIn(instance, scope)
      .filter((lesson) => !instance.lessons[lesson].fixedStart)
      .map((lesson) =>
        startCheck(instance, lesson, { kind: 'spare-weekend' }, (start) =>
          instance.slotsFrom(lesson, start).some(isSpared),
        ),
      );
  },
});
