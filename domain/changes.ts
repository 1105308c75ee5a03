import { describeWeeks } from './meetings';
import { byId, groupBy } from './names';
import type { Sentence, SentenceValue } from './sentence';
import { titleOf } from './sheet';
import { timeRangeOf } from './time-range';
import type { LessonView, TimetableView } from './timetable-view';
import { slotKey, slotPositions, type Week } from './week';

export interface Change {
  lessonId: string;
  sentence: Sentence;
  /** Everyone who taught the lesson before, or does now. */
  professorIds: string[];
}

interface Described {
  lesson: LessonView;
  when: string;
  range: string;
  /** Its start and end, if the week has a clock. */
  clock: string | null;
  who: (string | Sentence)[];
  room: string;
}

function clockOf({ periods }: Week, { start, duration }: LessonView): string | null {
  const first = periods.findIndex(({ id }) => id === start?.period);
  if (first === -1) return null;
  const [from, to] = [periods[first].startsAt, periods.at(first + duration - 1)?.endsAt];
  return from && to ? `${from} ${to}` : null;
}

function describeAll(view: TimetableView): Described[] {
  const [days, periods, professors, rooms] = [
    view.week.days,
    view.week.periods,
    view.professors,
    view.rooms,
  ].map((items) => byId(items));
  const positions = slotPositions(view.week);
  return view.lessons.map((lesson) => ({
    lesson,
    clock: clockOf(view.week, lesson),
    range: lesson.start
      ? timeRangeOf(view.week, positions.get(slotKey(lesson.start)) ?? 0, lesson.duration)
      : '',
    when: lesson.start
      ? `${days.get(lesson.start.day)?.name ?? ''} ${periods.get(lesson.start.period)?.name ?? ''}`
      : '',
    who: [
      ...lesson.professorIds.map((id) => professors.get(id)?.name ?? ''),
      ...(lesson.toBeHired ? [{ key: 'changes.hired' }] : []),
    ],
    room: rooms.get(lesson.roomId ?? '')?.name ?? '',
  }));
}

function orElse(value: string | Described['who'], key: string): SentenceValue {
  return value.length > 0 ? value : { key };
}

/** Two chosen professors who trade shares are still the same people in the room. */
function staffOf({ professorIds, toBeHired }: LessonView): string {
  return String([toBeHired, ...professorIds.toSorted()]);
}

function weeksOf({ weeks }: LessonView): string {
  return String(typeof weeks === 'string' ? weeks : weeks.map(({ from, to }) => [from, to]));
}

/** A lesson also moves when its periods are given other times of day. */
function hasMoved(before: Described, after: Described): boolean {
  const [was, is] = [before.lesson, after.lesson];
  if (was.start?.day !== is.start?.day || was.start?.period !== is.start?.period) return true;
  if (!before.clock || !after.clock) return false;
  return was.duration === is.duration && before.clock !== after.clock;
}

function differences(before: Described | undefined, after: Described | undefined): Sentence[] {
  const { lesson, when, range, who } = after ?? before ?? {};
  if (!lesson) return [];
  const about = {
    lesson: titleOf(lesson),
    when: orElse(when ?? '', 'changes.noTime'),
    ...(range && { whenRange: range }),
  };
  if (!before || !after)
    return [
      {
        key: after ? 'changes.added' : 'changes.removed',
        values: { ...about, who: orElse(who ?? [], 'changes.nobody') },
      },
    ];
  const [was, is] = [before.lesson, after.lesson];
  const fromTo = (key: string, field: 'when' | 'who' | 'room', none: string): Sentence => ({
    key,
    values: {
      ...about,
      from: orElse(before[field], none),
      to: orElse(after[field], none),
      ...(field === 'when' && {
        fromRange: orElse(before.range, none),
        toRange: orElse(after.range, none),
      }),
    },
  });
  return [
    hasMoved(before, after) && fromTo('changes.moved', 'when', 'changes.noTime'),
    staffOf(was) !== staffOf(is) && fromTo('changes.reassigned', 'who', 'changes.nobody'),
    weeksOf(was) !== weeksOf(is) && {
      key: 'changes.weeks',
      values: { ...about, from: describeWeeks(was.weeks), to: describeWeeks(is.weeks) },
    },
    was.roomId !== is.roomId && fromTo('changes.rehoused', 'room', 'changes.noRoom'),
    was.duration !== is.duration && {
      key: 'changes.resized',
      values: { ...about, from: was.duration, to: is.duration },
    },
    was.lab !== is.lab && { key: is.lab ? 'changes.intoLab' : 'changes.outOfLab', values: about },
  ].filter((sentence) => sentence !== false);
}

/** Lessons of a class that merely traded places are no change, so they pair by time before by id. */
function pairUp(
  before: Described[],
  after: Described[],
): [Described | undefined, Described | undefined][] {
  const [earlier, later] = [[...before], [...after]];
  const pairs: [Described | undefined, Described | undefined][] = [];
  const likenesses = [
    ({ lesson: { start, duration, studentSetIds } }: Described): string =>
      JSON.stringify([start?.day, start?.period, duration, studentSetIds]),
    ({ lesson }: Described): string => lesson.id,
    ({ lesson }: Described): string => String(lesson.studentSetIds),
  ];
  for (const likeness of likenesses) {
    for (const item of [...later]) {
      const match = earlier.findIndex((candidate) => likeness(candidate) === likeness(item));
      if (match !== -1)
        pairs.push([earlier.splice(match, 1)[0], later.splice(later.indexOf(item), 1)[0]]);
    }
  }
  for (const item of earlier) pairs.push([item, undefined]);
  for (const item of later) pairs.push([undefined, item]);
  return pairs;
}

/** What someone who knew the first timetable would need to be told about the second. */
export function changesBetween(before: TimetableView, after: TimetableView): Change[] {
  const [earlier, later] = [before, after].map((view) =>
    groupBy(describeAll(view), ({ lesson }) => lesson.classId),
  );
  return [...new Set([...later.keys(), ...earlier.keys()])]
    .flatMap((classId) => pairUp(earlier.get(classId) ?? [], later.get(classId) ?? []))
    .flatMap(([was, is]) => {
      const professorIds = [
        ...new Set([was, is].flatMap((item) => item?.lesson.professorIds ?? [])),
      ];
      return differences(was, is).map((sentence) => ({
        lessonId: (is ?? was)?.lesson.id ?? '',
        sentence,
        professorIds,
      }));
    });
}
