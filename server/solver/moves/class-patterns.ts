import { emptyAssignment } from '../assignment';
import type { LessonPlacementCheck, RelationCheck } from '../checks';
import type { Model } from '../compile';
import { emptyLists } from '../engine/lists';
import { freshState } from '../fresh-state';
import { NONE } from '../instance';

/** A class with more than this is not much bound by its pattern, and does as well lesson by lesson. */
const MOST_PATTERNS = 400;

type PatternCheck = LessonPlacementCheck | RelationCheck;

/**
 * For each class, the ways to place all of its lessons that keep its meeting pattern: one start for
 * each lesson, pattern after pattern. Empty for a class that has no pattern, or cannot keep it.
 */
export function classPatterns({ instance, rules }: Model, starts: Int32Array[]): Int32Array[] {
  const checksOf = emptyLists<PatternCheck>(instance.lessonsOfClass.length);
  for (const check of rules.flatMap(({ checks }) => checks))
    if ((check.family === 'start' || check.family === 'relation') && check.shapesPattern)
      checksOf[
        instance.classOf[check.family === 'relation' ? check.lessons[0] : check.lesson]
      ].push(check);
  const none = new Int32Array();
  if (checksOf.every(({ length }) => length === 0)) return checksOf.map(() => none);

  const trial = freshState(instance, emptyAssignment(instance));
  const holds = (check: PatternCheck): boolean =>
    check.family === 'relation'
      ? check.count(trial) === 0
      : trial.start[check.lesson] === NONE || check.count(trial.start[check.lesson]) === 0;
  const areAlike = (one: number, other: number): boolean =>
    instance.duration[one] === instance.duration[other] &&
    String(starts[one]) === String(starts[other]);

  return instance.lessonsOfClass.map((lessons, classIndex) => {
    const checks = checksOf[classIndex];
    if (checks.length === 0) return none;
    const found: number[] = [];
    const place = (position: number): void => {
      if (position === lessons.length) {
        found.push(...lessons.map((lesson) => trial.start[lesson]));
        return;
      }
      const [earlier, lesson] = [lessons[position - 1], lessons[position]];
      // Lessons that are alike go in order, or each pattern would be listed many times.
      const after = position > 0 && areAlike(earlier, lesson) ? trial.start[earlier] : NONE;
      for (const start of starts[lesson]) {
        trial.start[lesson] = start;
        if (start > after && found.length <= MOST_PATTERNS * lessons.length && checks.every(holds))
          place(position + 1);
      }
      trial.start[lesson] = NONE;
    };
    if (lessons.length <= instance.dayCount) place(0);
    return found.length > MOST_PATTERNS * lessons.length ? none : Int32Array.from(found);
  });
}
