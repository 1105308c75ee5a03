import { blankClass } from '@/domain/blanks';
import { nameSchema } from '@/domain/fields';
import { parseShape } from '@/domain/parse-shape';
import { LIMITS } from '@/domain/limits';
import { groupBy } from '@/domain/names';
import { type Class, type Lesson, lessonSchema } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { idFor, keyOf, type Register } from './register';
import { Repeats } from './repeats';
import type { SheetReader } from './sheet-reader';
import { readHeadcount, readLabel } from './take-lists';
import type { TermDraft } from './term-draft';
import { wholeNumber } from './values';

const USUAL_LESSONS = 2;
const MOST_LESSONS = 100;

export const classKey = (subjectId: string, name: string): string => `${subjectId} ${keyOf(name)}`;

/** Several names in one cell, unless the whole is a name. A comma may be part of a person's. */
export function namesIn(
  text: string,
  register: Pick<Register<never>, 'has'>,
  separators = /[+;]/,
): string[] {
  if (register.has(text)) return [text];
  return text.split(separators).flatMap((name) => name.trim() || []);
}

/** Keeps the order that the term has if the members are the same, so that nothing shows as changed. */
function withMembers(ids: string[], given: string[] | undefined): string[] {
  const distinct = [...new Set(given ?? ids)];
  return distinct.length === ids.length && distinct.every((id) => ids.includes(id))
    ? ids
    : distinct;
}

class ClassTaker {
  private readonly classes: Map<string, Class[]>;
  private readonly lessons: Map<string, Lesson[]>;
  private readonly ids: Set<string>;

  constructor(
    private readonly reader: SheetReader,
    private readonly term: TermDraft,
  ) {
    const { classes, lessons } = term.problem;
    this.classes = groupBy(classes, ({ subjectId, name }) => classKey(subjectId, name));
    this.lessons = groupBy(lessons, ({ classId }) => classId);
    this.ids = new Set([...classes, ...lessons].map(({ id }) => id));
  }

  takeAll(): void {
    const { reader, term } = this;
    const repeats = new Repeats(reader);
    const idsOf =
      (list: 'studentSets' | 'professors', separators?: RegExp) =>
      (text: string): string[] =>
        namesIn(text, term[list], separators).map((name) => term[list].mention(name, reader).id);
    reader.eachRow((row) => {
      const subject = reader.required('subject', (name) => term.subjects.mention(name, reader));
      const name = reader.optional('class', (text) => parseShape(nameSchema, text)) ?? '';
      const given = {
        count: reader.optional('lessons', wholeNumber(1, MOST_LESSONS)),
        duration: reader.optional('duration', wholeNumber(1, term.problem.week.periods.length)),
        size: reader.optional('size', readHeadcount),
        setIds: reader.optional('students', idsOf('studentSets', /[+;,]/)),
        professorIds: reader.optional('professor', idsOf('professors')),
      };
      if (repeats.isRepeat(row, classKey(subject.id, name), given)) return;
      subject.code = reader.optional('code', readLabel) ?? subject.code;
      for (const lesson of this.lessonsOf(this.classOf(subject.id, name), given.count)) {
        lesson.duration = given.duration ?? lesson.duration;
        lesson.size = given.size ?? lesson.size;
        lesson.studentSetIds = withMembers(lesson.studentSetIds, given.setIds);
        lesson.fixedProfessorIds = withMembers(lesson.fixedProfessorIds, given.professorIds);
        if (given.professorIds) lesson.needsProfessor = lesson.fixedProfessorIds.length === 0;
      }
    });
  }

  private classOf(subjectId: string, name: string): Class {
    const key = classKey(subjectId, name);
    const known = this.classes.get(key) ?? [];
    if (known.length > 1) this.reader.refuse('class', 'sheets.twoClasses');
    if (known.length === 1) return known[0];
    const offering = { ...blankClass(), id: this.newId(key), name, subjectId };
    this.term.problem.classes.push(offering);
    return offering;
  }

  /** Lessons beyond the count are switched off and not deleted, so the rules about them stay. */
  private lessonsOf({ id: classId }: Class, wanted: number | undefined): Lesson[] {
    const { lessons, rooms } = this.term.problem;
    const own = this.lessons.get(classId) ?? [];
    const count = wanted ?? (own.length === 0 ? USUAL_LESSONS : undefined);
    if (count === undefined) return own;
    while (own.length < count) {
      if (lessons.length >= LIMITS.lessons)
        throw badInput('sheets.tooMany', {
          limit: LIMITS.lessons,
          collection: { key: 'collections.lessons' },
        });
      const id = this.newId(`${classId} ${own.length}`);
      const lesson = lessonSchema.parse({ classId, needsRoom: rooms.length > 0, ...own.at(0), id });
      own.push(lesson);
      lessons.push(lesson);
    }
    const activeFirst = own.toSorted(
      (first, second) => Number(second.active) - Number(first.active),
    );
    activeFirst.forEach((lesson, position) => (lesson.active = position < count));
    return activeFirst.slice(0, count);
  }

  private newId(name: string): string {
    const id = idFor(name, (candidate) => this.ids.has(candidate));
    this.ids.add(id);
    return id;
  }
}

export function takeClasses(reader: SheetReader, term: TermDraft): void {
  new ClassTaker(reader, term).takeAll();
}
