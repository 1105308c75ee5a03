import { slotsOutside } from '@/domain/clock';
import type { Rule } from '@/domain/rule';
import type { Shift, Slot } from '@/domain/week';
import { countBits, runOfBits, spanOfBits } from '../model/bits';
import { professorShifts, studentShifts } from '../facts/shifts';
import { withPersonalLimits } from '../scoring/general-rules';
import type { Instance } from '../model/instance';
import { ownersIn } from './scope';

/** Slots as a mask of periods for each day. */
export function masksOf(
  instance: Instance,
  slots: Slot[],
  masks: Int32Array = new Int32Array(instance.dayCount),
): Int32Array {
  for (const slot of slots) {
    const number = instance.slotNumber(slot);
    masks[instance.dayOf[number]] |= 1 << instance.periodOf[number];
  }
  return masks;
}

/** The periods of its day that a lesson covers from this start. */
export function periodsOf({ duration, periodOf }: Instance, lesson: number, start: number): number {
  return runOfBits(periodOf[start], duration[lesson]);
}

function writtenRules({ problem }: Instance): Rule[] {
  return withPersonalLimits(problem);
}

export function essentialRules(instance: Instance, kind: string): Rule[] {
  return instance
    .remember(writtenRules)
    .filter((rule) => rule.kind === kind && rule.enabled && rule.tier === 'essential');
}

function breaksOf(instance: Instance): Int32Array {
  return masksOf(
    instance,
    essentialRules(instance, 'break-times').flatMap(({ params }) => params.slots as Slot[]),
  );
}

function closedToEach(instance: Instance): Int32Array[] {
  const closed = instance.owners.map(() => instance.remember(breaksOf).slice());
  for (const { scope, params } of essentialRules(instance, 'unavailable')) {
    const masks = masksOf(instance, params.slots as Slot[]);
    for (const owner of ownersIn(instance, scope))
      masks.forEach((mask, day) => (closed[owner][day] |= mask));
  }
  for (const { scope, params } of essentialRules(instance, 'marked-slots')) {
    for (const owner of ownersIn(instance, scope)) {
      masksOf(
        instance,
        instance.problem.professors[owner].availability.filter(({ mark }) => mark === params.mark),
        closed[owner],
      );
    }
  }
  const { problem } = instance;
  for (const fact of problem.factTiers.shifts === 'essential'
    ? [professorShifts, studentShifts]
    : [])
    for (const { scope, params } of fact.rulesOf(problem)) {
      const slots = slotsOutside(problem.week, params.shifts as Shift[]);
      for (const owner of ownersIn(instance, scope)) masksOf(instance, slots, closed[owner]);
    }
  return closed;
}

/** The periods of each day that essential rules close to an owner: breaks, blocked slots and other shifts. */
export function closedPeriods(instance: Instance, owner: number): Int32Array {
  return instance.remember(closedToEach)[owner];
}

/** Idle periods between a day's first lesson and its last, not counting closed ones. */
export function gapsIn(mask: number, closed: number): number {
  if (closed === 0 || mask === 0) return spanOfBits(mask) - countBits(mask);
  const within = (-1 >>> Math.clz32(mask)) & -(mask & -mask);
  return countBits(within & ~mask & ~closed);
}

/** Whether something that starts at `next` comes straight after a lesson, with only breaks between. */
export function followsAcrossBreaks(
  instance: Instance,
): (lesson: number, start: number, next: number) => boolean {
  const { dayOf, periodOf, duration } = instance;
  const breaks = instance.remember(breaksOf);
  return (lesson, start, next) => {
    if (dayOf[start] !== dayOf[next] || next < start + duration[lesson]) return false;
    for (let slot = start + duration[lesson]; slot < next; slot++)
      if ((breaks[dayOf[slot]] & (1 << periodOf[slot])) === 0) return false;
    return true;
  };
}
