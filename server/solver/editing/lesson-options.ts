import type { LessonOptions, ProfessorOption, Proposal, SlotOption } from '@/domain/editing';
import { LEVELS } from '@/domain/professor';
import { lessonNames } from '../rules/wording';
import type { Desk } from './desk';
import { displace, findRoom, giveSeat, moveLesson, seatOf } from './hand-moves';

function bestFirst<Option extends Proposal>(options: Option[]): Option[] {
  return options.sort(
    ({ score: first }, { score: second }) =>
      first.essential - second.essential || first.cost - second.cost,
  );
}

function slotOptions(desk: Desk, lesson: number): SlotOption[] {
  const origin = desk.original.start[lesson];
  return desk.instance.slots.flatMap((slot, start) => {
    const moved = start === origin ? [] : moveLesson(desk, lesson, start);
    if (moved.length === 0) return [];
    findRoom(desk, lesson);
    const move = desk.takeProposal(moved);
    const displaced = displace(desk, moveLesson(desk, lesson, start), origin);
    if (displaced.length > 0)
      return {
        slot,
        move,
        swap: {
          ...desk.takeProposal([...moved, ...displaced]),
          with: lessonNames(desk.instance, displaced),
        },
      };
    desk.engine.undo();
    return { slot, move, swap: null };
  });
}

function professorOptions(desk: Desk, lesson: number): ProfessorOption[] {
  const { instance, engine } = desk;
  const seat = seatOf(desk, lesson);
  const candidates = instance.activeProfessors.filter(
    (professor) =>
      seat.length > 0 &&
      seat.every((member) => !instance.fixedProfessors[member].includes(professor)),
  );
  return candidates.map((professor) => ({
    professorId: instance.owners[professor].id,
    level: LEVELS[instance.levelOf(professor, lesson)],
    load: engine.state.load[professor],
    ...desk.takeProposal(giveSeat(desk, seat, professor)),
  }));
}

export function lessonOptions(desk: Desk, lessonId: string): LessonOptions {
  const lesson = desk.lessonWithId(lessonId);
  const rooms = desk.problem.rooms.map(({ id }, room) => {
    desk.engine.setRoom(lesson, room);
    return { roomId: id, ...desk.takeProposal([lesson]) };
  });
  return {
    slots: slotOptions(desk, lesson),
    professors: bestFirst(professorOptions(desk, lesson)),
    rooms: bestFirst(rooms),
  };
}
