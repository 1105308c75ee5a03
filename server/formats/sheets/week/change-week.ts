import { usualHoursOf } from '@/domain/clock';
import type { Problem } from '@/domain/problem';
import { type Period, type Slot, slotKey, type Week } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';
import { slotsOfRule } from '@/server/solver/parse-problem';

function overlap(old: Period, period: Period): boolean {
  if (!old.startsAt || !old.endsAt || !period.startsAt || !period.endsAt)
    return old.name === period.name;
  return old.startsAt < period.endsAt && period.startsAt < old.endsAt;
}

/** The term in another week. Marks, rules and fixed times follow the clock, and lessons keep their hours. */
export function withWeek(problem: Problem, week: Week): Problem {
  const old = problem.week;
  const [before, after] = [weekdaysOf(old), weekdaysOf(week)];
  const days = new Map(
    old.days.map(({ id }, day) => [
      id,
      week.days.find((other, at) => (before[day] ? after[at] === before[day] : other.id === id))
        ?.id,
    ]),
  );
  const periods = new Map(
    old.periods.map((period) => [
      period.id,
      week.periods.filter((other) => other === period || overlap(period, other)),
    ]),
  );
  const moved = <Marked extends Slot>(slots: Marked[]): Marked[] => {
    const all = slots.flatMap((slot) => {
      const day = days.get(slot.day);
      return day
        ? (periods.get(slot.period) ?? []).map(({ id }) => ({ ...slot, day, period: id }))
        : [];
    });
    return [...new Map(all.map((slot) => [slotKey(slot), slot])).values()];
  };
  const startsOf = (slots: Slot[]): Slot[] => [
    ...new Map(
      slots.flatMap((slot) => moved([slot]).slice(0, 1)).map((slot) => [slotKey(slot), slot]),
    ).values(),
  ];
  const scale = usualHoursOf(old.periods) / usualHoursOf(week.periods);
  const keepsPeriods = old.periods === week.periods;
  return {
    ...problem,
    week,
    professors: problem.professors.map((professor) => ({
      ...professor,
      availability: moved(professor.availability),
    })),
    classes: problem.classes.map((offering) => ({
      ...offering,
      previousStarts: startsOf(offering.previousStarts),
    })),
    lessons: problem.lessons.map((lesson) => {
      const duration = Math.min(week.periods.length, Math.ceil(lesson.duration * scale));
      const start = startsOf(lesson.fixedStart ? [lesson.fixedStart] : []).at(0);
      const fits =
        week.periods.findIndex(({ id }) => id === start?.period) + duration <= week.periods.length;
      return { ...lesson, duration, fixedStart: start && fits ? start : null };
    }),
    rules: problem.rules.flatMap((rule) => {
      const slots = slotsOfRule(rule);
      if (slots.length === 0) return rule;
      // A break on every day is lunch, for which the new periods leave a gap.
      const isLunch =
        rule.kind === 'break-times' &&
        !keepsPeriods &&
        new Set(slots.map(({ day }) => day)).size === old.days.length;
      const kept = isLunch ? [] : moved(slots);
      return kept.length === 0 ? [] : { ...rule, params: { ...rule.params, slots: kept } };
    }),
  };
}
