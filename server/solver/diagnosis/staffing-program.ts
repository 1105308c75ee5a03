import type { Highs } from 'highs';
import { groupBy } from '@/domain/names';
import { LEVELS } from '@/domain/professor';
import { Program, type Sum, sumOf as sumOfColumns } from '../exact/program';
import { runHighs } from '../exact/run-highs';
import { ownersIn } from '../rules/scope';
import type { Budget } from './budget';
import { commonDivisor, hourTally, lessonTally, openPeriodsOf, type Tally } from './counting/hands';
import type { Options } from './counting/options';
import { sumOf } from './counting/shortfall';
import { bySpan, windowsOf } from './counting/windows';

/** Without a clock, HiGHS is stopped after so many of its pauses, so that the answer repeats. */
const MOST_PAUSES = 2000;
/** On a busy machine, less would go on starting up. */
const LEAST_SECONDS = 2;
/** Of the least step in hours: what all tie-breaks add up to at most, and how near the bound is near enough. */
const TIE_BREAKS = 0.4;
const GAP = 0.5;

export interface Staffing {
  /** No timetable leaves fewer hundredths of an hour vacant. Infinity if no vacancies would do. */
  bound: number;
  /** The vacancies of the best assignment found. */
  classIds?: string[];
}

/**
 * Who teaches what, as an assignment problem in which a class may be left vacant. It knows of time
 * only how many periods each shift has, and the lessons that have just one start; so its optimum
 * is a lower bound, and is the answer once a timetable is found for it.
 */
export class StaffingProgram {
  private readonly program = new Program();
  /** For each seat, a column for each professor who could take it. */
  private readonly takes: Map<number, number>[];
  private readonly vacant = new Map<string, number>();
  private readonly hours: Tally;
  private readonly step: number;

  constructor(
    private readonly options: Options,
    /** The same with every class vacant: what it says of times holds whoever teaches. */
    private readonly times: Options,
    canBeVacant: Set<string>,
  ) {
    const { instance, professors } = options;
    this.hours = hourTally(options);
    this.step = Math.max(1, this.hours.amounts.reduce(commonDivisor, 0));
    this.takes = instance.seats.map(
      ([lesson]) => new Map(professors[lesson]?.values.map((one) => [one, this.program.binary()])),
    );
    this.addClasses(canBeVacant);
    for (const tally of [this.hours, lessonTally(options)]) this.addLoads(tally);
    this.addSubjects();
    if (options.limits.noClashes.length > 0) this.addTimes();
  }

  solve(highs: Highs, budget: Budget): Staffing {
    const { step } = this;
    let pauses = 0;
    const { bound, values } = runHighs(highs, this.program, {
      seconds: Math.max(LEAST_SECONDS, budget.secondsLeft),
      ceiling: Infinity,
      gap: GAP * step,
      onBound: () => undefined,
      onSolution: () => undefined,
      shouldStop: () => !budget.isTimed && ++pauses > MOST_PAUSES,
    });
    return {
      bound: Math.max(0, Math.ceil(bound / step - TIE_BREAKS) * step),
      classIds:
        values && [...this.vacant].flatMap(([id, column]) => (values[column] > 0.5 ? id : [])),
    };
  }

  private addClasses(canBeVacant: Set<string>): void {
    const { program, takes, hours, step } = this;
    const { instance } = this.options;
    const classes = groupBy(
      takes.keys(),
      (seat) => instance.lessons[instance.seats[seat][0]].classId,
    );
    for (const [classId, seats] of classes) {
      const vacancy = sumOfColumns(canBeVacant.has(classId) ? [program.binary()] : []);
      for (const [column] of vacancy) this.vacant.set(classId, column);
      for (const seat of seats)
        program.equal([...sumOfColumns(takes[seat].values()), ...vacancy], 1);
      // At a tie, the class that nobody is keen on goes.
      const levels = [...takes[seats[0]].keys()].map((one) =>
        instance.levelOf(one, instance.seats[seats[0]][0]),
      );
      const keenness = 1 - Math.min(LEVELS.length - 1, ...levels) / LEVELS.length;
      const tieBreak = (0.99 * TIE_BREAKS * step * keenness) / classes.size;
      program.charge(sumOf(seats, (seat) => hours.amounts[seat]) + tieBreak, vacancy);
    }
  }

  /** The professor's seats, each weighed. */
  private takenBy(professor: number, seats: number[], weightOf: (seat: number) => number): Sum {
    return seats.flatMap((seat): Sum => {
      const column = this.takes[seat].get(professor);
      return column === undefined ? [] : [[column, weightOf(seat)]];
    });
  }

  private addLoads({ hands, amounts }: Tally): void {
    hands.forEach(({ seats, owed, spare }, professor) => {
      if (owed > 0 || spare.value < Infinity)
        this.program.between(
          owed,
          this.takenBy(professor, seats, (seat) => amounts[seat]),
          spare.value,
        );
    });
  }

  private addSubjects(): void {
    const { program, hours } = this;
    const { instance, model } = this.options;
    for (const { rule } of model.rules.filter((one) => one.rule.kind === 'max-subjects'))
      for (const professor of ownersIn(instance, rule.scope)) {
        const named = instance
          .lessonsOpenTo(professor)
          .filter((lesson) => instance.fixedProfessors[lesson].includes(professor));
        const fixed = new Set(named.map((lesson) => instance.subjectOf[lesson]));
        const bySubject = groupBy(
          hours.hands[professor].seats,
          (seat) => instance.subjectOf[instance.seats[seat][0]],
        );
        const taught = [...bySubject].flatMap(([subject, seats]) => {
          if (fixed.has(subject)) return [];
          const teaches = program.binary();
          for (const taken of this.takenBy(professor, seats, () => 1))
            program.atMost([taken, [teaches, -1]], 0);
          return teaches;
        });
        program.atMost(sumOfColumns(taught), Number(rule.params.subjects) - fixed.size);
      }
  }

  private addTimes(): void {
    const { times, program, hours } = this;
    const { instance } = this.options;
    const { leadOf, duration, seats, slots } = instance;
    const slotsOf = Array.from(leadOf, (lead) => times.slotsOf(lead));
    const settled = [...leadOf.keys()].filter(
      (lesson) => times.starts[leadOf[lesson]].only !== undefined,
    );
    const windows = [
      new Set(slots.keys()),
      ...instance.remember(windowsOf).map((one) => one.slots),
    ];
    /** Some slots, and how many of them each lesson is sure to fill. */
    const stretches = [
      ...windows.map((window) => ({
        window,
        filled: slotsOf.map((own, lesson) =>
          own.every((slot) => window.has(slot)) ? duration[lesson] : 0,
        ),
      })),
      ...[...new Set(settled.flatMap((lesson) => slotsOf[lesson]))].map((slot) => ({
        window: [slot],
        filled: slotsOf.map((own, lesson) =>
          Number(own.length === duration[lesson] && own.includes(slot)),
        ),
      })),
    ];
    hours.hands.forEach((hand, professor) => {
      const named = times.sureLessons[professor];
      const candidates = [...named, ...hand.seats.flatMap((seat) => seats[seat])];
      for (const { window, filled } of stretches) {
        const open = openPeriodsOf(times, professor, window).value;
        const there = candidates.filter((lesson) => filled[lesson] > 0);
        for (const together of bySpan(instance, there, (lesson) => lesson)) {
          if (sumOf(together, (lesson) => filled[lesson]) <= open) continue;
          const held = new Set(together);
          const periodsOf = (some: number[]): number =>
            sumOf(some, (lesson) => (held.has(lesson) ? filled[lesson] : 0));
          program.atMost(
            this.takenBy(professor, hand.seats, (seat) => periodsOf(seats[seat])),
            open - periodsOf(named),
          );
        }
      }
    });
  }
}
