import type { Hiring } from '@/domain/diagnosis';
import { groupBy } from '@/domain/names';
import { professorSchema } from '@/domain/professor';
import { MULTIPLIER_SCALE } from '@/domain/rule';
import { HOUR } from '@/domain/teaching-hours';
import { chosenIn, type Timetable } from '@/domain/timetable';
import { compile, compileRules, IMPORTANT, type Model } from '../scoring/compile';
import { exactSizeOf, MOST_USEFUL_SIZE } from '../exact/size';
import { solveExactly } from '../exact/solve-exactly';
import { hourLoadsOf } from '../model/hour-loads';
import { Instance } from '../model/instance';
import { hourCheck } from '../rules/hour-checks';
import type { Budget } from './budget';
import { pinsIn, type Premises } from './clauses';
import { findObstacles, premisesOf } from './count';
import { commonDivisor } from './counting/hands';
import { Options } from './counting/options';
import { sumOf } from './counting/shortfall';
import { staffGreedily } from './greedy-staffing';
import { loadedHighs } from './proof';
import { type Staffing, StaffingProgram } from './staffing-program';
import { subterm } from './subterm';
import { isRefutedByCounting, runTrial } from './trial';
import { withVacancies } from './vacancies';

/** Shares of what is left of the budget at each step. */
const SHARES = { assignment: 0.6, itsTimetable: 0.6, search: 0.5, exactModel: 0.7 };
const PATIENCE = 3;
/** No written id can hold a colon. */
const STAND_IN = 'hired:';

/**
 * The term with one more professor, who has no limits and can be in many places at once. Its cost
 * is their hours, in steps.
 */
function withStandIn({ instance: { problem }, rules }: Model, step: number): Model {
  const standIn = { ...professorSchema.parse({ id: 'hired', name: 'hired' }), id: STAND_IN };
  const instance = new Instance({
    ...problem,
    weights: { ...problem.weights, important: 1 },
    professors: [...problem.professors, standIn],
  });
  const owner = problem.professors.length;
  const compiled = compileRules(
    instance,
    rules.map(({ rule }) => rule),
  ).rules.map((rule) => ({
    ...rule,
    checks: rule.checks.filter((check) => !('owner' in check) || check.owner !== owner),
  }));
  const hours = hourCheck(instance, owner, { kind: 'most-hours' }, (taught) => taught / step);
  const cost = { ...compiled[0], tier: IMPORTANT, units: MULTIPLIER_SCALE, checks: [hours] };
  return { instance, rules: [...compiled, cost] };
}

/** Looks for the fewest hours to hire: a lower bound, and vacancies with a feasible timetable behind them. */
class HiringSearch {
  /** For each class that could be left vacant, its hundredths of an hour. */
  private readonly hoursOf: Map<string, number>;
  private best?: { classIds: string[]; hours: number };
  private bound = 0;

  constructor(
    private readonly premises: Premises,
    private readonly near: Timetable,
  ) {
    const { instance } = premises.model;
    const { chosen } = hourLoadsOf(instance);
    const pinned = new Set(
      pinsIn(premises.from).flatMap(({ lessonId, pin }) => (pin === 'professor' ? lessonId : [])),
    );
    const classes = groupBy(instance.seats.flat(), (lesson) => instance.lessons[lesson].classId);
    this.hoursOf = new Map(
      [...classes]
        .filter(([, lessons]) =>
          lessons.every((lesson) => !pinned.has(instance.lessons[lesson].id)),
        )
        .map(([id, lessons]) => [id, sumOf(lessons, (lesson) => chosen[lesson])]),
    );
  }

  async run(budget: Budget): Promise<Hiring | null> {
    const { premises, hoursOf } = this;
    const { instance } = premises.model;
    const everyClass = instance.offerings.map(({ id }) => id);
    const unstaffed = subterm(this.premisesWith(everyClass), everyClass);
    if (hoursOf.size === 0 || findObstacles(unstaffed, 1).length > 0) return null;

    const { bound, classIds } = await this.assign(unstaffed, budget);
    if (bound === Infinity) return null;
    this.bound = bound;
    if (classIds) this.tryVacating(classIds, this.near, budget.part(SHARES.itsTimetable));
    if (!this.isSettled && !budget.isSpent) await this.searchWithTimes(budget);

    // In a term too large to solve in the time, the assignment is still worth telling of.
    const isWorthTelling =
      bound > 0 && classIds && !isRefutedByCounting(this.premisesWith(classIds), budget);
    const vacant = this.best?.classIds ?? (isWorthTelling ? classIds : undefined);
    if (!vacant) return null;
    const hours = this.hoursIn(vacant);
    return {
      classes: vacant.map((id) => ({
        of: 'classes',
        id,
        name: instance.names.classes.get(id) ?? id,
        hours: (hoursOf.get(id) ?? 0) / HOUR,
      })),
      hours: hours / HOUR,
      leastHours: Math.min(hours, this.bound) / HOUR,
      hasTimetable: this.best !== undefined,
    };
  }

  /** Who could teach what, with little regard to time: exactly where the size allows. */
  private async assign(unstaffed: Premises, budget: Budget): Promise<Staffing> {
    const options = new Options(this.premises);
    const canBeVacant = new Set(this.hoursOf.keys());
    const greedy = staffGreedily(options, canBeVacant);
    const size = sumOf(
      options.instance.seats,
      ([lesson]) => options.professors[lesson]?.values.length ?? 0,
    );
    if (size > MOST_USEFUL_SIZE) return greedy;
    const program = new StaffingProgram(options, new Options(unstaffed), canBeVacant);
    const exact = program.solve(await loadedHighs(), budget.part(SHARES.assignment));
    // Stopped early, HiGHS may have no more than the assignment that leaves everything vacant.
    const found = [exact.classIds, greedy.classIds].filter((ids) => ids !== undefined);
    const isBest = exact.classIds && this.hoursIn(exact.classIds) <= exact.bound;
    return {
      bound: Math.max(exact.bound, greedy.bound),
      classIds: isBest
        ? exact.classIds
        : found.sort((one, other) => this.hoursIn(one) - this.hoursIn(other)).at(0),
    };
  }

  private get isSettled(): boolean {
    return this.best !== undefined && this.best.hours <= this.bound;
  }

  /** For a staff that has the hours, but not at the times that they are needed. */
  private async searchWithTimes(budget: Budget): Promise<void> {
    const { model: own, from } = this.premises;
    const step = Math.max(1, [...hourLoadsOf(own.instance).chosen].reduce(commonDivisor, 0));
    const model = withStandIn(own, step);
    const tryStandIns = (timetable: Timetable): void => {
      const classIds = timetable.placements.flatMap((placement, lesson) =>
        chosenIn(placement).includes(STAND_IN) ? model.instance.lessons[lesson].classId : [],
      );
      this.tryVacating([...new Set(classIds)], timetable, budget);
    };
    const found = runTrial({ model, from }, this.near, budget.part(SHARES.search), PATIENCE);
    if (found.score.feasible) tryStandIns(found.timetable);
    if (this.isSettled || !budget.isTimed || budget.isSpent) return;
    if (!found.score.feasible || exactSizeOf(model, from) > MOST_USEFUL_SIZE) return;

    const { bound, timetable } = solveExactly(await loadedHighs(), model, {
      from,
      seconds: budget.secondsLeft * SHARES.exactModel,
      cutOff: (this.best?.hours ?? Infinity) / step,
    });
    this.bound = Math.max(this.bound, Math.round(bound) * step);
    if (timetable) tryStandIns(timetable);
  }

  private hoursIn(classIds: string[]): number {
    return sumOf(classIds, (id) => this.hoursOf.get(id) ?? Infinity);
  }

  private premisesWith(vacant: string[]): Premises {
    const { model, from } = this.premises;
    return premisesOf(compile(withVacancies(model.instance.problem, vacant)), from);
  }

  private tryVacating(classIds: string[], near: Timetable, budget: Budget): void {
    const hours = this.hoursIn(classIds);
    if (classIds.length === 0 || hours >= (this.best?.hours ?? Infinity)) return;
    const premises = this.premisesWith(classIds);
    if (isRefutedByCounting(premises, budget)) return;
    if (runTrial(premises, near, budget, PATIENCE).score.feasible) this.best = { classIds, hours };
  }
}

/** The fewest hours to hire that would give the term a timetable; null if hiring was not found to help. */
export function findHiring(
  premises: Premises,
  near: Timetable,
  budget: Budget,
): Promise<Hiring | null> {
  return new HiringSearch(premises, near).run(budget);
}
