import { byId } from './names';
import type { Sentence } from './sentence';
import { leavesOf, rootsOf } from './student-sets';
import type { ClosedSlots, LessonView, Named, TimetableView } from './timetable-view';
import { slotKey, slotPositions } from './week';

export const PERSPECTIVES = ['department', 'studentSets', 'professors', 'rooms'] as const;
export type Perspective = (typeof PERSPECTIVES)[number];

export type Owners = Exclude<Perspective, 'department'>;

/** Whose week is on show. With no id, it is everyone's. */
export interface Focus {
  of: Perspective;
  id?: string;
}

export interface PlacedLesson extends LessonView {
  day: number;
  period: number;
}

/** Lessons of one day that overlap each other, in side-by-side lanes. */
export interface Cluster {
  day: number;
  period: number;
  length: number;
  lanes: PlacedLesson[][];
}

/** One week grid: the lessons of one focus, laid out, and its closed slots' labels by slot key. */
export interface Sheet {
  clusters: Cluster[];
  closed: Map<string, string>;
}

export function clustersOf(lessons: PlacedLesson[]): Cluster[] {
  const clusters: Cluster[] = [];
  for (const lesson of lessons.toSorted(
    (first, second) =>
      first.day - second.day || first.period - second.period || second.duration - first.duration,
  )) {
    let cluster = clusters.at(-1);
    if (cluster?.day !== lesson.day || lesson.period >= cluster.period + cluster.length) {
      cluster = { day: lesson.day, period: lesson.period, length: 0, lanes: [] };
      clusters.push(cluster);
    }
    cluster.length = Math.max(cluster.length, lesson.period + lesson.duration - cluster.period);
    const lane = cluster.lanes.find((earlier) =>
      earlier.every(({ period, duration }) => period + duration <= lesson.period),
    );
    if (lane) lane.push(lesson);
    else cluster.lanes.push([lesson]);
  }
  return clusters;
}

/** Lays a timetable out for any focus. Screens and files all draw from it. */
export class Sheets {
  readonly lessons: Map<string, LessonView>;
  readonly positions: Map<string, number>;
  readonly professors: Map<string, Named>;
  readonly studentSets: Map<string, TimetableView['studentSets'][number]>;
  readonly rooms: Map<string, Named>;
  private readonly leaves: Map<string, string[]>;
  private readonly indexes = new Map<Perspective, Map<string, number[]>>();

  constructor(
    readonly view: TimetableView,
    private readonly say?: (sentence: Sentence) => string,
  ) {
    this.lessons = byId(view.lessons);
    this.professors = byId(view.professors);
    this.studentSets = byId(view.studentSets);
    this.rooms = byId(view.rooms);
    this.leaves = leavesOf(view.studentSets);
    this.positions = slotPositions(view.week);
  }

  /** Those of these lessons that have a time, with it as positions in the week. */
  placed(lessons: LessonView[]): PlacedLesson[] {
    const { length } = this.view.week.periods;
    return lessons.flatMap((lesson) => {
      const position = lesson.start ? this.positions.get(slotKey(lesson.start)) : undefined;
      if (position === undefined) return [];
      return { ...lesson, day: Math.floor(position / length), period: position % length };
    });
  }

  /** The perspectives that this term has anything to show from. */
  get perspectives(): Perspective[] {
    return PERSPECTIVES.filter((of) => of === 'department' || this.view[of].length > 0);
  }

  /** Whose weeks make up a whole perspective; for student sets, the topmost ones. */
  membersOf(of: Perspective): Named[] {
    if (of === 'department') return [];
    return of === 'studentSets' ? rootsOf(this.view.studentSets) : this.view[of];
  }

  namesOf(of: Owners, ids: (string | null)[]): string[] {
    return ids.flatMap((id) => this[of].get(id ?? '')?.name ?? []);
  }

  sheetFor(focus: Focus): Sheet {
    const lessons = this.placed(this.lessonsOf(focus));
    return { clusters: clustersOf(lessons), closed: this.closedTo(focus) };
  }

  /** Placed or not, in the term's order. */
  lessonsOf({ of, id = '' }: Focus): LessonView[] {
    const { lessons } = this.view;
    if (of === 'department') return lessons;
    const index = this.indexes.get(of) ?? this.indexBy(of);
    const members = of === 'studentSets' ? this.leavesUnder([id]) : [id];
    return [...new Set(members.flatMap((member) => index.get(member) ?? []))]
      .sort((first, second) => first - second)
      .map((position) => lessons[position]);
  }

  /** The positions of each professor's, room's or leaf's lessons. */
  private indexBy(of: Owners): Map<string, number[]> {
    const index = new Map<string, number[]>();
    this.view.lessons.forEach(({ professorIds, roomId, studentSetIds }, position) => {
      const others = of === 'professors' ? professorIds : [roomId ?? []].flat();
      for (const member of of === 'studentSets' ? this.leavesUnder(studentSetIds) : others)
        if (!index.get(member)?.push(position)) index.set(member, [position]);
    });
    this.indexes.set(of, index);
    return index;
  }

  belongsTo({ of, id = '' }: Focus): (lesson: LessonView) => boolean {
    if (of === 'professors') return ({ professorIds }) => professorIds.includes(id);
    if (of === 'rooms') return ({ roomId }) => roomId === id;
    if (of === 'department') return () => true;
    const ours = new Set(this.leaves.get(id));
    return ({ studentSetIds }) => this.leavesUnder(studentSetIds).some((leaf) => ours.has(leaf));
  }

  private leavesUnder(ids: string[]): string[] {
    return ids.flatMap((id) => this.leaves.get(id) ?? []);
  }

  /** A slot is shown closed to a student set only when it is closed to all of its leaves. */
  closedTo({ of, id = '' }: Focus): Map<string, string> {
    const members = of === 'studentSets' ? this.leavesUnder([id]) : [id];
    const reach = ({ scope }: ClosedSlots): string[] => {
      if (scope.of === 'everyone') return members;
      if (scope.of !== of) return [];
      const ids = scope.ids === 'all' ? (scope.except ?? []) : scope.ids;
      const named = new Set(of === 'studentSets' ? this.leavesUnder(ids) : ids);
      return members.filter((member) => named.has(member) !== (scope.ids === 'all'));
    };
    const bySlot = new Map<string, { reached: Set<string>; labels: Set<string> }>();
    for (const rule of this.view.closed) {
      const reached = reach(rule);
      if (reached.length === 0) continue;
      const label = rule.sentence && this.say ? this.say(rule.sentence) : rule.label;
      for (const key of rule.slots.map(slotKey)) {
        const entry = bySlot.get(key) ?? { reached: new Set(), labels: new Set() };
        bySlot.set(key, entry);
        for (const member of reached) entry.reached.add(member);
        if (label) entry.labels.add(label);
      }
    }
    const shown = [...bySlot].filter(
      ([, { reached, labels }]) => reached.size === members.length || labels.size > 0,
    );
    return new Map(shown.map(([key, { labels }]) => [key, [...labels].join(' · ')]));
  }
}

export function hueOf({ subjectNumber }: Pick<LessonView, 'subjectNumber'>): number {
  // The golden angle keeps any run of neighbours far apart on the colour wheel.
  return Math.round(subjectNumber * 137.508 + 250) % 360;
}

export function titleOf({ subject, className }: LessonView): string {
  return `${subject} ${className}`.trim();
}
