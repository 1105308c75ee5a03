import { shiftOf } from '@/domain/clock';
import type { Sentence } from '@/domain/sentence';
import type { Shift } from '@/domain/week';
import type { Instance } from '@/server/solver/model/instance';
import type { Obstacle } from './obstacle';

const PARTS_OF_DAY: Record<string, Shift[]> = {
  night: ['night'],
  morning: ['morning'],
  afternoon: ['afternoon'],
  daytime: ['morning', 'afternoon'],
};

/** A part of every day, such as the nights. */
export interface Window {
  part: string;
  slots: Set<number>;
}

/** The week's shifts, and its daytime; none that is all of the week. */
export function windowsOf({ problem, slots, periodOf }: Instance): Window[] {
  const shifts = problem.week.periods.map(shiftOf);
  return Object.entries(PARTS_OF_DAY)
    .filter(([, own]) => own.every((shift) => shifts.includes(shift)))
    .map(([part, own]) => ({
      part,
      slots: new Set(
        [...slots.keys()].filter((slot) => own.some((shift) => shift === shifts[periodOf[slot]])),
      ),
    }))
    .filter((window) => window.slots.size < slots.length);
}

/** For each span of the term, those of the items that meet in it; each such list once. */
export function bySpan<Item>(
  instance: Instance,
  items: Item[],
  lessonOf: (item: Item) => number,
): Item[][] {
  if (instance.spanCount === 1) return [items];
  const lists = Array.from({ length: instance.spanCount }, (_, span) =>
    items.filter((item) => instance.isInSpan(lessonOf(item), span)),
  );
  return [...new Map(lists.map((list) => [list.map(lessonOf).join(), list])).values()];
}

/** The first obstacle in any span. Lessons whose weeks never meet take nothing from each other. */
export function inAnySpan<Item>(
  instance: Instance,
  items: Item[],
  lessonOf: (item: Item) => number,
  obstacleAmong: (some: Item[]) => Obstacle | undefined,
): Obstacle | undefined {
  const always = items.filter((item) => instance.spansOf[lessonOf(item)] === instance.allSpans);
  const lasting = obstacleAmong(always);
  if (lasting || always.length === items.length) return lasting;
  for (const some of bySpan(instance, items, lessonOf)) {
    const found = obstacleAmong(some);
    if (!found) continue;
    const sentence: Sentence = {
      key: 'diagnosis.reasons.inSomeWeeks',
      values: { reason: found.sentence },
    };
    return { ...found, sentence };
  }
  return undefined;
}

/** Whether there is a week in which all of these lessons are held. */
export function allMeet({ spansOf, allSpans }: Instance, lessons: number[]): boolean {
  return lessons.reduce((spans, lesson) => spans & spansOf[lesson], allSpans) !== 0;
}
