import type { SentenceValue } from '@/domain/sentence';
import { timeRangeOf } from '@/domain/time-range';
import { slotName } from '@/domain/week';
import type { Instance } from '../model/instance';

type Values = Record<string, SentenceValue>;

export function lessonName(instance: Instance, lesson: number): string {
  return instance.names.lessons.get(instance.lessons[lesson].id) ?? '';
}

export function lessonNames(instance: Instance, lessons: number[]): string[] {
  return lessons.map((lesson) => lessonName(instance, lesson));
}

export function classNames(instance: Instance, lessons: number[]): string[] {
  const ids = new Set(lessons.map((lesson) => instance.lessons[lesson].classId));
  return [...ids].map((id) => instance.names.classes.get(id) ?? '');
}

export function when(instance: Instance, slot: number): string {
  return slotName(instance.problem.week, slot);
}

/** The clock range of one slot, or of a lesson that starts in it. */
export function during(instance: Instance, slot: number, lesson?: number): string {
  return timeRangeOf(
    instance.problem.week,
    slot,
    lesson === undefined ? 1 : instance.duration[lesson],
  );
}

/** The values that messages about an owner share: `name`, and `owner` to select the wording. */
export function aboutOwner(instance: Instance, owner: number): Values {
  const { kind, name } = instance.owners[owner];
  return { owner: kind, name };
}

export function aboutPlacement(instance: Instance, lesson: number, start: number): Values {
  return {
    lesson: lessonName(instance, lesson),
    when: when(instance, start),
    whenRange: during(instance, start, lesson),
  };
}

export function aboutCrowd(instance: Instance, lessons: number[], slot: number): Values {
  return {
    lessons: lessonNames(instance, lessons),
    when: when(instance, slot),
    whenRange: during(instance, slot),
  };
}

const MOST_NAMED = 4;

/** A few names, and how many more there are. */
export function someOf(names: string[]): SentenceValue {
  if (names.length <= MOST_NAMED + 1) return names;
  return {
    key: 'scopes.andMore',
    values: { names: names.slice(0, MOST_NAMED).join(', '), count: names.length - MOST_NAMED },
  };
}

export function someLessons(instance: Instance, lessons: number[]): SentenceValue {
  return someOf(lessonNames(instance, lessons));
}

/** Which rule's message to use, and the rule's own values for it. */
export interface Wording {
  kind: string;
  values?: Values;
}
