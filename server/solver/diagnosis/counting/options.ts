import { groupBy } from '@/domain/names';
import type { Pin } from '@/domain/timetable';
import { emptyAssignment, pinsOf, toAssignment } from '@/server/solver/model/assignment';
import type { Model } from '@/server/solver/scoring/compile';
import { emptyLists } from '@/server/solver/engine/lists';
import { hourLoadsOf } from '@/server/solver/model/hour-loads';
import { type Instance, LAB_FOR_ALL, NONE } from '@/server/solver/model/instance';
import { LabUse } from '@/server/solver/model/lab-use';
import { groupsIn } from '@/server/solver/rules/scope';
import { type Clause, clauseOfCheck, distinct, type Premises } from '../clauses';
import { memberOfLesson } from '../members';
import { Choice } from './choice';
import { type Closure, Limits } from './limits';
import { sumOf } from './shortfall';

/** Where, when and with whom each lesson could be, were it the only one in the term. */
export class Options {
  readonly model: Model;
  readonly instance: Instance;
  readonly limits: Limits;
  /** A lesson and its companions share one. */
  readonly starts: Choice[];
  readonly rooms: Choice[];
  /** The lessons of a seat share one. */
  readonly professors: (Choice | undefined)[] = [];
  /** For each owner, the lessons that are theirs in every timetable. */
  readonly sureLessons: number[][];
  private readonly labUse: LabUse;

  constructor({ model, from }: Premises) {
    const { instance } = model;
    const slots = [...instance.slots.keys()];
    const rooms = [...instance.problem.rooms.keys()];
    this.model = model;
    this.instance = instance;
    this.limits = new Limits(model);
    this.labUse = new LabUse(instance);
    this.starts = instance.lessons.map(
      (_, lesson) => new Choice(slots.filter((start) => instance.fits(lesson, start))),
    );
    instance.leadOf.forEach((lead, lesson) => (this.starts[lesson] = this.starts[lead]));
    this.rooms = instance.lessons.map(
      ({ needsRoom }) => new Choice(needsRoom ? rooms : [NONE, ...rooms]),
    );
    for (const seat of instance.seats) {
      const fixed = seat.flatMap((lesson) => instance.fixedProfessors[lesson]);
      const choice = new Choice(instance.activeProfessors.filter((one) => !fixed.includes(one)));
      for (const lesson of seat) this.professors[lesson] = choice;
    }

    this.heedPins(from);
    this.heedPlacementRules();
    this.heedLevels();
    this.heedHours();
    this.heedDaysNeeded();
    this.heedLabRooms();
    for (const lesson of instance.lessons.keys()) this.heedClosures(lesson);
    this.heedTies();

    this.sureLessons = emptyLists(instance.owners.length);
    for (const lesson of instance.lessons.keys())
      for (const owner of this.sureOwners(lesson)) this.sureLessons[owner].push(lesson);
  }

  sureOwners(lesson: number): number[] {
    const { leavesOfLesson, fixedProfessors, firstRoomOwner } = this.instance;
    const owners = [...leavesOfLesson[lesson], ...fixedProfessors[lesson]];
    const professor = this.professors[lesson]?.only;
    const room = this.rooms[lesson].only ?? NONE;
    if (professor !== undefined) owners.push(professor);
    if (room !== NONE) owners.push(firstRoomOwner + room);
    return owners;
  }

  /** What leaves a sure lesson no other owner. */
  whyTheirs(owner: number, lesson: number): Clause[] {
    if (this.instance.owners[owner].kind === 'room') return this.rooms[lesson].causes;
    const professors = this.professors[lesson];
    return professors?.only === owner ? professors.causes : [];
  }

  /** The slots that the lesson covers from any of its starts. */
  slotsOf(lesson: number): number[] {
    const { values } = this.starts[lesson];
    if (this.instance.duration[lesson] === 1) return values;
    const slots: number[] = [];
    for (const start of values) {
      const end = start + this.instance.duration[lesson];
      for (let slot = Math.max(start, (slots.at(-1) ?? NONE) + 1); slot < end; slot++)
        slots.push(slot);
    }
    return slots;
  }

  /** For each lesson, the least need for the laboratory that any of its possible professors has. */
  leastLabNeeds(): number[] {
    const { instance, labUse } = this;
    const nobodyChosen = emptyAssignment(instance);
    return instance.lessons.map((_, lesson) => {
      const candidates = this.professors[lesson]?.values ?? [];
      const needs = candidates.map((professor) => instance.labNeedOf(professor, lesson));
      const chosenNeed = needs.length > 0 ? Math.min(...needs) : 0;
      return Math.max(labUse.needOf(nobodyChosen, lesson), chosenNeed);
    });
  }

  private heedPins(from: Premises['from']): void {
    const { instance } = this;
    const given = toAssignment(instance, from);
    pinsOf(instance, from).forEach((pins, lesson) => {
      const { id: lessonId, needsRoom } = instance.lessons[lesson];
      const choices: Record<Pin, Choice | undefined> = {
        start: this.starts[lesson],
        professor: this.professors[lesson],
        room: instance.leadOf[lesson] === lesson ? this.rooms[lesson] : undefined,
      };
      for (const pin of pins) {
        const pinned = given[pin][lesson];
        if (pinned === NONE && (pin !== 'room' || needsRoom)) continue;
        choices[pin]?.keep(
          (value) => value === pinned,
          () => [{ lessonId, pin }],
        );
      }
    });
  }

  private heedPlacementRules(): void {
    for (const { rule, checks } of this.model.rules) {
      // Breaks are among the closures, which are quicker to go through.
      if (rule.kind === 'break-times') continue;
      for (const check of checks)
        if (check.family === 'start' || check.family === 'room')
          (check.family === 'start' ? this.starts : this.rooms)[check.lesson].keep(
            (value) => check.count(value) === 0,
            () => [clauseOfCheck(this.instance, rule, check)],
          );
    }
  }

  private heedLevels(): void {
    const { instance } = this;
    for (const { rule, checks } of this.model.rules) {
      const vetoes: (((lesson: number) => boolean) | undefined)[] = [];
      for (const check of checks)
        if (check.family === 'agenda' && check.rulesOut)
          vetoes[check.owner] = (lesson): boolean => check.rulesOut?.(lesson) ?? false;
      if (vetoes.length === 0) continue;
      for (const [lesson] of instance.seats)
        this.professors[lesson]?.keep(
          (professor) => !vetoes[professor]?.(lesson),
          (lost) => lost.map((professor) => ({ rule, memberId: instance.owners[professor].id })),
        );
    }
  }

  /** A class is not for someone who has fewer hours left than it takes. */
  private heedHours(): void {
    const { instance, limits } = this;
    if (limits.mostHours.every(({ value }) => value === Infinity)) return;
    const { chosen, standing } = hourLoadsOf(instance);
    for (const seat of instance.seats) {
      const hours = sumOf(seat, (lesson) => chosen[lesson]);
      this.professors[seat[0]]?.keep(
        (professor) => standing[professor] + hours <= limits.mostHours[professor].value,
        (lost) => lost.flatMap((professor) => limits.mostHours[professor].causes),
      );
    }
  }

  /** A class whose lessons must be on different days is not for someone who comes on fewer. */
  private heedDaysNeeded(): void {
    const { instance, limits } = this;
    for (const { rule } of this.model.rules) {
      if (rule.kind !== 'min-days-apart') continue;
      for (const group of groupsIn(instance, rule.scope))
        for (const [choice, lessons] of groupBy(new Set(group), (one) => this.professors[one])) {
          if (lessons.length < 2) continue;
          choice?.keep(
            (professor) => limits.mostDays[professor].value >= lessons.length,
            (lost) => [
              { rule, memberId: memberOfLesson(instance, rule, lessons[0]) },
              ...lost.flatMap((professor) => limits.mostDays[professor].causes),
            ],
          );
        }
    }
  }

  private heedLabRooms(): void {
    const compiled = this.model.rules.find(({ rule }) => rule.kind === 'lab-rooms');
    if (!compiled) return;
    const { rule, checks } = compiled;
    const covered = new Set(
      checks.flatMap((check) => (check.family === 'relation' ? check.lessons : [])),
    );
    this.leastLabNeeds().forEach((need, lesson) => {
      if (need !== LAB_FOR_ALL || !covered.has(lesson)) return;
      const whoTeaches = this.professors[lesson]?.causes ?? [];
      this.rooms[lesson].keep(
        (room) => room !== NONE && this.instance.problem.rooms[room].laboratory,
        () => [{ rule }, ...whoTeaches],
      );
    });
  }

  private avoids({ slots }: Closure, lesson: number, start: number): boolean {
    for (let slot = start; slot < start + this.instance.duration[lesson]; slot++)
      if (slots.has(slot)) return false;
    return true;
  }

  private heedClosures(lesson: number): void {
    const { breaks, closures } = this.limits;
    const { firstRoomOwner } = this.instance;
    const starts = this.starts[lesson];
    const close = (closure: Closure, more: Clause[] = []): void =>
      starts.keep(
        (start) => this.avoids(closure, lesson, start),
        () => [closure.cause, ...more],
      );
    const closeForOwners = (owners: number[]): void => {
      for (const owner of owners)
        for (const closure of closures[owner]) close(closure, this.whyTheirs(owner, lesson));
    };
    for (const closure of breaks) close(closure);
    const known = this.sureOwners(lesson);
    closeForOwners(known);
    if (starts.values.length === 0) return;

    // A professor or a room that is away at all of its times is no option.
    const whyThen = starts.causes;
    const dropAbsent = (choice: Choice | undefined, firstOwner: number): void =>
      choice?.keep(
        (value) =>
          value === NONE ||
          starts.values.some((start) =>
            closures[firstOwner + value].every((closure) => this.avoids(closure, lesson, start)),
          ),
        (lost) => [
          ...whyThen,
          ...lost.flatMap((value) => closures[firstOwner + value].map(({ cause }) => cause)),
        ],
      );
    dropAbsent(this.professors[lesson], 0);
    dropAbsent(this.rooms[lesson], firstRoomOwner);
    closeForOwners(this.sureOwners(lesson).filter((owner) => !known.includes(owner)));
  }

  private heedTies(): void {
    for (const { rule, checks } of this.model.rules)
      for (const check of checks) {
        if (check.family !== 'relation' || !check.tiesStarts) continue;
        const [first, second] = check.lessons.map((lesson) => this.starts[lesson]);
        if (first.values.length === 0 || second.values.length === 0) continue;
        for (const [one, other] of [
          [first, second],
          [second, first],
        ]) {
          const allowed = new Set(other.values);
          // An empty choice is reason enough; its partner need not be named as well.
          if (allowed.size === 0 || one.values.every((start) => allowed.has(start))) continue;
          const causes = distinct([{ rule }, ...other.causes]);
          one.keep(
            (start) => allowed.has(start),
            () => causes,
          );
        }
      }
  }
}
