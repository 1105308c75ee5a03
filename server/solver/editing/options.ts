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
import { hourLoadsOf } from '../model/hour-loads';
import { NONE } from '../model/instance';
import { lessonNames } from '../rules/wording';
import type { DraftScorer } from './draft-scorer';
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
function destinationOf(scorer: DraftScorer, targets: Targets): Destination[] {
  const changed = isTakenNow(scorer, targets) ? [] : moveLessons(scorer, targets);
  if (changed.length === 0) return [];
  const move = scorer.takeProposal(changed);
  const { moved, sent } = swapLessons(scorer, targets);
  if (sent.length === 0) {
    scorer.engine.undo();
    return [{ move, swap: null }];
  }
  const names = lessonNames(scorer.instance, scorer.leadsOf(sent));
  return [{ move, swap: { ...scorer.takeProposal([...moved, ...sent]), with: names } }];
}

/** `slot` is where the first of the lessons goes. */
function slotOptions(scorer: DraftScorer, lessons: number[]): SlotOption[] {
  return scorer.instance.slots.flatMap((slot, start) =>
    shiftedTo(scorer, lessons, start)
      .flatMap((targets) => destinationOf(scorer, targets))
      .map((found) => ({ slot, ...found })),
  );
}

function professorOptions(scorer: DraftScorer, seat: number[]): ProfessorOption[] {
  const { instance, engine, original } = scorer;
  const { chosen, standing } = hourLoadsOf(instance);
  const hours = standing.slice();
  original.professor.forEach((professor, lesson) => {
    if (professor !== NONE) hours[professor] += chosen[lesson];
  });
  return candidatesFor(scorer, seat)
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
        ...scorer.takeProposal(giveSeat(scorer, seat, professor)),
      };
    })
    .sort(outranks);
}

function roomOptions(scorer: DraftScorer, lessons: number[]): RoomOption[] {
  return scorer.problem.rooms
    .map(({ id }, room) => ({
      roomId: id,
      ...scorer.takeProposal(giveRoom(scorer, lessons, room)),
    }))
    .sort(outranks);
}

export function lessonOptions(scorer: DraftScorer, lessonId: string): LessonOptions {
  const lesson = scorer.lessonWithId(lessonId);
  const companions = scorer.instance.companions.get(lesson) ?? [];
  return {
    slots: slotOptions(scorer, [lesson]),
    professors: professorOptions(scorer, seatOf(scorer, lesson)),
    coProfessors: companions.map((companion) =>
      professorOptions(scorer, seatOf(scorer, companion)),
    ),
    rooms: roomOptions(scorer, [lesson]),
  };
}

export function classOptions(scorer: DraftScorer, classId: string): ClassOptions {
  const { instance, original } = scorer;
  const lessons = scorer.lessonsOfClassWithId(classId);
  const idsOf = (some: number[]): string[] => some.map((lesson) => instance.lessons[lesson].id);
  const places = placesOf(scorer, instance.classOf[lessons[0]]).flatMap((targets) =>
    destinationOf(scorer, targets).map((found) => ({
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
        candidates: professorOptions(scorer, seat),
      };
    });
  return {
    lessonIds: idsOf(lessons),
    places: places.sort((first, second) => outranks(first.move, second.move)),
    seats,
    rooms: roomOptions(scorer, lessons),
  };
}

/** Where some lessons can go together, as far apart as they are now. */
export function groupOptions(scorer: DraftScorer, lessonIds: string[]): SlotOption[] {
  const lessons = [...new Set(lessonIds)].map((id) => scorer.lessonWithId(id));
  if (lessons.length > 1 && lessons.some((lesson) => scorer.original.start[lesson] === NONE))
    throw badInput('refusals.groupUnplaced');
  return slotOptions(scorer, lessons);
}
