import { TermCalendar } from '@/domain/class-weeks';
import { byId, groupBy, type Names, namesOf } from '@/domain/names';
import type { Class, Lesson, Problem } from '@/domain/problem';
import { LAB_NEEDS, LEVELS, UNANSWERED_LEVEL } from '@/domain/professor';
import { leavesOf } from '@/domain/student-sets';
import { type Slot, slotKey, slotPositions, slotsOf } from '@/domain/week';
import { type Companion, companionsOf } from './companions';

/** No start, no professor or no room. */
export const NONE = -1;

export const NO_LAB = LAB_NEEDS.indexOf('no');
export const LAB_FOR_ALL = LAB_NEEDS.indexOf('all');

export type OwnerKind = 'professor' | 'students' | 'room';

/** Whoever or whatever has a week to fill: a professor, a leaf student set or a room. */
export interface Owner {
  kind: OwnerKind;
  id: string;
  name: string;
}

function positionsOf(items: readonly { id: string }[], first = 0): Map<string, number> {
  return new Map(items.map(({ id }, position) => [id, first + position]));
}

export function lookUp(positions: Map<string, number>, ids: readonly string[]): number[] {
  return ids.flatMap((id) => positions.get(id) ?? []);
}

function openLessons({
  owners,
  lessons,
  leavesOfLesson,
  fixedProfessors,
  activeProfessors,
}: Instance): number[][] {
  const lists = owners.map((): number[] => []);
  lessons.forEach(({ needsProfessor }, lesson) => {
    for (const owner of new Set([
      ...leavesOfLesson[lesson],
      ...fixedProfessors[lesson],
      ...(needsProfessor ? activeProfessors : []),
    ]))
      lists[owner].push(lesson);
  });
  return lists;
}

/**
 * A problem with numbers in place of ids; it never changes. Lessons are the active ones, in order,
 * and then their companions.
 * Owners are the professors, then the leaves, then the rooms, so a professor's number is also
 * their number as an owner.
 */
export class Instance {
  readonly names: Names;
  readonly dayCount: number;
  readonly periodCount: number;
  readonly slotCount: number;
  readonly slots: Slot[];
  readonly dayOf: Int32Array;
  readonly periodOf: Int32Array;

  readonly owners: Owner[];
  readonly firstRoomOwner: number;
  readonly activeProfessors: number[];
  readonly professorIndex: Map<string, number>;
  readonly roomIndex: Map<string, number>;
  /** The owners that each student set's id stands for. */
  readonly leavesOfSet: Map<string, number[]>;

  readonly lessons: Lesson[];
  /** How many of them are the problem's own, and so have a placement. */
  readonly ownLessonCount: number;
  /** For a companion, the lesson that it goes with; for any other, itself. */
  readonly leadOf: Int32Array;
  /** For a lesson that has companions, those, by share. */
  readonly companions: Map<number, number[]>;
  readonly lessonIndex: Map<string, number>;
  readonly duration: Int32Array;
  readonly subjectOf: Int32Array;
  readonly classOf: Int32Array;
  /** The companions for one share of a class are a class of their own here. */
  readonly lessonsOfClass: number[][];
  readonly offerings: Class[];
  /** The parts of the term in which the same classes run; and for each lesson, a bit for each that it is in. */
  readonly spanCount: number;
  readonly spansOf: Int32Array;
  readonly allSpans: number;
  readonly leavesOfLesson: number[][];
  readonly fixedProfessors: number[][];
  /** The lessons that one chosen professor teaches together: a class, or one lesson of it. */
  readonly seats: number[][];

  private readonly remembered = new Map<unknown, unknown>();
  private readonly slotIndex: Map<string, number>;
  private readonly subjectCount: number;
  private readonly levels: Uint8Array;
  private readonly labNeeds: Uint8Array;

  constructor(readonly problem: Problem) {
    const { week, professors, rooms } = problem;
    this.names = namesOf(problem);
    this.dayCount = week.days.length;
    this.periodCount = week.periods.length;
    this.slots = slotsOf(week);
    this.slotCount = this.slots.length;
    this.slotIndex = slotPositions(week);
    this.dayOf = Int32Array.from(this.slots, (_, slot) => slot / this.periodCount);
    this.periodOf = Int32Array.from(this.slots, (_, slot) => slot % this.periodCount);

    const leaves = problem.studentSets.filter((set) => set.subsetIds.length === 0);
    const leafIndex = positionsOf(leaves, professors.length);
    const asOwners = (kind: OwnerKind, items: { id: string; name: string }[]): Owner[] =>
      items.map(({ id, name }) => ({ kind, id, name }));
    this.owners = [
      ...asOwners('professor', professors),
      ...asOwners('students', leaves),
      ...asOwners('room', rooms),
    ];
    this.firstRoomOwner = professors.length + leaves.length;
    this.activeProfessors = professors.flatMap(({ active }, professor) =>
      active ? professor : [],
    );
    this.professorIndex = positionsOf(professors);
    this.roomIndex = positionsOf(rooms);
    this.leavesOfSet = new Map(
      [...leavesOf(problem.studentSets)].map(([id, leafIds]) => [id, lookUp(leafIndex, leafIds)]),
    );

    const classes = byId(problem.classes);
    const subjectIndex = positionsOf(problem.subjects);
    const own = problem.lessons.filter(({ active }) => active);
    const companions = companionsOf(own, classes);
    const lessons = [...own, ...companions.map(({ lesson }) => lesson)];
    const companionAt = (lesson: number): Companion | undefined =>
      lesson < own.length ? undefined : companions[lesson - own.length];
    this.lessons = lessons;
    this.ownLessonCount = own.length;
    this.leadOf = Int32Array.from(lessons, (_, lesson) => companionAt(lesson)?.lead ?? lesson);
    this.companions = groupBy(
      companions.map((_, position) => own.length + position),
      (companion) => this.leadOf[companion],
    );
    this.lessonIndex = positionsOf(own);
    this.duration = Int32Array.from(lessons, ({ duration }) => duration);
    this.subjectOf = Int32Array.from(
      lessons,
      ({ classId }) => subjectIndex.get(classes.get(classId)?.subjectId ?? '') ?? NONE,
    );
    this.lessonsOfClass = [
      ...groupBy(
        lessons.keys(),
        (lesson) => `${lessons[lesson].classId} ${companionAt(lesson)?.share ?? 0}`,
      ).values(),
    ];
    this.offerings = this.lessonsOfClass.flatMap(
      ([first]) => classes.get(lessons[first].classId) ?? [],
    );
    this.classOf = new Int32Array(lessons.length);
    this.lessonsOfClass.forEach((members, classIndex) => {
      for (const lesson of members) this.classOf[lesson] = classIndex;
    });
    const spans = new TermCalendar(problem).spansOf(this.offerings.map(({ weeks }) => weeks));
    this.spanCount = spans.count;
    this.spansOf = this.classOf.map((classIndex) => spans.masks[classIndex]);
    this.allSpans = 2 ** spans.count - 1;
    this.leavesOfLesson = lessons.map(({ studentSetIds }) => this.leavesUnder(studentSetIds));
    this.fixedProfessors = lessons.map(({ fixedProfessorIds }) =>
      lookUp(this.professorIndex, fixedProfessorIds),
    );
    this.seats = this.lessonsOfClass.flatMap((members) => {
      const open = members.filter((lesson) => lessons[lesson].needsProfessor);
      const apart = classes.get(lessons[members[0]].classId)?.professorPerLesson;
      return apart || open.length === 0 ? open.map((lesson) => [lesson]) : [open];
    });

    this.subjectCount = problem.subjects.length;
    this.levels = new Uint8Array(professors.length * this.subjectCount).fill(
      LEVELS.indexOf(UNANSWERED_LEVEL),
    );
    this.labNeeds = new Uint8Array(this.levels.length);
    professors.forEach(({ preferences }, professor) => {
      for (const { subjectId, level, lab } of preferences) {
        const cell = professor * this.subjectCount + (subjectIndex.get(subjectId) ?? 0);
        this.levels[cell] = LEVELS.indexOf(level);
        this.labNeeds[cell] = LAB_NEEDS.indexOf(lab);
      }
    });
  }

  /** Works something out once, for all the rules that need it. */
  remember<Value>(compute: (instance: Instance) => Value): Value {
    if (!this.remembered.has(compute)) this.remembered.set(compute, compute(this));
    return this.remembered.get(compute) as Value;
  }

  /** The lessons that are a professor's or a leaf's, or that the solver could make so. */
  lessonsOpenTo(owner: number): number[] {
    return this.remember(openLessons)[owner];
  }

  /** The professor's level for the lesson's subject, which is also its penalty. */
  levelOf(professor: number, lesson: number): number {
    return this.levels[professor * this.subjectCount + this.subjectOf[lesson]];
  }

  offeringOf(lesson: number): Class {
    return this.offerings[this.classOf[lesson]];
  }

  isInSpan(lesson: number, span: number): boolean {
    return (this.spansOf[lesson] & (1 << span)) !== 0;
  }

  /** Whether two lessons have a week in common. */
  meet(lesson: number, other: number): boolean {
    return (this.spansOf[lesson] & this.spansOf[other]) !== 0;
  }

  /** Of a class's chosen professors, the first decides on the laboratory. */
  labNeedOf(professor: number, lesson: number): number {
    if (lesson >= this.ownLessonCount) return NO_LAB;
    return this.labNeeds[professor * this.subjectCount + this.subjectOf[lesson]];
  }

  leavesUnder(studentSetIds: readonly string[]): number[] {
    return [...new Set(studentSetIds.flatMap((id) => this.leavesOfSet.get(id) ?? []))];
  }

  slotNumber(slot: Slot): number {
    return this.slotIndex.get(slotKey(slot)) ?? NONE;
  }

  /** Whether a lesson that starts here ends on the same day. */
  fits(lesson: number, start: number): boolean {
    return this.periodOf[start] + this.duration[lesson] <= this.periodCount;
  }

  slotsFrom(lesson: number, start: number): number[] {
    const slots: number[] = [];
    if (start === NONE) return slots;
    for (let slot = start; slot < start + this.duration[lesson]; slot++) slots.push(slot);
    return slots;
  }
}
