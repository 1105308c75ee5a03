import { MULTIPLIER_SCALE } from '@/domain/rule';
import { type Breach, findBreaches } from '../scoring/assess';
import type { Assignment } from '../model/assignment';
import type { Check, ExplainedState } from '../scoring/checks';
import { type CompiledRule, ESSENTIAL, type Model } from '../scoring/compile';
import type { Engine } from '../engine/engine';
import { emptyLists } from '../engine/lists';
import { professorsOf } from '../model/fresh-state';
import { type Instance, NONE } from '../model/instance';

interface Watched {
  rule: CompiledRule;
  check: Check;
}

export interface EssentialBreach extends Breach {
  ruleId: string;
  kind: string;
  check: Check;
}

/** Explains the essential violations near some lessons, without going over the whole term. */
export class EssentialWatch {
  private readonly instance: Instance;
  private readonly state: ExplainedState;
  private readonly byLesson: Watched[][];
  private readonly byOwner: Watched[][];
  private readonly onLab: Watched[] = [];

  constructor(
    { instance, rules }: Model,
    private readonly engine: Engine,
    private readonly original: Assignment,
  ) {
    this.instance = instance;
    this.state = { ...engine.state, lessonsOf: (owner): number[] => this.lessonsOf(owner) };
    this.byLesson = emptyLists(instance.lessons.length);
    this.byOwner = emptyLists(instance.owners.length);
    for (const rule of rules.filter(({ tier }) => tier === ESSENTIAL)) {
      const kept = rule.checks.filter(
        (check) => !('owner' in check) || engine.wiring.ownerWeights[check.owner] > 0,
      );
      for (const check of kept) for (const list of this.listsFor(check)) list.push({ rule, check });
    }
  }

  ownersOf(lesson: number, assignment: Assignment = this.state): number[] {
    const { instance } = this;
    const room = assignment.room[lesson];
    return [
      ...professorsOf(instance, assignment, lesson),
      ...instance.leavesOfLesson[lesson],
      ...(room === NONE ? [] : [instance.firstRoomOwner + room]),
    ];
  }

  lessonsOf(owner: number): number[] {
    const standing = this.engine.wiring.standingLessons[owner];
    const { kind } = this.instance.owners[owner];
    if (kind === 'students') return standing;
    const [choices, wanted] =
      kind === 'professor'
        ? [this.state.professor, owner]
        : [this.state.room, owner - this.instance.firstRoomOwner];
    const lessons = [...standing];
    for (
      let lesson = choices.indexOf(wanted);
      lesson !== -1;
      lesson = choices.indexOf(wanted, lesson + 1)
    )
      lessons.push(lesson);
    return lessons.sort((first, second) => first - second);
  }

  /** In the engine's present state: all that a change to these lessons, or to these owners, could have broken. */
  *breachesAround(lessons: number[], otherOwners: number[] = []): Iterable<EssentialBreach> {
    if (this.engine.settled()[ESSENTIAL] === 0) return;
    const owners = new Set([
      ...otherOwners,
      ...lessons.flatMap((lesson) => [
        ...this.ownersOf(lesson),
        ...this.ownersOf(lesson, this.original),
      ]),
    ]);
    const watched = new Set([
      ...lessons.flatMap((lesson) => this.byLesson[lesson]),
      ...[...owners].flatMap((owner) => this.byOwner[owner]),
      ...this.onLab,
    ]);
    for (const { rule, check } of watched) {
      if (check.family === 'clash' && !this.hasClash(check.owner)) continue;
      for (const breach of findBreaches(this.instance, this.state, check))
        yield {
          ...breach,
          count: (breach.count * rule.units) / MULTIPLIER_SCALE,
          ruleId: rule.rule.id,
          kind: rule.rule.kind,
          check,
        };
    }
  }

  /** The engine's counters tell this far sooner than a list of the owner's lessons would. */
  private hasClash(owner: number): boolean {
    const { slotCount } = this.instance;
    for (let cell = owner * slotCount; cell < (owner + 1) * slotCount; cell++)
      if (this.engine.agendas.lessonsAt(cell) > 1) return true;
    return false;
  }

  private listsFor(check: Check): Watched[][] {
    if ('owner' in check) return [this.byOwner[check.owner]];
    if ('lesson' in check) return [this.byLesson[check.lesson]];
    return check.lessons === 'in-lab'
      ? [this.onLab]
      : check.lessons.map((lesson) => this.byLesson[lesson]);
  }
}
