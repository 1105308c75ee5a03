import { isDeepStrictEqual } from 'node:util';
import { LIMITS } from '@/domain/limits';
import { byId } from '@/domain/names';
import type { Class, Lesson } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import {
  type Choices,
  type Given,
  GIVENS,
  type ImportReport,
  type Standing,
  WEEK_GRID_FIELDS,
} from '@/domain/sheet-import';
import { openSharesOf, TeachingHours } from '@/domain/teaching-hours';
import type { Placement } from '@/domain/timetable';
import type { WeekFit } from '@/domain/week-fit';
import { roundHours, sumOfHours } from '@/domain/written/numbers';
import type { SheetRecord } from '../records/record';
import type { Reporter } from '../reporter';
import { ClassBook, withMembers } from './class-book';
import {
  assumedLessons,
  periodsIn,
  splitByHours,
  statedLessons,
  statesShifts,
} from './class-figures';
import { type ClassRow, ClassRows, type Person, type Session } from './class-rows';
import { areSamePeople, canBeChosen, namedIn, peopleOf, staff } from './class-staff';
import { distinctSessions, divide, hoursOfRuns, type Run, runsOf } from './sessions';
import type { TermDraft } from './term-draft';
import { WeeklyHours } from './weekly-hours';

/** What holds for all of an import's tables of classes. */
export class Offerings {
  readonly book: ClassBook;
  readonly placements = new Map<string, Placement>();
  /** The professors that an earlier table gave a class's draft, for a later one that gives only times. */
  readonly drafted = new Map<Class, string[]>();
  readonly given: ImportReport['given'] = {};
  hasTimetable = false;

  /** If `isPreviewed`, the coordinator sees each change before it is made, so more may change. */
  constructor(
    readonly term: TermDraft,
    readonly fit: WeekFit,
    readonly chosen: Choices['given'],
    readonly isPreviewed: boolean,
    readonly isNewTerm: boolean,
  ) {
    this.book = new ClassBook(term.problem);
  }

  take(records: SheetRecord[], reporter: Reporter): void {
    const { byClass } = new ClassRows(records, reporter, this.term, this.book, this.fit);
    const shares = [...byClass.values()]
      .flat()
      .flatMap(({ people = [] }) => people.flatMap(({ hours }) => hours ?? []));
    const table = {
      reporter,
      weekly: new WeeklyHours(records, reporter, shares),
      professors: byId(this.term.problem.professors),
    };
    this.hasTimetable ||= reporter.layout.kind === 'timetable';
    for (const [offering, rows] of byClass)
      reporter.inRow(rows[0].record.row, () => new ClassTaker(this, table, offering, rows).take());
  }
}

interface TableOfClasses {
  reporter: Reporter;
  weekly: WeeklyHours;
  professors: Map<string, Professor>;
}

/** A lesson, and what the rows say of it in particular. */
interface Said {
  lesson: Lesson;
  session?: Session;
  row?: ClassRow;
}

/** Takes all that one table says of one class. */
class ClassTaker {
  private readonly reporter: Reporter;
  private readonly isNew: boolean;
  /** Whether the table only places a class that is described elsewhere. */
  private readonly isPlacing: boolean;
  private readonly rows: ClassRow[];
  private readonly people: Person[] | undefined;

  constructor(
    private readonly all: Offerings,
    private readonly table: TableOfClasses,
    private readonly offering: Class,
    rows: ClassRow[],
  ) {
    this.reporter = table.reporter;
    this.isNew = all.book.allLessonsOf(offering).length === 0;
    this.isPlacing = !this.isNew && table.reporter.layout.kind === 'timetable';
    this.rows = this.withoutRepeats(rows);
    this.people = peopleOf(this.rows);
    const isPlain =
      this.people?.every(({ who, hours }) => who === 'named' && hours === undefined) ?? true;
    const isTimed = this.rows.some(({ sessions, roomId }) => sessions.length > 0 || roomId);
    if (!this.isPlacing && (this.rows.length > 1 || !isPlain || isTimed)) all.term.saysMore = true;
  }

  take(): void {
    const listed =
      this.isPlacing && this.reporter.has('id', 'lesson') ? this.listedLessons() : undefined;
    const said = listed ?? this.lessons();
    this.reporter.pointAt(this.rows[0].record.row);
    if (!listed) this.takeFacts(said);
    const chosen = this.reporter.at('professor', () => this.takePeople(said));
    this.takePlaces(said, chosen);
  }

  private withoutRepeats(rows: ClassRow[]): ClassRow[] {
    if (rows.length === 1) return rows;
    const seen = new Map<string, ClassRow>();
    return rows.filter((row) => {
      const {
        record: { row: source, subject, professor, students, class: name, ...facts },
        people,
        setIds,
      } = row;
      const says = JSON.stringify([
        facts,
        people?.map(({ id, who, hours }) => [id ?? who, hours]),
        setIds,
      ]);
      const earlier = seen.get(says);
      if (!earlier) seen.set(says, row);
      else
        this.reporter.inRow(source, () =>
          this.reporter.note('skipped', 'sheets.repeatedRow', { row: earlier.record.row.number }),
        );
      return !earlier;
    });
  }

  /** What the rows say of one fact. Untimed rows for the same people may not disagree. */
  private agreed<Value>(
    field: Parameters<Reporter['at']>[0],
    valueOf: (row: ClassRow) => Value | undefined,
  ): Value | undefined {
    const [first, ...rest] = this.rows.filter((row) => valueOf(row) !== undefined);
    const other = rest.find((row) => !isDeepStrictEqual(valueOf(row), valueOf(first)));
    if (!other) return this.rows.includes(first) ? valueOf(first) : undefined;
    this.reporter.pointAt(other.record.row);
    return this.reporter.refuse(field, 'sheets.contradicts', { row: first.record.row.number });
  }

  private standingOf(given: Given): Standing | undefined {
    const { chosen, isPreviewed, isNewTerm } = this.all;
    // Only a new term gets the rule that keeps the solver from handing any class to anyone.
    const usual =
      this.reporter.layout.kind === 'timetable' &&
      isPreviewed &&
      (given !== 'professors' || isNewTerm)
        ? 'draft'
        : 'fixed';
    const standing = chosen?.[given] ?? (this.isPlacing ? undefined : usual);
    this.all.given[given] ??= standing ?? 'draft';
    return standing;
  }

  /** Our own lists have a row for each lesson, with its id or its number. */
  private listedLessons(): Said[] | undefined {
    const { book, fit } = this.all;
    const lessons = book.lessonsOf(this.offering);
    const said: Said[] = [];
    for (const row of this.rows) {
      const { id, lesson: number } = row.record;
      const lesson =
        lessons.find((own) => own.id === id) ?? (number ? lessons.at(number - 1) : undefined);
      if ((!lesson && !number) || row.sessions.length > 1) return undefined;
      this.reporter.pointAt(row.record.row);
      if (!lesson || said.some((other) => other.lesson === lesson))
        return this.reporter.refuse('subject', 'sheets.lessonTooMany');
      const session = row.sessions.at(0);
      if (session?.count && session.meeting.time.end && session.count !== lesson.duration)
        return undefined;
      if (session && session.first + lesson.duration > fit.week.periods.length)
        this.reporter.refuse('start', 'problem.pastEndOfDay', { duration: lesson.duration });
      said.push({ lesson, session, row });
    }
    return said;
  }

  /** Weekly hours: as a column gives them, or as the professors' shares or the subject's do. */
  private hoursGiven(): number | undefined {
    const { weekly } = this.table;
    const each = this.rows.flatMap(({ record }) => weekly.of(record) ?? []);
    // Rows that differ are each professor's part, or theory and practice.
    if (each.length > 0) return new Set(each).size === 1 ? each[0] : sumOfHours(each);
    if (!this.isNew) return undefined;
    const shares = this.people?.map(({ hours }) => hours ?? NaN) ?? [NaN];
    const total = sumOfHours(shares);
    if (total > 0) return weekly.areSharesOfTerm ? weekly.inAWeek(total) : total;
    const isSpelt = this.rows.some(({ record }) => record.lessons);
    return isSpelt ? undefined : this.all.term.subjectHours.get(this.offering.subjectId);
  }

  private lessons(): Said[] {
    const { book, fit, term } = this.all;
    const { offering, reporter, rows } = this;
    const current = book.lessonsOf(offering);
    const sessions = distinctSessions(rows.flatMap((row) => row.sessions));
    const elsewhere = rows
      .flatMap((row) => row.sessions)
      .find(
        ({ day, first, roomId }) =>
          roomId &&
          !sessions.some(
            (kept) => kept.day === day && kept.first === first && kept.roomId === roomId,
          ),
      );
    if (elsewhere) reporter.note('warnings', 'sheets.twoRooms');
    const isWeekly = rows.some(({ record }) => record.hours);
    const needsHours = sessions.length === 0 || isWeekly || sessions.some(({ count }) => !count);
    const hours = needsHours ? this.hoursGiven() : undefined;
    const stated = reporter.at('duration', () =>
      this.lessonsStated(hours, current, sessions.length),
    );
    const tooLong = stated?.find(({ duration }) => duration > fit.week.periods.length);
    if (tooLong)
      reporter.refuse('duration', 'problem.lessonTooLong', {
        duration: tooLong.duration,
        periods: fit.week.periods.length,
      });
    if (hours !== undefined) term.saysMore = true;
    if (sessions.length > 0)
      return this.lessonsAt(
        sessions,
        hours,
        stated?.map(({ duration }) => duration),
        isWeekly,
      );

    const isAsItWas =
      !this.isNew &&
      (hours === undefined || hours === new TeachingHours(fit.week).ofClass(offering, current));
    if (!stated && isAsItWas) return current.map((lesson) => ({ lesson }));
    if (!stated && this.isNew) book.unsplit.add(offering);
    if (!stated && !hours) book.assumed.add(offering);
    if (hours) this.setHours(hours);
    const durations =
      stated?.map(({ duration }) => duration) ??
      (hours ? splitByHours(hours, fit.week) : assumedLessons(fit.week));
    if (
      !hours &&
      !isDeepStrictEqual(
        durations,
        current.map(({ duration }) => duration),
      )
    )
      offering.hours = null;
    return book
      .shape(offering, durations)
      .map((lesson, position) => ({ lesson, row: stated?.[position].row }));
  }

  /** Rows that spell out different lessons add up, as one of two periods and one of one. */
  private lessonsStated(
    hours: number | undefined,
    current: Lesson[],
    timed: number,
  ): { duration: number; row?: ClassRow }[] | undefined {
    const each = this.rows.flatMap((row) => {
      const record =
        row.sessions.length > 0 && row.record.duration?.parts.length === 1
          ? { ...row.record, lessons: row.record.lessons ?? timed }
          : row.record;
      const durations = statedLessons(record, hours, current, this.all.fit.week);
      return durations ? { row, durations } : [];
    });
    if (each.length === 0) return undefined;
    if (each.every(({ durations }) => isDeepStrictEqual(durations, each[0].durations)))
      return each[0].durations.map((duration) => ({ duration }));
    if (timed > 0)
      return each.flatMap(({ row, durations }) =>
        row.sessions.map(() => ({ duration: durations[0] })),
      );
    if (!this.reporter.has('duration')) this.agreed('lessons', ({ record }) => record.lessons);
    return each.flatMap(({ row, durations }) => durations.map((duration) => ({ duration, row })));
  }

  private lessonsAt(
    sessions: Session[],
    hours: number | undefined,
    stated: number[] | undefined,
    isWeekly: boolean,
  ): Said[] {
    const { book, fit, term, isPreviewed } = this.all;
    const { offering, reporter } = this;
    const current = book.lessonsOf(offering).map(({ duration }) => duration);
    const known = stated ?? current;
    const isByStarts =
      !reporter.has('activity', ...WEEK_GRID_FIELDS) &&
      sessions.every(({ count }) => count === undefined) &&
      sessions.length <= known.length;
    const each =
      hours && !reporter.has('activity')
        ? Math.max(1, Math.round(periodsIn(hours, fit.week) / sessions.length))
        : undefined;
    const runs = isByStarts
      ? sessions.map((session, position): Run => ({
          ...session,
          count: known[position],
          minutes: 0,
        }))
      : runsOf(sessions, fit, each);
    const late = runs.find(({ first, count }) => first + count > fit.week.periods.length);
    if (late) this.refuseAt(late, 'problem.pastEndOfDay', { duration: late.count });
    const parts = isByStarts ? known.map((_, position) => runs.at(position)) : divide(runs, known);
    const isShort =
      parts?.includes(undefined) &&
      !isByStarts &&
      !stated &&
      (book.unsplit.has(offering) || this.all.chosen?.times === 'fixed');
    const isCutUp =
      book.unsplit.has(offering) &&
      statesShifts(fit.week) &&
      !isByStarts &&
      runs.length < known.length;
    if (parts && !isShort && !isCutUp) {
      if (hours && isWeekly) this.setHours(hours);
      book.assumed.delete(offering);
      return book
        .shape(offering, known)
        .map((lesson, position) => ({ lesson, session: parts[position] }));
    }

    const isDescribed =
      book.added.has(offering) ||
      !(isPreviewed || reporter.has('outsideId', 'hours') || !this.isPlacing);
    if (
      runs.length > known.length &&
      known.length > 0 &&
      isDescribed &&
      !book.unsplit.has(offering)
    )
      this.refuseAt(runs[known.length], 'sheets.lessonTooMany');
    if (!this.isNew && !book.added.has(offering))
      reporter.note('warnings', 'sheets.lessonsChanged');
    if (
      !hours &&
      sessions.some(({ count, meeting }) => !count && meeting.time.start && !meeting.time.end) &&
      !reporter.has('activity')
    )
      reporter.remark('warnings', 'sheets.lengthGuessed', {
        minutes: Math.round(sessions[0].meeting.minutes ?? 0),
      });
    term.saysMore = true;
    book.assumed.delete(offering);
    const timed = hoursOfRuns(runs, fit);
    const wanted = isWeekly && hours ? hours : timed;
    if (!isWeekly && (offering.hours ?? timed) !== timed)
      reporter.note('warnings', 'sheets.hoursDiffer', { hours: offering.hours ?? 0, timed });
    // In a list of classes, a fixed time may be for only part of the hours.
    const rest =
      reporter.layout.kind === 'classes' && wanted > timed
        ? splitByHours(wanted - timed, fit.week)
        : [];
    if (wanted !== timed)
      reporter.note('warnings', rest.length > 0 ? 'sheets.partlyTimed' : 'sheets.hoursDiffer', {
        hours: wanted,
        timed,
      });
    const isLeftOver =
      !book.unsplit.has(offering) &&
      this.isPlacing &&
      !isPreviewed &&
      this.all.chosen?.times !== 'fixed';
    const lessons = book.shape(offering, [
      ...runs.map(({ count }) => count),
      ...rest,
      ...(isLeftOver ? known.slice(runs.length) : []),
    ]);
    const counted = new TeachingHours(fit.week).ofClass({ hours: null }, lessons);
    this.setHours(
      isWeekly || (counted !== timed && lessons.length === runs.length) ? wanted : null,
      counted,
    );
    return lessons.map((lesson, position) => ({ lesson, session: runs.at(position) }));
  }

  /** Shares keep their proportions. */
  private setHours(hours: number | null, counted = 0): void {
    const { offering } = this;
    const scale = (hours ?? counted) / (offering.hours ?? hours ?? counted);
    offering.shares = offering.shares.map((share) => ({
      ...share,
      hours: Math.min(LIMITS.hours, roundHours(share.hours * scale)),
    }));
    offering.hours = hours;
  }

  private refuseAt({ row, meeting }: Session, key: string, values?: Record<string, number>): never {
    this.reporter.pointAt(row.record.row);
    return this.reporter.refuse(meeting.column, key, values);
  }

  private takeFacts(said: Said[]): void {
    const { offering, rows } = this;
    const setIds = rows.some((row) => row.setIds)
      ? rows.flatMap((row) => row.setIds ?? [])
      : undefined;
    const seats = this.seats();
    const weeks = rows.flatMap(({ record }) => [record.weeks ?? []].flat());
    const ranges = weeks.filter((range) => typeof range !== 'string');
    offering.weeks =
      ranges.length > 0 && ranges.length === weeks.length
        ? [...new Map(ranges.map((range) => [range.from + range.to, range])).values()].slice(
            0,
            LIMITS.details,
          )
        : (this.agreed('weeks', ({ record }) => record.weeks) ?? offering.weeks);
    offering.codes = withMembers(
      offering.codes,
      rows.find(({ record }) => record.codes)?.record.codes,
    );
    offering.features = withMembers(
      offering.features,
      rows.find(({ record }) => record.features)?.record.features,
    );
    offering.avoidedSetIds = withMembers(
      offering.avoidedSetIds,
      rows.find(({ avoidedIds }) => avoidedIds)?.avoidedIds,
    );
    const labs = rows.flatMap(({ record }) => record.lab ?? []);
    if (labs.length > 0 && !this.isPlacing) offering.needsLab = labs.every((lab) => lab !== 'no');
    if (labs.includes('all') && !this.isPlacing) this.all.term.saysMore = true;
    const isStored =
      said.every(({ lesson }) => lesson.size === seats) && offering.seats === null && !this.isNew;
    if (seats !== undefined && !isStored) offering.seats = seats;
    for (const { lesson, session, row } of said) {
      lesson.size = seats ?? lesson.size;
      // A list of lessons names students only to tell classes apart.
      if (!this.isPlacing || lesson.studentSetIds.length === 0)
        lesson.studentSetIds = withMembers(
          lesson.studentSetIds,
          (session ?? row)?.setIds ?? setIds,
        );
    }
  }

  /** A class that is offered to several programmes may have a row for each one's seats. */
  private seats(): number | undefined {
    const sizeOf = ({ record }: ClassRow): number | undefined => record.size ?? record.enrolled;
    const sized = this.rows.filter((row) => sizeOf(row) !== undefined);
    if (sized.length < 2) return sized.map(sizeOf).at(0);
    const byStudents = new Map(
      sized.map((row) => [`${row.setIds?.join()} ${row.record.programme}`, sizeOf(row) ?? 0]),
    );
    if (byStudents.size > 1 && new Set(byStudents.values()).size > 1)
      return [...byStudents.values()].reduce((sum, size) => sum + size, 0);
    return sized.some(({ sessions }) => sessions.length > 0)
      ? Math.max(...sized.map((row) => sizeOf(row) ?? 0))
      : this.agreed('size', sizeOf);
  }

  /** Returns the professors whom the draft has for each lesson, beside its fixed ones. */
  private takePeople(said: Said[]): string[][] {
    const { offering, people, all, reporter } = this;
    if (!people || said.length === 0) return said.map(() => all.drafted.get(offering) ?? []);
    const each = said.map(
      ({ session, row }) =>
        (session ?? row)?.people ?? (this.isPlacing && (session ?? row) ? [] : people),
    );
    const chosenAt = (position: number): string[] =>
      namedIn(each[position]).filter((id) => !said[position].lesson.fixedProfessorIds.includes(id));
    const unseated = said
      .flatMap(({ lesson }, position) =>
        chosenAt(position).slice(lesson.needsProfessor ? openSharesOf(offering) : 0),
      )
      .at(0);
    let standing = this.standingOf('professors');
    if (!standing && unseated) {
      if (!all.isPreviewed && !reporter.has('outsideId'))
        reporter.refuse('professor', 'sheets.noSeatFor', {
          name: this.table.professors.get(unseated)?.name ?? '',
        });
      standing = said[0].lesson.fixedProfessorIds.length > 0 ? 'fixed' : 'draft';
    }
    if (standing === 'draft' && all.isNewTerm) offering.previousProfessorIds = namedIn(people);
    if (standing) this.staffLessons(said, each, people, standing === 'fixed');
    for (const id of new Set(said.flatMap(({ lesson }) => lesson.fixedProfessorIds))) {
      const professor = this.table.professors.get(id);
      if (standing && professor && !professor.active)
        reporter.note('warnings', 'sheets.inactiveFixed', { name: professor.name });
    }
    all.drafted.set(offering, chosenAt(0));
    return said.map((_, position) => chosenAt(position));
  }

  private staffLessons(said: Said[], each: Person[][], people: Person[], isFixed: boolean): void {
    const { offering, all } = this;
    const lessons = all.book.allLessonsOf(offering);
    if (each.every((own) => own.length === 0 || areSamePeople(own, people))) {
      const hours = new TeachingHours(all.fit.week).ofClass(offering, all.book.lessonsOf(offering));
      return staff(
        offering,
        lessons,
        people,
        hours,
        this.table.weekly,
        isFixed || !canBeChosen(people),
      );
    }
    const isChosen = !isFixed && each.every(({ length }) => length <= 1);
    Object.assign(offering, {
      shares: [],
      toBeHired: false,
      professorPerLesson: isChosen || offering.professorPerLesson,
    });
    said.forEach(({ lesson }, position) => {
      lesson.fixedProfessorIds = withMembers(
        lesson.fixedProfessorIds,
        isChosen ? [] : namedIn(each[position]),
      );
      lesson.needsProfessor =
        isChosen || each[position].some(({ who }) => who === 'chosen' || who === 'hired');
    });
  }

  private takePlaces(said: Said[], chosen: string[][]): void {
    const { offering, all, rows } = this;
    const roomId = rows.find((row) => row.roomId)?.roomId;
    const rooms = said.map(
      ({ session, row }) => (session ?? row)?.roomId ?? ((session ?? row) ? undefined : roomId),
    );
    const [times, room] = [said.some(({ session }) => session), rooms.some(Boolean)].map(
      (isGiven, at) => (isGiven ? this.standingOf(at === 0 ? GIVENS[0] : GIVENS[2]) : undefined),
    );
    if (room)
      offering.fixedRoomId =
        room === 'fixed' && new Set(rooms).size === 1 ? (rooms[0] ?? null) : null;
    said.forEach(({ lesson, session, row }, position) => {
      const start = session ? all.fit.slotOf(session) : null;
      if (times) lesson.fixedStart = times === 'fixed' ? start : null;
      if (room && rooms[position]) lesson.needsRoom = true;
      const [professorId = null, ...others] = chosen[position];
      const isSaid = start !== null || professorId !== null || rooms[position] !== undefined;
      if (!isSaid && !row) return;
      if (isSaid && [times, room].includes('draft')) all.hasTimetable = true;
      all.hasTimetable ||= professorId !== null;
      all.placements.set(lesson.id, {
        lessonId: lesson.id,
        start,
        professorId,
        ...(others.length > 0 && { coProfessorIds: others }),
        roomId: rooms[position] ?? null,
        lab: (session?.row ?? row ?? rows[0]).record.lab === 'all',
        pinned: [],
      });
    });
  }
}
