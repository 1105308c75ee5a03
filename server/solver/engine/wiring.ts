import type {
  AgendaCheck,
  Check,
  LessonPlacementCheck,
  OwnerPlacementCheck,
  PoolCheck,
  State,
} from '../checks';
import { type Charge, ESSENTIAL, type Model } from '../compile';
import { STRAIN } from './sums';
import type { Instance } from '../instance';
import { CostTable } from './cost-table';
import { emptyLists } from './lists';

export interface Recount extends Charge {
  count: (state: State) => number;
}

/**
 * Sorts a model's checks into the tables, counters and triggers that keep them up to date.
 * A pool of lessons gets an agenda of its own, numbered after the instance's owners.
 */
export class Wiring {
  readonly instance: Instance;
  readonly agendaCount: number;
  /** Lesson × start, lesson × room, and owner × slot for chosen professors and rooms. */
  readonly startCosts: CostTable;
  readonly roomCosts: CostTable;
  readonly slotCosts: CostTable;
  /** For each agenda: the cost of a lesson too many, and how many it holds before that. */
  readonly crowdCosts: CostTable;
  readonly capacity: Int32Array;
  /** For each lesson, the agendas that it is always in: leaves, fixed professors and pools. */
  readonly standingAgendas: number[][];
  readonly labAgendas: number[] = [];

  readonly recounts: Recount[] = [];
  /** The recounts due when a lesson moves, an agenda's day changes, or a professor's load does. */
  readonly onMove: number[][];
  readonly onDay: number[][];
  readonly onLoad: number[][];

  /** For each owner, the lessons that are always theirs. */
  readonly standingLessons: number[][];
  private nextPool: number;

  constructor({ instance, rules }: Model) {
    const { lessons, owners, slotCount, problem } = instance;
    const pools = rules.flatMap(({ checks }) => checks.filter(({ family }) => family === 'pool'));
    this.instance = instance;
    this.nextPool = owners.length;
    this.agendaCount = owners.length + pools.length;
    this.startCosts = new CostTable(lessons.length * slotCount);
    this.roomCosts = new CostTable(lessons.length * problem.rooms.length);
    this.slotCosts = new CostTable(owners.length * slotCount);
    this.crowdCosts = new CostTable(this.agendaCount);
    this.capacity = new Int32Array(this.agendaCount).fill(1);
    this.standingAgendas = lessons.map((_, lesson) => [
      ...instance.leavesOfLesson[lesson],
      ...instance.fixedProfessors[lesson],
    ]);
    this.standingLessons = emptyLists(owners.length);
    this.standingAgendas.forEach((agendas, lesson) => {
      for (const owner of agendas) this.standingLessons[owner].push(lesson);
    });
    this.onMove = emptyLists(lessons.length);
    this.onDay = emptyLists(this.agendaCount * instance.dayCount);
    this.onLoad = emptyLists(problem.professors.length);
    for (const rule of rules) for (const check of rule.checks) this.wire(check, rule);
  }

  private wire(check: Check, charge: Charge): void {
    switch (check.family) {
      case 'start':
      case 'room':
        return this.wireLessonPlacement(check, charge);
      case 'owner-slots':
        return this.wireOwnerPlacement(check, charge);
      case 'agenda':
        if (check.strain && charge.tier === ESSENTIAL)
          this.wireRecount(
            { count: check.strain },
            { tier: STRAIN, units: 1 },
            this.triggersOf(check),
          );
        return this.wireRecount(check, charge, this.triggersOf(check));
      case 'relation':
        return this.wireRecount(
          check,
          charge,
          check.lessons.map((lesson) => this.onMove[lesson]),
        );
      case 'clash':
        return this.crowdCosts.add(check.owner, charge, 1);
      case 'pool':
        return this.wirePool(check, charge);
    }
  }

  private wireLessonPlacement(check: LessonPlacementCheck, charge: Charge): void {
    const { slotCount, problem } = this.instance;
    const [table, width] =
      check.family === 'start'
        ? [this.startCosts, slotCount]
        : [this.roomCosts, problem.rooms.length];
    for (let value = 0; value < width; value++)
      table.add(check.lesson * width + value, charge, check.count(value));
  }

  private wireOwnerPlacement({ owner, slots }: OwnerPlacementCheck, charge: Charge): void {
    const { slotCount, periodOf, duration } = this.instance;
    for (const slot of slots) {
      this.slotCosts.add(owner * slotCount + slot, charge, 1);
      for (const lesson of this.standingLessons[owner]) {
        const earliest = slot - Math.min(duration[lesson] - 1, periodOf[slot]);
        for (let start = earliest; start <= slot; start++)
          this.startCosts.add(lesson * slotCount + start, charge, 1);
      }
    }
  }

  private triggersOf({ owner, reads }: AgendaCheck): number[][] {
    if (reads === 'load') return [this.onLoad[owner]];
    const { dayCount } = this.instance;
    const days = this.onDay.slice(owner * dayCount, (owner + 1) * dayCount);
    return reads === 'week' ? days : [days[reads.day]];
  }

  private wireRecount(
    { count }: Pick<Recount, 'count'>,
    { tier, units }: Charge,
    triggers: number[][],
  ): void {
    for (const trigger of triggers) trigger.push(this.recounts.length);
    this.recounts.push({ count, tier, units });
  }

  private wirePool({ lessons, capacity }: PoolCheck, charge: Charge): void {
    const agenda = this.nextPool++;
    this.capacity[agenda] = capacity;
    this.crowdCosts.add(agenda, charge, 1);
    if (lessons === 'in-lab') this.labAgendas.push(agenda);
    else for (const lesson of lessons) this.standingAgendas[lesson].push(agenda);
  }
}
