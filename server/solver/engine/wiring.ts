import type {
  AgendaCheck,
  Check,
  LessonPlacementCheck,
  OwnerPlacementCheck,
  PoolCheck,
  RelationCheck,
  Shape,
  Aspect,
} from '../scoring/checks';
import { type Charge, ESSENTIAL, type Model } from '../scoring/compile';
import { GUIDANCE } from './sums';
import type { Instance } from '../model/instance';
import { weighAlikeOwners } from './alike-owners';
import { CostTable } from './cost-table';
import { emptyLists } from './lists';
import { roomCostsOf } from './room-costs';

export interface Recount extends Charge {
  check: AgendaCheck | RelationCheck;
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
  readonly watchesLab: boolean;
  /** For each owner, how many it stands for: alike leaves are kept as one, and the others count 0. */
  readonly ownerWeights: Int32Array;
  private readonly roomRowStarts: Int32Array;

  readonly recounts: Recount[] = [];
  /** The recounts due when something about a lesson changes, an agenda's day does, or a professor's load. */
  readonly onChange: Record<Aspect, number[][]>;
  readonly onDay: number[][];
  readonly onLoad: number[][];

  /** For each owner, the lessons that are always theirs. */
  readonly standingLessons: number[][];
  private nextPool: number;

  constructor(model: Model) {
    const { instance, rules } = model;
    const { lessons, owners, slotCount, problem } = instance;
    const pools = rules.flatMap(({ checks }) => checks.filter(({ family }) => family === 'pool'));
    this.instance = instance;
    this.nextPool = owners.length;
    this.agendaCount = owners.length + pools.length;
    this.startCosts = new CostTable(lessons.length * slotCount);
    ({ table: this.roomCosts, rowStarts: this.roomRowStarts } = roomCostsOf(model));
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
    this.ownerWeights = weighAlikeOwners(model);
    this.standingAgendas = this.standingAgendas.map((agendas) =>
      agendas.filter((owner) => this.ownerWeights[owner] > 0),
    );
    const byLesson = (): number[][] => emptyLists(lessons.length);
    this.onChange = { start: byLesson(), professor: byLesson(), room: byLesson(), lab: byLesson() };
    this.onDay = emptyLists(this.agendaCount * instance.dayCount);
    this.onLoad = emptyLists(problem.professors.length);
    for (const { tier, units, checks } of rules) {
      for (const check of checks) {
        const weight = 'owner' in check ? this.ownerWeights[check.owner] : 1;
        if (weight > 0) this.wire(check, { tier, units: units * weight });
      }
    }
    this.watchesLab = this.labAgendas.length > 0 || this.onChange.lab.some((due) => due.length > 0);
  }

  watches(shape: Shape['is']): boolean {
    return this.recounts.some(
      ({ check }) => check.family === 'agenda' && check.shape?.is === shape,
    );
  }

  /** Where a lesson in a room, or in NONE, is in `roomCosts`. */
  roomEntry(lesson: number, room: number): number {
    return this.roomRowStarts[lesson] + room + 1;
  }

  private wire(check: Check, charge: Charge): void {
    switch (check.family) {
      case 'start':
        return this.wireStarts(check, charge);
      case 'room': // In `roomCosts` already.
        return;
      case 'owner-slots':
        return this.wireOwnerPlacement(check, charge);
      case 'agenda':
        if (check.distance && charge.tier === ESSENTIAL)
          this.wireRecount(
            { ...check, count: check.distance },
            { tier: GUIDANCE, units: 1 },
            this.triggersOf(check),
          );
        return this.wireRecount(check, charge, this.triggersOf(check));
      case 'relation':
        return this.wireRecount(
          check,
          charge,
          this.changesTo(check.lessons, check.reads ?? ['start']),
        );
      case 'clash':
        return this.crowdCosts.add(check.owner, charge, 1);
      case 'pool':
        return this.wirePool(check, charge);
    }
  }

  private wireStarts(check: LessonPlacementCheck, charge: Charge): void {
    const { slotCount } = this.instance;
    for (let start = 0; start < slotCount; start++)
      this.startCosts.add(check.lesson * slotCount + start, charge, check.count(start));
  }

  private changesTo(lessons: number[], aspects: Aspect[]): number[][] {
    return aspects.flatMap((aspect) => lessons.map((lesson) => this.onChange[aspect][lesson]));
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
    if (reads !== 'week' && 'lessons' in reads)
      return this.changesTo(
        reads.lessons,
        reads.readsRooms ? ['start', 'professor', 'room'] : ['start', 'professor'],
      );
    const { dayCount } = this.instance;
    const days = this.onDay.slice(owner * dayCount, (owner + 1) * dayCount);
    return reads === 'week' ? days : [days[reads.day]];
  }

  private wireRecount(
    check: Recount['check'],
    { tier, units }: Charge,
    triggers: number[][],
  ): void {
    for (const trigger of triggers) trigger.push(this.recounts.length);
    this.recounts.push({ check, tier, units });
  }

  private wirePool({ lessons, capacity }: PoolCheck, charge: Charge): void {
    const agenda = this.nextPool++;
    this.capacity[agenda] = capacity;
    this.crowdCosts.add(agenda, charge, 1);
    if (lessons === 'in-lab') this.labAgendas.push(agenda);
    else for (const lesson of lessons) this.standingAgendas[lesson].push(agenda);
  }
}
