import { withIdsByClock } from '@/domain/period-matching';
import type { Problem } from '@/domain/problem';
import { type Slot, slotKey, slotPositions, type Week } from '@/domain/week';
import { carriedOver, withSameHours } from '@/server/solver/problem/carry-over';
import { slotsOfRule } from '@/server/solver/problem/parse-problem';

/** The term in another week, less whatever was at a time that it no longer has. Drafts keep their times of day. */
export function withWeek(problem: Problem, wanted: Week): Problem {
  const week = { ...wanted, periods: withIdsByClock(problem.week.periods, wanted.periods) };
  const carried = withSameHours(carriedOver(problem, week), problem.week);
  const positions = slotPositions(week);
  const remains = (slot: Slot): boolean => positions.has(slotKey(slot));
  const fits = (start: Slot, duration: number): boolean =>
    remains(start) &&
    week.periods.findIndex(({ id }) => id === start.period) + duration <= week.periods.length;
  return {
    ...carried,
    professors: carried.professors.map((professor) => ({
      ...professor,
      availability: professor.availability.filter(remains),
    })),
    classes: carried.classes.map((offering) => ({
      ...offering,
      previousStarts: offering.previousStarts.filter(remains),
    })),
    lessons: carried.lessons.map((lesson) =>
      !lesson.fixedStart || fits(lesson.fixedStart, lesson.duration)
        ? lesson
        : { ...lesson, fixedStart: null },
    ),
    rules: carried.rules.flatMap((rule) => {
      const slots = slotsOfRule(rule);
      if (slots.every(remains)) return rule;
      return slots.some(remains)
        ? { ...rule, params: { ...rule.params, slots: slots.filter(remains) } }
        : [];
    }),
  };
}
