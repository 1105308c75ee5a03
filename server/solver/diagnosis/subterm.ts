import { compileRules } from '../scoring/compile';
import { FACTS } from '../facts/catalogue';
import { Instance } from '../model/instance';
import type { Premises } from './clauses';
import { premisesOf } from './count';

/** Kinds that a timetable still keeps after whole classes are taken out of it. */
const KEPT_WITH_FEWER_CLASSES = new Set([
  'no-clashes',
  'unavailable',
  'break-times',
  'marked-slots',
  'max-lessons',
  'avoid-level',
  'max-days',
  'max-days-in-slots',
  'max-daily-span',
  'max-daily-periods',
  'max-daily-periods-in-slots',
  'max-in-a-row',
  'preferred-slots',
  'preferred-starts',
  'max-occupied-slots',
  'max-simultaneous',
  'min-days-apart',
  'max-days-apart',
  'max-on-a-day',
  'min-gaps-apart',
  'same-start',
  'same-day',
  'same-period',
  'no-overlap',
  'tags-apart',
  'before-lessons',
  'ends-day',
  'edge-of-day',
  'unavailable-rooms',
  'lab-capacity',
  'lab-rooms',
  'room-capacity',
  'preferred-rooms',
  'same-room',
  'meeting-patterns',
  'min-rest-hours',
  'max-subjects',
  'keep-professors',
  'keep-times',
  'rotate-disliked',
  ...FACTS.map(({ kind }) => kind).filter((kind) => kind !== 'least-hours'),
]);

/** The term with these classes alone, and no rule that needs the others. If it is impossible, so is the term. */
export function subterm({ model, from }: Premises, classIds: string[]): Premises {
  const { problem } = model.instance;
  const wanted = new Set(classIds);
  const lessons = problem.lessons.filter(({ classId }) => wanted.has(classId));
  const rules = model.rules
    .map(({ rule }) => rule)
    .filter(({ kind }) => KEPT_WITH_FEWER_CLASSES.has(kind));
  const compiled = compileRules(new Instance({ ...problem, lessons }), rules);
  const live = compiled.rules.filter(({ checks }) => checks.length > 0);
  return premisesOf({ ...compiled, rules: live }, from);
}
