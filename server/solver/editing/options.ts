import type {
  ClassOptions,
  Destination,
  LessonOptions,
  ProfessorOption,
  Proposal,
  RoomOption,
  SlotOption,
} from '@/domain/editing';
import { LEVELS } from '@/domain/professor';
import { badInput } from '@/domain/refusal';
import { HOUR } from '@/domain/teaching-hours';
import { hourLoadsOf } from '../hour-loads';
import { NONE } from '../instance';
import { lessonNames } from '../rules/wording';
import type { Desk } from './desk';
import {
  candidatesFor,
  giveRoom,
  giveSeat,
  moveLessons,
  seatOf,
  swapLessons,
  type Targets,
} from './hand-moves';
import { isTakenNow, placesOf, shiftedTo } from './places';

function outranks({ score: first }: Proposal, { score: second }: Proposal): number {
  return first.essential - second.essential || first.cost - second.cost;
}

/** Nothing if the lessons are there already, or one would outlast its day. */
function destinationOf(desk: Desk, targets: Targets): Destination[] {
  const changed = isTakenNow(desk, targets) ? [] : moveLessons(desk, targets);
  if (changed.length === 0) return [];
  const move = desk.takeProposal(changed);
  const { moved, sent } = swapLessons(desk, targets);
  if (sent.length === 0) {
    desk.engine.undo();
    return [{ move, swap: null }];
  }
  const names = lessonNames(desk.instance, desk.leadsOf(sent));
  return [{ move, swap: { ...desk.takeProposal([...moved, ...sent]), with: names } }];
}

/** `slot` is where the first of the lessons goes. */
function slotOptions(desk: Desk, lessons: number[]): SlotOption[] {
  return desk.instance.slots.flatMap((slot, start) =>
    shiftedTo(desk, lessons, start)
      .flatMap((targets) => destinationOf(desk, targets))
      .map((found) => ({ slot, ...found })),
  );
}

function professorOptions(desk: Desk, seat: number[]): ProfessorOption[] {
  const { instance, engine, original } = desk;
  const { chosen, standing } = hourLoadsOf(instance);
  const hours = standing.slice();
  original.professor.forEach((professor, lesson) => {
    if (professor !== NONE) hours[professor] += chosen[lesson];
  });
  return candidatesFor(desk, seat)
    .map((professor) => {
      const gained = seat.reduce(
        (sum, lesson) => sum + (original.professor[lesson] === professor ? 0 : chosen[lesson]),
        0,
      );
      return {
        professorId: instance.owners[professor].id,
        level: LEVELS[instance.levelOf(professor, seat[0])],
        load: engine.state.load[professor],
        hours: hours[professor] / HOUR,
        hoursAfter: (hours[professor] + gained) / HOUR,
        ...desk.takeProposal(giveSeat(desk, seat, professor)),
      };
    })
    .sort(outranks);
}

function roomOptions(desk: Desk, lessons: number[]): RoomOption[] {
  return desk.problem.rooms
    .map(({ id }, room) => ({ roomId: id, ...desk.takeProposal(giveRoom(desk, lessons, room)) }))
    .sort(outranks);
}

export function lessonOptions(desk: Desk, lessonId: string): LessonOptions {
  const lesson = desk.lessonWithId(lessonId);
  const companions = desk.instance.companions.get(lesson) ?? [];
  return {
    slots: slotOptions(desk, [lesson]),
    professors: professorOptions(desk, seatOf(desk, lesson)),
    coProfessors: companions.map((companion) => professorOptions(desk, seatOf(desk, companion))),
    rooms: roomOptions(desk, [lesson]),
  };
}

export function classOptions(desk: Desk, classId: string): ClassOptions {
  const { instance, original } = desk;
  const lessons = desk.lessonsOfClassWithId(classId);
  const idsOf = (some: number[]): string[] => some.map((lesson) => instance.lessons[lesson].id);
  const places = placesOf(desk, instance.classOf[lessons[0]]).flatMap((targets) =>
    destinationOf(desk, targets).map((found) => ({
      starts: lessons.map((lesson) => instance.slots[targets.get(lesson) ?? NONE]),
      ...found,
    })),
  );
  const seats = instance.seats
    .filter(([first]) => instance.lessons[first].classId === classId)
    .map((seat) => {
      const [first] = seat;
      const holder = original.professor[first];
      return {
        lessonIds: idsOf(seat),
        share: 1 + (instance.companions.get(instance.leadOf[first])?.indexOf(first) ?? -1),
        professorId: holder === NONE ? null : instance.owners[holder].id,
        candidates: professorOptions(desk, seat),
      };
    });
  return {
    lessonIds: idsOf(lessons),
    places: places.sort((first, second) => outranks(first.move, second.move)),
    seats,
    rooms: roomOptions(desk, lessons),
  };
}

/** Where some lessons can go together, as far apart as they are now. */
export function groupOptions(desk: Desk, lessonIds: string[]): SlotOption[] {
  const lessons = [...new Set(lessonIds)].map((id) => desk.lessonWithId(id));
  if (lessons.length > 1 && lessons.some((lesson) => desk.original.start[lesson] === NONE))
    throw badInput('refusals.groupUnplaced');
  return slotOptions(desk, lessons);
}
