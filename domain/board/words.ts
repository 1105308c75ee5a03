import { describeWeeks } from '../meetings';
import { groupBy } from '../names';
import type { Sentence } from '../sentence';
import { type Owners, type Sheets, titleOf } from '../sheet';
import { timeRangeOf } from '../time-range';
import type { LessonView } from '../timetable-view';
import { slotKey } from '../week';
import { ownerIdsOf, type Row } from './rows';
import { SHORT_NAME_LENGTH, shortNamesOf } from './short-names';

/** A bar's two lines. Each is a list of ways to say it, fullest first; the first that fits is used. */
export interface Caption {
  name: string[];
  detail: string[];
}

/** A fuller name needs room to spare, or bars of one size would be named in different ways. */
const SPARE = 1.35;

/** The fullest of a caption's names that fits. */
export function nameThatFits(
  { name }: Caption,
  widthOf: (text: string) => number,
  room: number,
): string | undefined {
  return name.find((text, way) => widthOf(text) * (way < name.length - 1 ? SPARE : 1) <= room);
}

/** What the board says about lessons, the same on screen and on paper. */
export class BoardWords {
  private readonly subjects: Map<string, string>;
  private readonly shortOwners = new Map<Owners, Map<string, string>>();
  private readonly firstNames: Map<string, unknown[]>;

  constructor(
    private readonly sheets: Sheets,
    private readonly say: (sentence: Sentence) => string,
  ) {
    this.subjects = shortNamesOf(sheets.view.lessons.map(sourceOfShortName));
    this.firstNames = groupBy(sheets.view.professors, ({ name }) => firstWordOf(name));
  }

  shortNameOf(lesson: LessonView): string {
    return this.subjects.get(sourceOfShortName(lesson)) ?? '';
  }

  /** "DCC301 Databases". */
  subjectOf({ codes, subject }: LessonView): string {
    return `${codes.at(0) ?? ''} ${subject}`.trim();
  }

  /** Each short name among these lessons with what it stands for, in order. */
  keyTo(lessons: LessonView[]): [string, string][] {
    const key = new Map(lessons.map((one) => [this.shortNameOf(one), this.subjectOf(one)]));
    return [...key].sort(([one], [other]) => one.localeCompare(other, 'pt', { numeric: true }));
  }

  nameOfRow({ kind, of, id }: Row): string {
    if (kind === 'owner') return this.sheets.namesOf(of, [id]).join();
    return this.say({ key: kind === 'vacancy' ? 'workload.toBeHired' : `board.nobody.${of}` });
  }

  /** The second line says what the row does not: who teaches it, or to whom. */
  captionOf(lesson: LessonView, row: Row): Caption {
    const short = this.shortNameOf(lesson);
    const { className, studentSetIds, toBeHired } = lesson;
    const name = [titleOf(lesson), `${short} ${className}`.trim(), short];
    if (row.of !== 'studentSets')
      return { name, detail: [...this.ownersOf(lesson, 'studentSets'), className] };
    const isOfPart = this.sheets.studentSets
      .get(row.id)
      ?.subsetIds.some((id) => studentSetIds.includes(id));
    if (isOfPart) return { name, detail: [...this.ownersOf(lesson, 'studentSets'), className] };
    if (toBeHired)
      return {
        name,
        detail: ['workload.toBeHired', 'board.vacancy'].map((key) => this.say({ key })),
      };
    return { name, detail: [...this.ownersOf(lesson, 'professors'), className] };
  }

  /** Two or three characters for the weeks of a class that does not meet in all. */
  weeksTagOf({ weeks }: LessonView): string {
    if (weeks === 'all') return '';
    return this.say({ key: `board.weeks.${typeof weeks === 'string' ? weeks : 'dates'}` });
  }

  whenOf({ start, duration }: LessonView): string {
    const { positions, view } = this.sheets;
    const position = start ? positions.get(slotKey(start)) : undefined;
    if (position === undefined) return this.say({ key: 'editor.unplaced' });
    return timeRangeOf(view.week, position, duration);
  }

  /** Its weeks, professors, students and room, a line each, but for the owner whose week it is. */
  detailsOf(lesson: LessonView, own?: { of: string; id?: string }): string[] {
    const others = (of: Owners): string[] =>
      this.sheets.namesOf(
        of,
        ownerIdsOf(lesson, of).filter((id) => own?.of !== of || id !== own.id),
      );
    return [
      lesson.weeks === 'all' ? [] : [this.say(describeWeeks(lesson.weeks))],
      [
        ...others('professors').map((name) =>
          this.say({ key: 'timetable.professor', values: { name } }),
        ),
        ...(lesson.toBeHired ? [this.say({ key: 'workload.toBeHired' })] : []),
      ],
      others('studentSets'),
      others('rooms'),
    ].flatMap((line) => line.join(', ') || []);
  }

  private ownersOf(lesson: LessonView, of: Owners): string[] {
    const names = this.sheets.namesOf(of, ownerIdsOf(lesson, of));
    if (names.length === 0) return [];
    const shortNames =
      this.shortOwners.get(of) ?? shortNamesOf(this.sheets.view[of].map(({ name }) => name));
    this.shortOwners.set(of, shortNames);
    const initials = names.map((name) => shortNames.get(name) ?? '');
    const familiar = names.map((name) =>
      of === 'professors' && this.firstNames.get(firstWordOf(name))?.length === 1
        ? firstWordOf(name)
        : name,
    );
    const leading = names.length > 1 ? [`${initials[0]}+`] : [];
    return [names.join(', '), familiar.join(', '), initials.join('+'), ...leading];
  }
}

function firstWordOf(name: string): string {
  return name.split(' ')[0];
}

/** A code such as "POO" is the department's own short name. */
function sourceOfShortName({ codes, subject }: LessonView): string {
  return codes.slice(0, 1).find(({ length }) => length <= SHORT_NAME_LENGTH) ?? subject;
}
