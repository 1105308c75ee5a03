import type { Level } from '@/domain/professor';
import type { Tier } from '@/domain/rule';
import type { Weights } from '@/domain/score';
import { NameList } from '../name-list';

/** m-FET's files are FET 5's, with tiers and preferences added, and rooms and fixed teachers taken out. */
export type Dialect = 'fet' | 'm-fet';

export const LEVEL_WORDS = new Map<string, Level>([
  ['Very_High', 'very-high'],
  ['High', 'high'],
  ['Indifferent', 'indifferent'],
  ['Low', 'low'],
  ['Very_Low', 'very-low'],
]);

export const TIER_WORDS = new Map<string, Tier>([
  ['Essential', 'essential'],
  ['Important', 'important'],
  ['Desirable', 'desirable'],
]);

export const WEIGHT_ELEMENTS: Record<keyof Weights, string> = {
  essential: 'Essential_Weight',
  important: 'Important_Weight',
  desirable: 'Desirable_Weight',
  preference: 'Subject_Preference_Weight',
};

export function wordFor<Value>(words: Map<string, Value>, value: unknown): string {
  return [...words].find(([, meaning]) => meaning === value)?.[0] ?? '';
}

/** What a file has declared so far, for its later parts to refer to. */
export class Declared {
  readonly days = new NameList('days', 'day-');
  readonly periods = new NameList('periods', 'period-');
  readonly subjects = new NameList('subjects', 'subject-');
  readonly tags = new NameList('tags', 'tag-');
  readonly professors = new NameList('professors', 'professor-');
  readonly studentSets = new NameList('studentSets', 'students-');
  readonly rooms = new NameList('rooms', 'room-');
  readonly lessons = new NameList('lessons', '');
  /** Each activity's place in its group, from 1. */
  readonly components = new Map<string, number>();
}
