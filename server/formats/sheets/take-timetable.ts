import { byId, groupBy } from '@/domain/names';
import type { Lesson } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { Sigaa } from '@/domain/sigaa';
import type { Placement } from '@/domain/timetable';
import { type Slot, slotKey, slotPositions, type Week } from '@/domain/week';
import { weekdayNamed, weekdaysOf } from '@/domain/weekdays';
import { closedSlotsOf } from '@/server/solver/view';
import { keyOf } from './register';
import type { SheetReader } from './sheet-reader';
import { classKey, namesIn } from './take-classes';
import type { TermDraft } from './term-draft';
import { clockTimeIn, readBoolean, wholeNumber } from './values';

function readDay(week: Week, text: string): string {
  const weekday = weekdayNamed(text);
  const weekdays = weekdaysOf(week);
  const named = week.days.filter(({ name }) => keyOf(name) === keyOf(text));
  const days =
    named.length > 0 ? named : week.days.filter((_, day) => weekday && weekdays[day] === weekday);
  if (days.length === 0 || (days.length > 1 && !days.some(({ name }) => name === text)))
    throw badInput('sheets.notADay', { text, names: week.days.map(({ name }) => name) });
  return (days.find(({ name }) => name === text) ?? days[0]).id;
}

function readPeriod({ periods }: Week, text: string): string {
  const period =
    periods.find(({ name }) => name === text) ??
    periods.find(({ name }) => keyOf(name) === keyOf(text)) ??
    periods.find(({ startsAt }) => startsAt === clockTimeIn(text));
  if (!period)
    throw badInput('sheets.notAPeriod', { text, names: periods.map(({ name }) => name) });
  return period.id;
}

/** Reads a list with a row for each lesson, or a row for each class with its SIGAA code. */
export class TimetableTaker {
  readonly placements = new Map<string, Placement>();
  private readonly lessons: Map<string, Lesson>;
  private readonly lessonsOfClass: Map<string, Lesson[]>;
  private readonly classIds: Map<string, string[]>;
  private readonly subjectOf: Map<string, string>;
  private readonly positions: Map<string, number>;
  private readonly sigaa: Sigaa;

  constructor(private readonly term: TermDraft) {
    const { problem } = term;
    const active = problem.lessons.filter((lesson) => lesson.active);
    this.lessons = byId(active);
    this.lessonsOfClass = groupBy(active, ({ classId }) => classId);
    this.subjectOf = new Map(problem.classes.map(({ id, subjectId }) => [id, subjectId]));
    const named = [
      ...groupBy(problem.classes, ({ subjectId }) => subjectId),
      ...groupBy(problem.classes, ({ subjectId, name }) => classKey(subjectId, name)),
    ];
    this.classIds = new Map(named.map(([key, classes]) => [key, classes.map(({ id }) => id)]));
    this.positions = slotPositions(problem.week);
    this.sigaa = new Sigaa(problem.week, closedSlotsOf(problem));
  }

  take(reader: SheetReader): void {
    const { week } = this.term.problem;
    reader.eachRow(() => {
      const lessons = this.lessonsOf(reader);
      const day = reader.optional('day', (text) => readDay(week, text));
      // Where SIGAA is in use, a column called "Horário" holds its codes.
      const coded = !reader.has('day') && (reader.has('sigaa') ? 'sigaa' : 'start');
      if (coded) reader.optional(coded, (code) => this.placeByCode(reader, lessons, code));
      else if (day) {
        const period = reader.required('start', (text) => readPeriod(week, text));
        this.place(reader, lessons, { day, period });
      } else if (reader.optional('start', String)) reader.refuse('day', 'sheets.emptyCell');
      else if (reader.has('lesson') || !reader.optional('sigaa', String))
        this.place(reader, lessons, null);
      else reader.required('sigaa', (code) => this.placeByCode(reader, lessons, code));
    });
  }

  /** Those that the row may be about. */
  private lessonsOf(reader: SheetReader): Lesson[] {
    const subject = reader.required('subject', (name) => this.term.subjects.require(name));
    const listed = this.lessons.get(reader.optional('id', String) ?? '');
    if (listed && this.subjectOf.get(listed.classId) === subject.id) return [listed];
    const name = reader.optional('class', String);
    const classIds =
      this.classIds.get(classKey(subject.id, name ?? '')) ??
      (name ? [] : (this.classIds.get(subject.id) ?? []));
    const candidates = classIds
      .flatMap((id) => [this.lessonsOfClass.get(id) ?? []])
      .filter(({ length }) => length > 0);
    if (candidates.length === 0)
      reader.refuse('class', 'sheets.unknownClass', {
        name: `${subject.name} ${name ?? ''}`.trim(),
      });
    const sets =
      candidates.length === 1
        ? undefined
        : reader.optional('students', (text) =>
            namesIn(text, this.term.studentSets, /[+;,]/).map(
              (set) => this.term.studentSets.require(set).id,
            ),
          );
    const fitting = candidates.filter(
      ([{ studentSetIds }]) => sets?.every((id) => studentSetIds.includes(id)) ?? true,
    );
    if (fitting.length !== 1) reader.refuse('class', 'sheets.twoClasses');
    const [lessons] = fitting;
    const number = reader.optional('lesson', wholeNumber(1, lessons.length));
    return number === undefined ? lessons : [lessons[number - 1]];
  }

  private placeByCode(reader: SheetReader, lessons: Lesson[], code: string): void {
    const slots = this.sigaa.slotsOf(code);
    if (!slots) throw badInput('sheets.notASigaaCode', { text: code });
    for (let next = 0; next < slots.length;) {
      const { duration } = this.place(reader, lessons, slots[next]);
      const [first, last] = [next, next + duration - 1]
        .map((slot) => slots.at(slot))
        .map((slot) => slot && this.positions.get(slotKey(slot)));
      if (last !== (first ?? 0) + duration - 1)
        reader.refuse('sigaa', 'sheets.codeUnfit', { text: code, duration });
      next += duration;
    }
  }

  /** Places the first of the lessons that has no row yet. */
  private place(reader: SheetReader, lessons: Lesson[], start: Slot | null): Lesson {
    const { problem, rooms } = this.term;
    const lesson =
      lessons.find(({ id }) => !this.placements.has(id)) ??
      reader.refuse('subject', 'sheets.lessonTooMany');
    const { length } = problem.week.periods;
    if (start && ((this.positions.get(slotKey(start)) ?? 0) % length) + lesson.duration > length)
      reader.refuse('start', 'problem.pastEndOfDay', { duration: lesson.duration });
    this.placements.set(lesson.id, {
      lessonId: lesson.id,
      start,
      professorId:
        reader.optional('professor', (text) => this.chosenProfessor(lesson, text)) ?? null,
      roomId: reader.optional('room', (name) => rooms.require(name).id) ?? null,
      lab: reader.optional('lab', readBoolean) ?? false,
      pinned: [],
    });
    return lesson;
  }

  private chosenProfessor(
    { fixedProfessorIds, needsProfessor }: Lesson,
    text: string,
  ): string | undefined {
    const { professors } = this.term;
    const chosen = namesIn(text, professors)
      .map((name) => professors.require(name))
      .filter(({ id }) => !fixedProfessorIds.includes(id));
    if (chosen.length > Number(needsProfessor))
      throw badInput('sheets.noSeatFor', { name: chosen[chosen.length - 1].name });
    return chosen.at(0)?.id;
  }
}
