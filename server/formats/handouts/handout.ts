import type { Selection } from '@/domain/handout';
import type { Locale } from '@/domain/locale';
import { describeWeeks } from '@/domain/meetings';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import { type Focus, type Perspective, Sheets, titleOf } from '@/domain/sheet';
import type { Timetable } from '@/domain/timetable';
import type { LessonView } from '@/domain/timetable-view';
import { codedTitleOf, type WorkloadTable } from '@/domain/workload-words';
import { speaker } from '@/messages';
import { publicViewOf } from '@/server/solver/problem/view';

export interface HandoutOptions {
  selection: Selection;
  locale: Locale;
  timeZone: string;
  /** Under the title, after the term's name: the department, and which draft or version this is. */
  captions: string[];
  /** With a lesson's id it makes an event's UID, so it must be the same for every version of a term. */
  calendarId: string;
  /** Goes up whenever an event may have changed. */
  sequence: number;
  /** When that last was; left out, now. */
  revisedAt?: Date;
  /** Written in place of the weeks. */
  workload?: WorkloadTable;
}

/** A timetable on its way to readers. Its weeks hold nobody's answers. */
export class Handout {
  readonly sheets: Sheets;
  readonly say: (sentence: Sentence) => string;
  /** The selected lessons, placed or not. */
  readonly lessons: LessonView[];
  readonly losses: Sentence[] = [];

  constructor(
    readonly problem: Problem,
    timetable: Timetable,
    readonly options: HandoutOptions,
    /** Told the share that is done, from 0 to 1. */
    readonly onProgress?: (share: number) => void,
  ) {
    const { of = 'department', id } = options.selection;
    this.sheets = new Sheets(publicViewOf(problem, timetable));
    this.say = speaker(options.locale);
    const { lessons } = this.sheets.view;
    this.lessons = id === undefined ? lessons : this.sheets.lessonsOf({ of, id });
  }

  get subtitle(): string {
    const { name, institution } = this.problem;
    return [institution, name, ...this.options.captions].filter(Boolean).join(' · ');
  }

  /** The selected weeks, but for those of people and rooms that have no lesson. */
  get focuses(): Focus[] {
    const { of, id } = this.options.selection;
    if (of && id) return [{ of, id }];
    const { sheets } = this;
    const focuses = (of ? [of] : sheets.perspectives).flatMap(
      (perspective: Perspective): Focus[] =>
        perspective === 'department'
          ? [{ of: perspective }]
          : sheets
              .membersOf(perspective)
              .map((member) => ({ of: perspective, id: member.id }))
              .filter((focus) => sheets.lessonsOf(focus).length > 0),
    );
    if (focuses.length === 0) throw badInput('exports.nothing');
    return focuses;
  }

  titleOf({ of = 'department', id = '' }: Selection): string {
    const names = of === 'department' ? [] : this.sheets.namesOf(of, [id]);
    return names.at(0) ?? this.say({ key: 'exports.title' });
  }

  nameOf(lesson: LessonView): string {
    return codedTitleOf({ codes: lesson.codes, title: titleOf(lesson) });
  }

  /** A line each for weeks, professors, students and place, leaving out whose week it is. */
  detailsOf(lesson: LessonView, focus: Selection): string[] {
    const names = (of: Exclude<Perspective, 'department'>, ids: (string | null)[]): string[] =>
      this.sheets.namesOf(
        of,
        ids.filter((id) => focus.of !== of || id !== focus.id),
      );
    return [
      lesson.weeks === 'all' ? [] : [this.say(describeWeeks(lesson.weeks))],
      [
        ...names('professors', lesson.professorIds),
        ...(lesson.toBeHired ? [this.say({ key: 'workload.toBeHired' })] : []),
      ],
      names('studentSets', lesson.studentSetIds),
      [
        ...names('rooms', [lesson.roomId]),
        ...(lesson.lab ? [this.say({ key: 'sheets.fields.lab' })] : []),
      ],
    ].flatMap((line) => line.join(', ') || []);
  }

  noteUnplaced(): void {
    const count = this.lessons.filter(({ start }) => !start).length;
    if (count > 0) this.losses.push({ key: 'losses.unplaced', values: { count } });
  }
}
