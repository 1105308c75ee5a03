import { emptyAssignment } from '../model/assignment';
import type { Check, LessonPlacementCheck, RelationCheck } from '../scoring/checks';
import { DESIRABLE, type Model } from '../scoring/compile';
import { emptyLists } from '../engine/lists';
import { freshState } from '../model/fresh-state';
import { type Instance, NONE } from '../model/instance';

/** A class with more patterns than this for each start is not much bound by them, and does as well lesson by lesson. */
const PATTERNS_A_START = 1.5;
/** Placements tried for one class, before it is taken to have too many. */
const MOST_TRIES = 20_000;

type PatternCheck = LessonPlacementCheck | RelationCheck;

/** The class whose lessons' starts the check shapes, if it is worth keeping to; else NONE. */
function classShapedBy(check: Check, tier: number, { classOf }: Instance): number {
  if (check.family === 'start') return check.shapesPattern ? classOf[check.lesson] : NONE;
  if (check.family !== 'relation' || check.reads || check.lessons.length === 0) return NONE;
  const classIndex = classOf[check.lessons[0]];
  const isWithin = check.lessons.every((lesson) => classOf[lesson] === classIndex);
  return isWithin && !check.mendedByMore && (check.shapesPattern || tier !== DESIRABLE)
    ? classIndex
    : NONE;
}

/**
 * For each class, the ways to place all of its lessons that keep the weighty rules among them: one start
 * for each lesson, pattern after pattern. Empty for a class that has too many, or none.
 */
export function classPatterns({ instance, rules }: Model, starts: Int32Array[]): Int32Array[] {
  const checksOf = emptyLists<PatternCheck>(instance.lessonsOfClass.length);
  for (const { checks, tier } of rules)
    for (const check of checks) {
      const classIndex = classShapedBy(check, tier, instance);
      if (classIndex !== NONE) checksOf[classIndex].push(check as PatternCheck);
    }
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

  const overlapsEarlier = (lessons: number[], position: number): boolean => {
    const [{ start }, { duration }, lesson] = [trial, instance, lessons[position]];
    return lessons
      .slice(0, position)
      .some(
        (other) =>
          start[other] < start[lesson] + duration[lesson] &&
          start[lesson] < start[other] + duration[other],
      );
  };

  const patterns = instance.lessonsOfClass.map((lessons, classIndex) => {
    const checks = checksOf[classIndex];
    if (lessons.length > instance.dayCount || lessons[0] >= instance.ownLessonCount) return none;
    const most =
      PATTERNS_A_START * Math.max(instance.dayCount, starts[lessons[0]].length) * lessons.length;
    // Lessons that are alike go in order, or each pattern would be listed many times.
    const follows = lessons.map((lesson, at) => at > 0 && areAlike(lessons[at - 1], lesson));
    const found: number[] = [];
    let tries = 0;
    const place = (position: number): void => {
      if (position === lessons.length) {
        found.push(...lessons.map((lesson) => trial.start[lesson]));
        return;
      }
      const lesson = lessons[position];
      const after = follows[position] ? trial.start[lessons[position - 1]] : NONE;
      for (const start of starts[lesson]) {
        if (start <= after || found.length > most || tries++ > MOST_TRIES) continue;
        trial.start[lesson] = start;
        if (!overlapsEarlier(lessons, position) && checks.every(holds)) place(position + 1);
      }
      trial.start[lesson] = NONE;
    };
    place(0);
    return found.length > most || tries > MOST_TRIES ? none : Int32Array.from(found);
  });
  const bound = patterns.filter(
    ({ length }, classIndex) => length > 0 && checksOf[classIndex].length > 0,
  );
  const loose = patterns.filter(({ length }) => length === 0);
  if (bound.length > loose.length) return patterns;
  // Among classes that move lesson by lesson, only a pattern that a rule spells out is worth keeping to.
  return patterns.map((found, classIndex) =>
    checksOf[classIndex].some(({ shapesPattern }) => shapesPattern) ? found : none,
  );
}
