import { z } from 'zod';
import { type Bookable, type BookedTime, bookingSchema } from '@/domain/booking';
import type { ClassWeeks } from '@/domain/class-weeks';
import { groupBy } from '@/domain/names';
import type { Sentence } from '@/domain/sentence';
import { describeTime } from '@/domain/sharing/describe-times';
import { TermDates } from '@/domain/sharing/term-dates';
import { slotsDuring, timesOfSlots, timesOutside } from '@/domain/sharing/weekly-times';
import { type Instance, NONE } from '../model/instance';
import { whenTaughtBy } from '../rules/placement-checks';
import { ownersIn } from '../rules/scope';
import { aboutOwner, aboutPlacement } from '../rules/wording';
import type { Check, Finding, LessonPlacementCheck } from '../scoring/checks';
import { defineFact, type Fact } from './fact';

const paramsSchema = z.strictObject(bookingSchema.omit({ of: true, id: true }).shape);
type Params = z.infer<typeof paramsSchema>;

/** The slots that a booking closes to lessons of one kind of weeks. */
interface Closure {
  lessons: number[];
  slots: Set<number>;
}

/** Works out which slots some booked times close, for each kind of weeks that the term's classes have. */
function closer(instance: Instance): (times: BookedTime[]) => Closure[] {
  const dates = new TermDates(instance.problem);
  const slotTimes = timesOfSlots(instance.problem.week);
  const weeksOf = (lesson: number): ClassWeeks => instance.offeringOf(lesson).weeks;
  const kinds = groupBy(instance.lessons.keys(), (lesson) => JSON.stringify(weeksOf(lesson)));
  return (times) =>
    [...kinds.values()].map((lessons) => ({
      lessons,
      slots: new Set(
        times
          .filter((time) => dates.meets(weeksOf(lessons[0]), time))
          .flatMap((time) => slotsDuring(slotTimes, time)),
      ),
    }));
}

/** A check on one lesson's start, for as long as the lesson is this owner's. */
function whileTheirs(instance: Instance, owner: number, check: LessonPlacementCheck): Check[] {
  const { lesson } = check;
  const { leavesOfLesson, fixedProfessors, lessons, owners, firstRoomOwner } = instance;
  if ([...leavesOfLesson[lesson], ...fixedProfessors[lesson]].includes(owner)) return [check];
  if (owners[owner].kind === 'professor')
    return lessons[lesson].needsProfessor ? [whenTaughtBy([owner], check)] : [];
  if (owners[owner].kind !== 'room' || lesson >= instance.ownLessonCount) return [];
  return [
    {
      family: 'relation',
      lessons: [lesson],
      reads: ['start', 'room'],
      count: ({ start, room }) =>
        room[lesson] === owner - firstRoomOwner && start[lesson] !== NONE
          ? check.count(start[lesson])
          : 0,
      explain: ({ start }) => check.explain(start[lesson]),
    },
  ];
}

/** What is closed to every class is the owner's closed slots; only the rest is checked lesson by lesson. */
function checksOn(instance: Instance, owner: number, kind: string, params: Params): Check[] {
  const closures = instance.remember(closer)(params.times);
  const always = [...(closures.at(0)?.slots ?? [])].filter((slot) =>
    closures.every(({ slots }) => slots.has(slot)),
  );
  const explain = (lesson: number, start: number): Finding => ({
    sentence: {
      key: `rules.${kind}.broken`,
      values: {
        ...aboutOwner(instance, owner),
        ...aboutPlacement(instance, lesson, start),
        by: params.by,
        why: causeOf(params),
      },
    },
    lessons: [lesson],
  });
  const partly = closures.flatMap(({ lessons, slots }) => {
    const rest = new Set([...slots].filter((slot) => !always.includes(slot)));
    return (rest.size === 0 ? [] : lessons).flatMap((lesson) =>
      whileTheirs(instance, owner, {
        family: 'start',
        lesson,
        count: (start) => {
          let covered = 0;
          for (let slot = start; slot < start + instance.duration[lesson]; slot++)
            if (rest.has(slot)) covered++;
          return covered;
        },
        explain: (start) => explain(lesson, start),
      }),
    );
  });
  return [{ family: 'owner-slots', owner, slots: always, explain }, ...partly];
}

/** A message's `select` takes no hyphen. */
function causeOf({ why, times }: Params): string {
  if (why !== 'not-lent') return why;
  return timesOutside(times).length > 0 ? 'partlyLent' : 'notLent';
}

function describe(params: Params): Sentence['values'] {
  const { by, why, times } = params;
  const named = why === 'not-lent' ? timesOutside(times) : times;
  return { by, why: causeOf(params), times: named.map(describeTime) };
}

function taken(kind: string, of: Bookable): Fact {
  return defineFact({
    kind,
    of,
    setting: null,
    params: paramsSchema,
    values: describe,
    holders: (problem) => {
      if (!problem.elsewhere) return [];
      const known = new Set(problem[of].map(({ id }) => id));
      return problem.elsewhere.bookings
        .filter((booking) => booking.of === of && known.has(booking.id))
        .map(({ id, by, why, times }) => [id, { by, why, times }]);
    },
    checks: (instance, scope, params) =>
      ownersIn(instance, scope).flatMap((owner) => checksOn(instance, owner, kind, params)),
  });
}

/** Nobody and no room has a lesson while another department has them. Each counts the periods that overlap. */
export const BOOKING_FACTS = [
  taken('professor-taken', 'professors'),
  taken('room-taken', 'rooms'),
  taken('students-taken', 'studentSets'),
];
