import { breakPeriodsOf, shiftOf } from '@/domain/clock';
import { LIMITS } from '@/domain/limits';
import { groupBy } from '@/domain/names';
import { changeOfLength, soleSuccessors, successorsOf } from '@/domain/period-matching';
import type { Problem } from '@/domain/problem';
import { type MarkedSlot, MARKS } from '@/domain/professor';
import type { Rule } from '@/domain/rule';
import { type Period, type Slot, slotKey, type Week } from '@/domain/week';
import { closedSlotsOf } from './view';

function distinct<Item extends Slot>(slots: Item[]): Item[] {
  return [...groupBy(slots, slotKey).values()].map(([first]) => first);
}

/**
 * Finds a term's slots in another week by their clock times. A slot whose period is gone without a
 * successor is left as it is, for pruning to report.
 */
export class SlotCarrier {
  /** Whether any slot would move. Adding or removing a period moves none. */
  readonly moves: boolean;
  private readonly successors: Map<string, string[]>;
  private readonly remaining: Set<string>;
  /** Each period at a time that the week did not have, with the earlier ones of its shift, or else of the day. */
  private readonly newcomers: { id: string; peers: Period[] }[];

  constructor(before: Problem, { periods }: Week) {
    this.successors = successorsOf(before.week.periods, periods);
    this.remaining = new Set(periods.map(({ id }) => id));
    this.moves = [...this.successors].some(([id, ids]) =>
      ids.length === 0 ? this.remaining.has(id) : ids.join() !== id,
    );
    const breaks = breakPeriodsOf(before.week, closedSlotsOf(before));
    const open = before.week.periods.filter(({ id }) => !breaks.has(id));
    const heirs = new Set([...this.successors.values()].flat());
    this.newcomers = periods
      .filter(({ id }) => !heirs.has(id))
      .map((period) => {
        const ofShift = open.filter((other) => shiftOf(other) === shiftOf(period));
        return { id: period.id, peers: ofShift.length > 0 ? ofShift : open };
      });
  }

  starts<Item extends Slot>(slots: Item[]): Item[] {
    return distinct(slots.flatMap((slot) => this.successorsOf(slot).slice(0, 1)));
  }

  /** Slots that fill a whole shift or day go on filling it. */
  spans(slots: Slot[]): Slot[] {
    const given = new Set(slots.map(slotKey));
    const joining = [...new Set(slots.map(({ day }) => day))].flatMap((day) =>
      this.newcomers
        .filter(({ peers }) => peers.every(({ id }) => given.has(slotKey({ day, period: id }))))
        .map(({ id }) => ({ day, period: id })),
    );
    return distinct([...slots.flatMap((slot) => this.successorsOf(slot)), ...joining]);
  }

  /** A break never spreads to a period that holds teaching time. */
  breaks(slots: Slot[]): Slot[] {
    return [...groupBy(slots, ({ day }) => day)].flatMap(([day, ofDay]) =>
      soleSuccessors(this.successors, new Set(ofDay.map(({ period }) => period))).map((period) => ({
        day,
        period,
      })),
    );
  }

  /** Where two marks fall in one period, the stronger stands. */
  marks(marked: MarkedSlot[]): MarkedSlot[] {
    return distinct(
      MARKS.flatMap((mark) =>
        this.spans(marked.filter((slot) => slot.mark === mark)).map((slot) => ({ ...slot, mark })),
      ),
    );
  }

  private successorsOf<Item extends Slot>(slot: Item): Item[] {
    const ids = this.successors.get(slot.period) ?? [];
    if (ids.length === 0 && !this.remaining.has(slot.period)) return [slot];
    return ids.map((period) => ({ ...slot, period }));
  }
}

const SLOTS_ARE: Partial<Record<string, 'starts' | 'breaks'>> = {
  'preferred-starts': 'starts',
  'break-times': 'breaks',
};

function carriedRule(rule: Rule, carrier: SlotCarrier): Rule[] {
  const given = (rule.params.slots ?? []) as Slot[];
  if (given.length === 0) return [rule];
  const slots = carrier[SLOTS_ARE[rule.kind] ?? 'spans'](given);
  return slots.length === 0 ? [] : [{ ...rule, params: { ...rule.params, slots } }];
}

/** A break that was on every day is on the new days too. */
function withDailyBreaks(problem: Problem, { days }: Week): Problem {
  const added = days.filter(({ id }) => !problem.week.days.some((day) => day.id === id));
  if (added.length === 0) return problem;
  const rules = problem.rules.map((rule) => {
    if (rule.kind !== 'break-times') return rule;
    const slots = rule.params.slots as Slot[];
    const daily = [...breakPeriodsOf(problem.week, [{ scope: rule.scope, slots }])];
    const more = added.flatMap(({ id }) => daily.map((period) => ({ day: id, period })));
    return { ...rule, params: { ...rule.params, slots: [...slots, ...more] } };
  });
  return { ...problem, rules };
}

/** The term in another week, with its rules, answers and fixed times at the same times of day. */
export function carriedOver(before: Problem, week: Week): Problem {
  const problem = withDailyBreaks(before, week);
  const carrier = new SlotCarrier(problem, week);
  if (!carrier.moves) return { ...problem, week };
  return {
    ...problem,
    week,
    rules: problem.rules.flatMap((rule) => carriedRule(rule, carrier)),
    professors: problem.professors.map((professor) => ({
      ...professor,
      availability: carrier.marks(professor.availability),
    })),
    classes: problem.classes.map((offering) => ({
      ...offering,
      previousStarts: carrier.starts(offering.previousStarts),
    })),
    lessons: problem.lessons.map((lesson) => ({
      ...lesson,
      fixedStart: lesson.fixedStart && (carrier.starts([lesson.fixedStart]).at(0) ?? null),
    })),
  };
}

/** The parameters of rules that count periods. */
const IN_PERIODS = ['periods', 'gaps'];

/** Where the periods have another length than in `earlier`, lessons and limits keep theirs in hours. */
export function withSameHours(problem: Problem, earlier: Week): Problem {
  const { periods } = problem.week;
  const change = changeOfLength(earlier.periods, periods);
  if (!change) return problem;
  const scaled = (count: number): number => Math.ceil((count * change.before) / change.after);
  return {
    ...problem,
    lessons: problem.lessons.map((lesson) => ({
      ...lesson,
      duration: Math.min(periods.length, scaled(lesson.duration)),
    })),
    rules: problem.rules.map((rule) => {
      const counts = IN_PERIODS.filter((name) => name in rule.params).map(
        (name): [string, number] => {
          const count = scaled(Number(rule.params[name]));
          return [name, name === 'periods' ? Math.min(LIMITS.periodsPerDay, count) : count];
        },
      );
      return { ...rule, params: { ...rule.params, ...Object.fromEntries(counts) } };
    }),
  };
}
