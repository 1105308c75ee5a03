import { HOUR } from '@/domain/teaching-hours';
import type { Slot } from '@/domain/week';
import type { Model } from '@/server/solver/scoring/compile';
import { emptyLists } from '@/server/solver/engine/lists';
import { ownersIn } from '@/server/solver/rules/scope';
import type { Clause } from '../clauses';

/** A figure, and the clauses that it rests on. */
export interface Limit {
  value: number;
  causes: Clause[];
}

export interface Closure {
  slots: Set<number>;
  cause: Clause;
}

/** The tightest of what the essential rules say about each professor, student set and room. */
export class Limits {
  /** Empty if clashes are not essential: nothing can then be said of anyone's slots. */
  readonly noClashes: Clause[] = [];
  readonly breaks: Closure[] = [];
  readonly closures: Closure[][];
  readonly mostDays: Limit[];
  readonly mostPeriodsADay: Limit[];
  readonly mostLessons: Limit[];
  readonly leastLessons: Limit[];
  /** In hundredths of an hour. */
  readonly mostHours: Limit[];
  readonly leastHours: Limit[];

  constructor({ instance, rules }: Model) {
    const { owners, problem } = instance;
    const forAll = (value: number): Limit[] => owners.map(() => ({ value, causes: [] }));
    this.closures = emptyLists(owners.length);
    this.mostDays = forAll(instance.dayCount);
    this.mostPeriodsADay = forAll(instance.periodCount);
    this.mostLessons = forAll(Infinity);
    this.leastLessons = forAll(0);
    this.mostHours = forAll(Infinity);
    this.leastHours = forAll(0);

    for (const { rule, checks } of rules) {
      const { kind, scope, params } = rule;
      const clauseOf = (owner: number): Clause => ({ rule, memberId: owners[owner].id });
      const tighten = (limits: Limit[], param: string, onlyActive = false): void => {
        const value = Math.round(Number(params[param]) * (param === 'hours' ? HOUR : 1));
        const isLeast = limits === this.leastLessons || limits === this.leastHours;
        for (const owner of ownersIn(instance, scope)) {
          if (onlyActive && !problem.professors[owner].active) continue;
          const earlier = limits[owner].value;
          if (isLeast ? value > earlier : value < earlier)
            limits[owner] = { value, causes: [clauseOf(owner)] };
        }
      };
      if (kind === 'no-clashes') this.noClashes = [{ rule }];
      if (kind === 'break-times') {
        const slots = (params.slots as Slot[]).map((slot) => instance.slotNumber(slot));
        this.breaks.push({ slots: new Set(slots), cause: { rule } });
      }
      if (kind === 'max-days') tighten(this.mostDays, 'days');
      if (kind === 'max-daily-span') tighten(this.mostPeriodsADay, 'periods');
      if (kind === 'max-daily-periods' && (params.tags as string[]).length === 0)
        tighten(this.mostPeriodsADay, 'periods');
      if (kind === 'max-lessons') tighten(this.mostLessons, 'lessons');
      if (kind === 'target-load') tighten(this.mostLessons, 'lessons', true);
      if (kind === 'min-lessons' || kind === 'target-load')
        tighten(this.leastLessons, 'lessons', true);
      if (kind === 'most-hours') tighten(this.mostHours, 'hours');
      if (kind === 'least-hours') tighten(this.leastHours, 'hours');
      for (const check of checks)
        if (check.family === 'owner-slots' && check.slots.length > 0)
          this.closures[check.owner].push({
            slots: new Set(check.slots),
            cause: clauseOf(check.owner),
          });
    }
  }
}
