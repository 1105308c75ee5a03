import { type Ask, type AskedMove, isMetBy, isSameSlot } from '@/domain/objection';
import { startsOpenTo } from '@/domain/own-week';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import { titleOf } from '@/domain/sheet';
import { timeRangeOf } from '@/domain/time-range';
import { type Slot, slotKey } from '@/domain/week';
import { classesOnOffer } from './get-week';
import type { OpenWeek } from './open-week';

function describeMove({ sheets, own }: OpenWeek, classId: string, move: AskedMove): Sentence {
  const { lessonId, duration, from, to } = move;
  const lesson = own.lessons.find((one) => one.id === lessonId && one.classId === classId);
  if (lesson?.duration !== duration || !isSameSlot(lesson.start, from))
    throw badInput('consultation.refusals.weekChanged');
  if (to && !startsOpenTo(sheets, lesson).some((start) => isSameSlot(start, to)))
    throw badInput('consultation.refusals.timeClosed');
  const when = (slot: Slot | null, none: string): string | Sentence =>
    slot
      ? timeRangeOf(own.week, sheets.positions.get(slotKey(slot)) ?? 0, duration)
      : { key: `consultation.asks.${none}` };
  return {
    key: 'consultation.asks.move',
    values: { from: when(from, 'noTime'), to: when(to, 'anyTime') },
  };
}

function checkNoOverlap({ sheets, own }: OpenWeek, classId: string, moves: AskedMove[]): void {
  const taken = own.lessons
    .filter((lesson) => lesson.classId === classId)
    .flatMap(({ id, start, duration }) => {
      const move = moves.find(({ lessonId }) => lessonId === id);
      const slot = move ? move.to : start;
      const first = slot ? sheets.positions.get(slotKey(slot)) : undefined;
      return first === undefined ? [] : Array.from({ length: duration }, (_, step) => first + step);
    });
  const isRepeated = new Set(moves.map(({ lessonId }) => lessonId)).size < moves.length;
  if (isRepeated || new Set(taken).size < taken.length)
    throw badInput('consultation.refusals.timesOverlap');
}

/** Puts what is asked into words, and refuses what makes no sense for this week. */
export function describeAsk(week: OpenWeek, ask: Ask): Sentence {
  const lesson = week.own.lessons.find(({ classId }) => classId === ask.classId);
  if (ask.classId !== null && !lesson) throw badInput('consultation.refusals.notYourClass');
  const own = lesson ? titleOf(lesson) : '';
  if (ask.kind === 'comment')
    return { key: `consultation.asks.${lesson ? 'onClass' : 'onWeek'}`, values: { own } };
  if (isMetBy(ask, week.own.lessons) && (ask.kind === 'time' || !ask.wantedClassId))
    throw badInput(`consultation.refusals.nothingAsked.${ask.kind}`);
  if (ask.kind === 'time') {
    const moves = ask.moves.map((move) => describeMove(week, ask.classId, move));
    checkNoOverlap(week, ask.classId, ask.moves);
    return { key: 'consultation.asks.time', values: { own, moves } };
  }
  const wanted = classesOnOffer(week).find(({ id }) => id === ask.wantedClassId)?.name;
  if (ask.wantedClassId && !wanted) throw badInput('consultation.refusals.notOnOffer');
  const key = !wanted ? 'giveUp' : lesson ? 'swap' : 'take';
  return { key: `consultation.asks.${key}`, values: { own, wanted: wanted ?? '' } };
}
