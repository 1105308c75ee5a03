import { blankClass, blankLesson } from '@/domain/blanks';
import { LIMITS } from '@/domain/limits';
import { byId, groupBy } from '@/domain/names';
import type { Class, Lesson, Problem } from '@/domain/problem';
import { idFor, keyOf } from '../register';
import { tooMany } from './term-draft';

const classKey = (subjectId: string, name: string): string => `${subjectId} ${keyOf(name)}`;

/** Keeps the order that the term has if the members are the same, so that nothing shows as changed. */
export function withMembers(ids: string[], given: string[] | undefined): string[] {
  if (!given) return ids;
  const distinct = given.length > 1 ? [...new Set(given)] : given;
  return distinct.length === ids.length && distinct.every((id) => ids.includes(id))
    ? ids
    : distinct;
}

/** A term's classes and lessons, found by what sheets say of them. It adds to the term. */
export class ClassBook {
  /** The classes that this import has added; and those of them whose lessons no sheet has given. */
  readonly added = new Set<Class>();
  readonly unsplit = new Set<Class>();
  /** Of those, the ones whose hours no sheet has given either. */
  readonly assumed = new Set<Class>();
  private readonly byName: Map<string, Class[]>;
  private readonly bySubject: Map<string, Class[]>;
  private readonly byOutsideId: Map<string, Class>;
  private readonly classes: Map<string, Class>;
  private readonly lessons: Map<string, Lesson[]>;
  private readonly lessonsById: Map<string, Lesson>;
  /** Their lists are shared by all that are made from them, and so are replaced and never changed. */
  private readonly blanks = { offering: blankClass(), lesson: blankLesson() };

  constructor(private readonly problem: Problem) {
    const { classes, lessons } = problem;
    this.byName = groupBy(classes, ({ subjectId, name }) => classKey(subjectId, name));
    this.bySubject = groupBy(classes, ({ subjectId }) => subjectId);
    this.byOutsideId = new Map(
      classes.flatMap((offering) => (offering.outsideId ? [[offering.outsideId, offering]] : [])),
    );
    this.classes = byId(classes);
    this.lessons = groupBy(lessons, ({ classId }) => classId);
    this.lessonsById = byId(lessons);
  }

  called(subjectId: string, name: string): Class[] {
    return this.byName.get(classKey(subjectId, name)) ?? [];
  }

  ofSubject(subjectId: string): Class[] {
    return this.bySubject.get(subjectId) ?? [];
  }

  withOutsideId(outsideId: string): Class | undefined {
    return this.byOutsideId.get(outsideId);
  }

  lessonWithId(id: string): { lesson: Lesson; offering: Class } | undefined {
    const lesson = this.lessonsById.get(id);
    const offering = lesson && this.classes.get(lesson.classId);
    return lesson?.active && offering ? { lesson, offering } : undefined;
  }

  allLessonsOf({ id }: Class): Lesson[] {
    return this.lessons.get(id) ?? [];
  }

  lessonsOf(offering: Class): Lesson[] {
    return this.allLessonsOf(offering).filter(({ active }) => active);
  }

  add(subjectId: string, name: string): Class {
    if (this.problem.classes.length >= LIMITS.lessons) throw tooMany('lessons');
    const key = classKey(subjectId, name);
    const namesakes = this.called(subjectId, name);
    const id = this.newId(namesakes.length === 0 ? key : `${key} ${namesakes.length}`);
    const offering = { ...this.blanks.offering, id, name, subjectId };
    this.problem.classes.push(offering);
    this.classes.set(id, offering);
    this.byName.set(key, [...namesakes, offering]);
    this.bySubject.set(subjectId, [...this.ofSubject(subjectId), offering]);
    this.added.add(offering);
    return offering;
  }

  giveOutsideId(offering: Class, outsideId: string): void {
    offering.outsideId = outsideId;
    this.byOutsideId.set(outsideId, offering);
  }

  /** Gives a class lessons of these durations. Those beyond them are switched off and not deleted, so the rules about them stay. */
  shape(offering: Class, durations: number[]): Lesson[] {
    const { lessons } = this.problem;
    const own = this.allLessonsOf(offering);
    this.lessons.set(offering.id, own);
    while (own.length < durations.length) {
      if (lessons.length >= LIMITS.lessons) throw tooMany('lessons');
      const id = this.newId(`${offering.id} ${own.length}`);
      const lesson = {
        ...(own.at(0) ?? this.blanks.lesson),
        id,
        classId: offering.id,
        fixedStart: null,
      };
      own.push(lesson);
      lessons.push(lesson);
      this.lessonsById.set(id, lesson);
    }
    const activeFirst = own.toSorted(
      (first, second) => Number(second.active) - Number(first.active),
    );
    activeFirst.forEach((lesson, position) => {
      lesson.active = position < durations.length;
      if (lesson.active && lesson.duration !== durations[position])
        [lesson.duration, lesson.fixedStart] = [durations[position], null];
    });
    return activeFirst.slice(0, durations.length);
  }

  /** A new class has no use for lessons that one sheet assumed and the next did without. */
  finish(): void {
    const { problem } = this;
    const isNew = new Set([...this.added].map(({ id }) => id));
    problem.lessons = problem.lessons.filter(
      ({ classId, active }) => active || !isNew.has(classId),
    );
    for (const lesson of problem.lessons)
      if (isNew.has(lesson.classId)) lesson.needsRoom = problem.rooms.length > 0;
  }

  private newId(name: string): string {
    return idFor(name, (id) => this.classes.has(id) || this.lessonsById.has(id));
  }
}
