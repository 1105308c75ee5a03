import type { WhyNotPlan } from '@/domain/editing';
import { badInput } from '@/domain/refusal';
import type { Pin } from '@/domain/timetable';
import type { Slot } from '@/domain/week';
import { copyAssignment, toTimetable } from '../assignment';
import { NONE } from '../instance';
import { costScaleOf } from '../methods/cost-scale';
import type { Desk } from './desk';
import { giveSeat, moveLesson, seatOf } from './hand-moves';
import { searchNearby } from './search-nearby';

export type Wish = { lessonId: string } & ({ start: Slot } | { professorId: string });

function force(desk: Desk, wish: Wish): { lessons: number[]; pin: Pin } {
  const { instance } = desk;
  const lesson = desk.lessonWithId(wish.lessonId);
  if ('start' in wish) {
    const start = instance.slotNumber(wish.start);
    return { lessons: start === NONE ? [] : moveLesson(desk, lesson, start), pin: 'start' };
  }
  const professor = instance.professorIndex.get(wish.professorId) ?? NONE;
  return {
    lessons: instance.activeProfessors.includes(professor)
      ? giveSeat(desk, seatOf(desk, lesson), professor)
      : [],
    pin: 'professor',
  };
}

/** Grants the wish, solves briefly around it, and says what had to give. */
export function whyNot(desk: Desk, wish: Wish): WhyNotPlan {
  const { engine, instance } = desk;
  const { lessons, pin } = force(desk, wish);
  if (lessons.length === 0) throw badInput('refusals.wishImpossible');
  const forced = copyAssignment(engine.state);
  // Only a check that no other decision can satisfy is a proof.
  const obstacle = desk.watch.breachesAround(lessons).find(({ check, lessons: involved }) => {
    const lesson = involved.find((candidate) => lessons.includes(candidate));
    if (lesson === undefined) return false;
    if (pin === 'professor') return check.family === 'agenda' && check.rulesOut?.(lesson);
    return (
      check.family === 'start' ||
      (check.family === 'owner-slots' &&
        engine.wiring.standingLessons[check.owner].includes(lesson))
    );
  });
  engine.undo();

  const pins = desk.pins.map((held, lesson) => (lessons.includes(lesson) ? [...held, pin] : held));
  const { cheapest } = costScaleOf(desk.model);
  const result = obstacle
    ? forced
    : searchNearby(desk, toTimetable(instance, forced, pins), cheapest / 2);
  return { ...desk.planFor(result), obstacle: obstacle?.sentence ?? null };
}
