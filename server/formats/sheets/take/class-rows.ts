import type { Class, Subject } from '@/domain/problem';
import type { Span, WeekFit } from '@/domain/week-fit';
import { readPeople, readPerson, type WrittenPerson } from '@/domain/written/people';
import { isNoTime } from '@/domain/written/times';
import { oneLine } from '../table';
import type { SheetRecord, TimedMeeting } from '../records/record';
import type { Reporter } from '../reporter';
import type { ClassBook } from './class-book';
import { Cohorts } from './cohorts';
import { keyOf } from '../register';
import type { TermDraft } from './term-draft';

export interface Person extends WrittenPerson {
  /** Of a professor who is named. */
  id?: string;
}

/** Periods in which a class meets, and who is there. */
export interface Session extends Span {
  meeting: TimedMeeting;
  row: ClassRow;
  roomId?: string;
  people?: Person[];
  setIds?: string[];
}

/** A record about a class, with its names and times found in the term. Undefined is what it does not say. */
export interface ClassRow {
  record: SheetRecord;
  people?: Person[];
  setIds?: string[];
  avoidedIds?: string[];
  roomId?: string;
  sessions: Session[];
}

/** Gathers a table's records by the class that each is about, adding the classes that the term lacks. */
export class ClassRows {
  readonly byClass = new Map<Class, ClassRow[]>();
  private readonly cohorts: Cohorts;
  private readonly people = new Map<string, Person[]>();
  private readonly loneNames: Set<string>;
  private readonly outsideIds: Set<string | undefined>;
  /** The classes that this table has named, by all that tells them apart. */
  private readonly fresh = new Map<string, Class>();
  private readonly hadClasses: boolean;
  /** Whether a row has all of its class's meetings, and not just one. */
  private readonly isRowAClass: boolean;

  constructor(
    records: SheetRecord[],
    private readonly reporter: Reporter,
    private readonly term: TermDraft,
    private readonly book: ClassBook,
    private readonly fit: WeekFit,
  ) {
    this.cohorts = new Cohorts(records, reporter, term);
    this.outsideIds = new Set(records.map(({ outsideId }) => outsideId));
    this.isRowAClass = records.some(
      ({ meetings = [] }) => new Set(meetings.map(({ day }) => day.weekday)).size > 1,
    );
    this.hadClasses = term.problem.classes.length > 0;
    const cells = new Set(records.flatMap(({ professor }) => professor ?? []));
    this.loneNames = new Set(
      [...cells].flatMap((text) =>
        /[,;+/&|\n]| (e|and) |\) ./i.test(text) || readPerson(text).who !== 'named'
          ? []
          : keyOf(term.nameOfProfessor(text)),
      ),
    );
    for (const record of records) reporter.inRow(record.row, () => this.take(record));
  }

  private take(record: SheetRecord): void {
    const { reporter, term } = this;
    const subject = term.subjectOf(record, reporter, 'mention');
    const { professor, avoided, meetings = [], classCount } = record;
    const rooms = this.roomsIn(record);
    const roomIn = (name: string | undefined): string | undefined =>
      name && term.roomOf(name, record, reporter, 'mention').id;
    const row: ClassRow = {
      record,
      setIds: this.cohorts.of(record),
      people: professor
        ? reporter.at('professor', () => this.peopleIn(professor, record.share))
        : undefined,
      avoidedIds: avoided
        ? reporter.at('avoided', () => term.studentSetsIn(avoided, reporter).map(({ id }) => id))
        : undefined,
      roomId:
        meetings.length > 0 && meetings.every((meeting) => meeting.room)
          ? undefined
          : roomIn(rooms.at(0)),
      sessions: [],
    };
    if (record.toBeHired && !row.people?.some(({ who }) => who === 'hired'))
      row.people = [...(row.people ?? []), { who: 'hired', name: '' }];
    row.sessions = meetings.flatMap((meeting, position) => {
      const { people, setIds } = row;
      const roomId =
        roomIn(meeting.room ?? (rooms.length > 1 ? rooms[position] : undefined)) ?? row.roomId;
      const column = reporter.has('day') && !this.fit.hasDay(meeting.day) ? 'day' : meeting.column;
      return reporter
        .at(column, () => this.fit.spansOf(meeting))
        .map(({ day, first, count }) => ({
          day,
          first,
          count,
          meeting,
          row,
          roomId,
          people,
          setIds,
        }));
    });
    const numbered = Array.from({ length: classCount ?? 0 }, (_, position) =>
      String(position + 1).padStart(2, '0'),
    );
    for (const name of classCount === undefined || record.class ? [record.class] : numbered) {
      const offering = this.classOf(subject, name, row);
      const rows = this.byClass.get(offering);
      if (rows) rows.push(row);
      else this.byClass.set(offering, [row]);
    }
  }

  /** One for each of the row's meetings, or one for all. */
  private roomsIn({ room, meetings = [] }: SheetRecord): string[] {
    if (!room || this.term.rooms.has(oneLine(room))) return room ? [room] : [];
    const rooms = room
      .split(meetings.length > 1 ? /;|\n| \/ |\|/ : /;| \/ /)
      .flatMap((name) => (isNoTime(name) ? [] : name.trim()));
    if (rooms.length === meetings.length) return rooms;
    if (new Set(rooms).size > 1)
      this.reporter.at('room', () =>
        this.reporter.note('warnings', 'sheets.firstRoom', { name: rooms[0] }),
      );
    return rooms.slice(0, 1);
  }

  private peopleIn(text: string, share: number | undefined): Person[] {
    const { term, reporter } = this;
    const isKnown = (name: string): boolean =>
      term.professors.has(name) ||
      (this.loneNames.has(keyOf(name)) && name === term.nameOfProfessor(name));
    const people =
      this.people.get(text) ??
      readPeople(text, isKnown).map((person): Person => {
        // Someone listed as a professor is one, whatever they are called.
        if (person.who !== 'named' && !term.professors.has(person.name)) return person;
        return { ...person, who: 'named', id: term.professors.mention(person.name, reporter).id };
      });
    this.people.set(text, people);
    return share === undefined || people.length > 1
      ? people
      : people.map((person) => ({ ...person, hours: share }));
  }

  private classOf(subject: Subject, name: string | undefined, row: ClassRow): Class {
    const { book, reporter } = this;
    const { id, outsideId } = row.record;
    const listed = book.lessonWithId(id ?? '')?.offering;
    if (listed?.subjectId === subject.id) return listed;
    const known = outsideId ? book.withOutsideId(outsideId) : undefined;
    if (known) {
      if (!this.byClass.has(known))
        [known.name, known.subjectId] = [name ?? known.name, subject.id];
      else if (
        known.subjectId !== subject.id &&
        subject.code &&
        !known.codes.includes(subject.code)
      )
        known.codes = [...known.codes, subject.code];
      return known;
    }
    // With no name to go by, other students, another professor or another whole week make another class.
    const telling = name
      ? [book.called(subject.id, name).length > 1 && row.setIds]
      : [
          row.setIds,
          row.setIds ? [] : row.people?.map((person) => person.id),
          this.isRowAClass && row.sessions.map(({ day, first }) => [day, first]),
        ];
    const plain = JSON.stringify([subject.id, keyOf(name ?? ''), outsideId, telling]);
    const key = this.isAnother(this.fresh.get(plain), row)
      ? `${plain} ${row.setIds?.join()}`
      : plain;
    let offering = this.fresh.get(key) ?? this.earlier(subject, name, row);
    if (!offering) {
      offering = book.add(subject.id, name ?? '');
      if (this.hadClasses && reporter.layout.kind === 'timetable')
        reporter.note('warnings', 'sheets.classAdded', {
          name: `${subject.name} ${name ?? ''}`.trim(),
        });
    }
    this.fresh.set(key, offering);
    if (outsideId) book.giveOutsideId(offering, outsideId);
    return offering;
  }

  /** Each year, or each programme, may have its own class A of a subject. */
  private isAnother(namesake: Class | undefined, { record, setIds, people }: ClassRow): boolean {
    const first = namesake && this.byClass.get(namesake)?.at(0);
    if (!first?.setIds || !setIds || setIds.some((id) => first.setIds?.includes(id))) return false;
    if (record.stage !== first.record.stage && record.programme === first.record.programme)
      return true;
    return Boolean(
      people &&
      first.people &&
      !people.some(({ id }) => first.people?.some((other) => other.id === id)),
    );
  }

  /** The class that the term had before this table, if any fits. */
  private earlier(
    subject: Subject,
    name: string | undefined,
    { record, setIds, people }: ClassRow,
  ): Class | undefined {
    const { book, reporter } = this;
    const isTimetable = reporter.layout.kind === 'timetable';
    const usable = (classes: Class[]): Class[] =>
      classes
        .filter((offering) => book.allLessonsOf(offering).length > 0 || !book.added.has(offering))
        .filter(
          ({ outsideId }) =>
            !record.outsideId || outsideId === '' || !this.outsideIds.has(outsideId),
        );
    const [called] = [
      usable(book.called(subject.id, name ?? '')),
      // A spreadsheet turns 01 into 1.
      name && /^\d+$/.test(name)
        ? usable(
            book
              .ofSubject(subject.id)
              .filter((other) => /^\d+$/.test(other.name) && Number(other.name) === Number(name)),
          )
        : [],
      name || !isTimetable ? [] : usable(book.ofSubject(subject.id)),
    ]
      .filter(({ length }) => length > 0)
      .concat([[]]);
    const tests = [
      (offering: Class): boolean => book.lessonsOf(offering).length > 0,
      (offering: Class): boolean =>
        book
          .lessonsOf(offering)
          .some(({ studentSetIds }) => setIds?.every((id) => studentSetIds.includes(id)) ?? true),
      (offering: Class): boolean =>
        book
          .lessonsOf(offering)
          .some(({ studentSetIds }) => studentSetIds.length === (setIds ?? studentSetIds).length),
      (offering: Class): boolean =>
        book
          .lessonsOf(offering)
          .some(({ fixedProfessorIds }) =>
            people?.some(({ id = '' }) => fixedProfessorIds.includes(id)),
          ),
    ];
    const fitting = tests.reduce(
      (classes, test) => (classes.length > 1 ? classes.filter(test) : classes),
      called,
    );
    if (fitting.length > 1 && this.isRowAClass && fitting.every((offering) => offering.name === ''))
      return fitting.find((offering) => !this.byClass.has(offering));
    if (called.length > 1 && fitting.length !== 1) reporter.refuse('class', 'sheets.twoClasses');
    return fitting.at(0);
  }
}
