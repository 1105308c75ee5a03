import { groupBy } from '@/domain/names';
import { type Assignment, emptyAssignment } from '../model/assignment';
import type { AgendaCheck, State } from '../scoring/checks';
import { freshState } from '../model/fresh-state';
import type { Choices } from './choices';
import { addClashes, addPool } from './crowds';
import { Decisions } from './decisions';
import { Laboratory } from './laboratory';
import { addLoads } from './loads';
import { addPair, isPairCheck, pairsOf } from './pairs';
import type { Priced, Prices } from './prices';
import { Program } from './program';
import { addSingle } from './singles';
import { addOrder, findOrders } from './symmetry';
import { dayReadBy, Week } from './weeks';

/**
 * A term as a mixed-integer program. Each feasible timetable, or its like with interchangeable
 * lessons in order, is a solution that costs no more than it does: a check is exact or left out.
 */
export class Formulation {
  readonly program = new Program();
  /** The ids of the rules with a check that is left out. */
  readonly leftOut = new Set<string>();
  readonly decisions: Decisions;
  /** A state to put questions to the checks with. Each reads only what was set for it. */
  private readonly trial: State;
  private builtLaboratory?: Laboratory;

  constructor(prices: Prices, choices: Choices) {
    const { instance } = prices;
    this.decisions = new Decisions(this.program, prices, choices);
    this.trial = freshState(instance, emptyAssignment(instance));
    addClashes(this.decisions);
    for (const pool of prices.pools) addPool(this.decisions, this.laboratory, pool);
    for (const [owner, checks] of groupBy(prices.agendas, ({ check }) => check.owner))
      this.addAgenda(owner, checks);
    this.addRelations();
  }

  read(values: Float64Array): Assignment {
    const assignment = this.decisions.read(values);
    this.builtLaboratory?.readInto(assignment, values);
    return assignment;
  }

  private readonly laboratory = (): Laboratory =>
    (this.builtLaboratory ??= new Laboratory(this.decisions));

  private addAgenda(owner: number, checks: Priced<AgendaCheck>[]): void {
    const { decisions, trial } = this;
    if (checks.some(({ check }) => check.reads === 'load'))
      addLoads(decisions, owner, checks, trial);
    const spans = decisions.spansTellingApart(decisions.visits[owner].keys());
    let built: Week[] | undefined;
    const inWorstSpan = (add: (week: Week) => void): void => {
      built ??= spans.map((span) => new Week(decisions, owner, span));
      this.program.chargeWorst(built.map((week) => (): void => add(week)));
    };
    const onWeeks = checks
      .filter(({ check }) => check.reads !== 'load' || !check.shape)
      .map((priced) => ({ ...priced, check: priced.check.ofOneSpan ?? priced.check }));
    for (const {
      check: { shape },
      price,
    } of onWeeks) {
      if (shape?.is === 'beyond-days') inWorstSpan((week) => week.limitDays(shape.days, price));
      if (shape?.is === 'beyond-span')
        inWorstSpan((week) => week.limitSpan(shape.day, shape.periods, price));
    }
    const shapeless = groupBy(
      onWeeks.filter(({ check }) => !check.shape),
      ({ check }) => dayReadBy(check),
    );
    for (const [day, daily] of shapeless) {
      const leaveOut = (some: Priced<AgendaCheck>[]): void =>
        some.forEach(({ ruleId }) => this.leftOut.add(ruleId));
      if (day === undefined) leaveOut(daily);
      // Each check has its own worst span, so they can share their columns only if there is one.
      else
        for (const some of spans.length === 1 ? [daily] : daily.map((priced) => [priced]))
          inWorstSpan((week) => {
            if (!week.priceDay(day, some, trial)) leaveOut(some);
          });
    }
  }

  private addRelations(): void {
    const { decisions, trial } = this;
    const { relations } = decisions.prices;
    const unique = new Set<number>();
    for (const relation of relations.filter(({ check }) => !isPairCheck(check))) {
      const { lessons } = relation.check;
      if (lessons.length === 1) {
        addSingle(decisions, this.laboratory, relation, trial);
        unique.add(lessons[0]);
      } else this.leftOut.add(relation.ruleId);
    }
    const pairs = pairsOf(
      relations.filter(({ check }) => isPairCheck(check)),
      trial,
    );
    const orders = findOrders(decisions, pairs, unique);
    for (const order of orders) addOrder(decisions, order);
    const ordered = new Set(orders.map((order) => order.join()));
    for (const pair of pairs) addPair(decisions, pair, ordered.has(pair.lessons.join()));
  }
}
