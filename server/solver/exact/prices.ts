import { MULTIPLIER_SCALE } from '@/domain/rule';
import type { AgendaCheck, Check, PoolCheck, RelationCheck } from '../scoring/checks';
import { ESSENTIAL, type Model } from '../scoring/compile';
import { type Instance, NONE } from '../model/instance';

/** A check, with what one count of it costs: Infinity if it is essential. */
export interface Priced<Kind extends Check> {
  check: Kind;
  price: number;
  ruleId: string;
}

/** Nothing counted costs nothing, even at an infinite price. */
export function costOf(price: number, count: number): number {
  return count === 0 ? 0 : price * count;
}

export function isOnLoad(check: Check): boolean {
  return check.family === 'agenda' && check.reads === 'load';
}

/** A model's checks by family, with those on single placements added up into tables. */
export class Prices {
  readonly instance: Instance;
  /** What one lesson costs for each level of its professor's. */
  readonly level: number;
  /** Lesson × start, lesson × (room + 1), and owner × slot. */
  readonly starts: Float64Array[];
  readonly rooms: Float64Array[];
  readonly slots: Float64Array[];
  /** For each owner, a lesson too many in a slot. */
  readonly clashes: Float64Array;
  /** For each lesson, the rooms that some rule would rather it had than none. */
  readonly askedRooms: Set<number>[];
  readonly pools: Priced<PoolCheck>[] = [];
  agendas: Priced<AgendaCheck>[] = [];
  relations: Priced<RelationCheck>[] = [];

  /** Rules that cost `forbidding` or more are taken as essential, but for those on loads. */
  constructor({ instance, rules }: Model, feasibilityOnly: boolean, forbidding = Infinity) {
    const { lessons, owners, slotCount, problem, activeProfessors } = instance;
    const { weights } = problem;
    this.instance = instance;
    this.level = feasibilityOnly ? 0 : weights.preference / Math.max(1, activeProfessors.length);
    this.starts = lessons.map(() => new Float64Array(slotCount));
    this.rooms = lessons.map(() => new Float64Array(problem.rooms.length + 1));
    this.slots = owners.map(() => new Float64Array(slotCount));
    this.clashes = new Float64Array(owners.length);
    this.askedRooms = lessons.map(() => new Set());
    for (const { rule, tier, units, checks } of rules) {
      const softPrice = feasibilityOnly ? 0 : (weights[rule.tier] * units) / MULTIPLIER_SCALE;
      const price = tier === ESSENTIAL ? Infinity : softPrice;
      for (const check of price > 0 ? checks : [])
        this.add(check, price >= forbidding && !isOnLoad(check) ? Infinity : price, rule.id);
    }
  }

  /** What the owner's closed slots cost a lesson that starts here. */
  ofCover(owner: number, lesson: number, start: number): number {
    let cost = 0;
    for (let slot = start; slot < start + this.instance.duration[lesson]; slot++)
      cost += this.slots[owner][slot];
    return cost;
  }

  /** What a start costs, whoever is chosen to teach and wherever. */
  ofStart(lesson: number, start: number): number {
    const { leavesOfLesson, fixedProfessors } = this.instance;
    return [...leavesOfLesson[lesson], ...fixedProfessors[lesson]].reduce(
      (cost, owner) => cost + this.ofCover(owner, lesson, start),
      this.starts[lesson][start],
    );
  }

  private add(check: Check, price: number, ruleId: string): void {
    const { instance } = this;
    switch (check.family) {
      case 'start':
        for (const start of instance.slots.keys()) {
          if (instance.fits(check.lesson, start))
            this.starts[check.lesson][start] += costOf(price, check.count(start));
        }
        break;
      case 'room':
        for (let room = NONE; room < instance.problem.rooms.length; room++) {
          const count = check.count(room);
          this.rooms[check.lesson][room + 1] += costOf(price, count);
          if (count < check.count(NONE)) this.askedRooms[check.lesson].add(room);
        }
        break;
      case 'owner-slots':
        for (const slot of new Set(check.slots)) this.slots[check.owner][slot] += price;
        break;
      case 'clash':
        this.clashes[check.owner] += price;
        break;
      case 'pool':
        this.pools.push({ check, price, ruleId });
        break;
      case 'agenda':
        this.agendas.push({ check, price, ruleId });
        break;
      case 'relation':
        this.relations.push({ check, price, ruleId });
        for (const lesson of check.lessons)
          for (const room of check.asksRooms ?? []) this.askedRooms[lesson].add(room);
    }
  }
}
