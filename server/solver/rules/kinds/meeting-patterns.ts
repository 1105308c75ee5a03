import { z } from 'zod';
import { blockStarts, breakPeriodsOf, hoursOf } from '@/domain/clock';
import { LIMITS } from '@/domain/limits';
import type { Sentence } from '@/domain/sentence';
import { weekdaysOf } from '@/domain/weekdays';
import type { Check } from '@/server/solver/scoring/checks';
import { type Instance, NONE } from '@/server/solver/model/instance';
import { breakTimes } from './break-times';
import { pairChecks } from '../pair-checks';
import { slotsParam } from '../params';
import { defineRule } from '../rule-kind';
import { groupsIn, pairsOf } from '../scope';
import { startCheck } from '../start-checks';
import { lessonNames } from '../wording';

const KIND = 'meeting-patterns';
/** A lesson of less than this may fill either half of a block. */
const BLOCK_HOURS = 2;

export function describePattern(weekdays: number[]): Sentence {
  return weekdays
    .map((day): Sentence => ({ key: `weekdayAbbreviations.${day}` }))
    .reduce((first, second) => ({ key: `rules.${KIND}.days`, values: { first, second } }));
}

/** The patterns that the week has the days for, each as positions of days. */
function patternsIn({ problem }: Instance, patterns: number[][]): number[][] {
  const weekdays = weekdaysOf(problem.week);
  return patterns
    .map((pattern) => [...new Set(pattern)].map((weekday) => weekdays.indexOf(weekday)))
    .filter((days) => !days.includes(NONE));
}

/** With no pattern for so many lessons, any different days will do. */
function pairRule(
  instance: Instance,
  lessons: number[],
  allowed: number[][],
  sameTime: boolean,
): Check[] {
  const { dayCount, dayOf, periodOf } = instance;
  if (lessons.length > dayCount) return [];
  const isWrong = Uint8Array.from({ length: dayCount * dayCount }, (_, cell) => {
    const [one, other] = [Math.floor(cell / dayCount), cell % dayCount];
    const isListed = allowed.some((days) => days.includes(one) && days.includes(other));
    return Number(one === other || (allowed.length > 0 && !isListed));
  });
  return pairChecks(
    instance,
    pairsOf(lessons),
    { kind: KIND },
    () => (first, second) =>
      isWrong[dayOf[first] * dayCount + dayOf[second]] +
      Number(sameTime && periodOf[first] !== periodOf[second]),
  );
}

/** Where patterns of three or more days overlap, days can suit each other in pairs and be none of them. */
function wholeRule(instance: Instance, lessons: number[], allowed: number[][]): Check[] {
  if (lessons.length < 3 || allowed.length < 2) return [];
  const isListed = (some: number[], start: Int32Array): boolean =>
    allowed.some((days) => some.every((lesson) => days.includes(instance.dayOf[start[lesson]])));
  const pairs = pairsOf(lessons);
  return [
    {
      family: 'relation',
      lessons,
      count: ({ start }) =>
        Number(
          lessons.every((lesson) => start[lesson] !== NONE) &&
            !isListed(lessons, start) &&
            pairs.every((pair) => isListed(pair, start)),
        ),
      explain: () => ({
        sentence: {
          key: `rules.${KIND}.unlisted`,
          values: { lessons: lessonNames(instance, lessons) },
        },
        lessons,
      }),
    },
  ];
}

function blockStartsOf({ problem }: Instance): boolean[] {
  const breaks = problem.rules
    .filter(
      ({ kind, enabled, tier }) => kind === breakTimes.kind && enabled && tier === 'essential',
    )
    .map(({ scope, params }) => ({ scope, slots: slotsParam.slots.parse(params.slots) }));
  return blockStarts(problem.week, breakPeriodsOf(problem.week, breaks));
}

function blockRule(instance: Instance, lessons: number[]): Check[] {
  const { periodOf, duration, problem } = instance;
  const isFirst = instance.remember(blockStartsOf);
  const hours = problem.week.periods.map(hoursOf);
  return lessons.map((lesson) =>
    startCheck(instance, lesson, { kind: KIND, message: 'offBlock' }, (start) => {
      const period = periodOf[start];
      return !isFirst[period] && (duration[lesson] > 1 || hours[period] >= BLOCK_HOURS);
    }),
  );
}

/**
 * A class with no fixed time meets on the days of a pattern, at one time of day, from a block's first
 * period. Counts each pair of lessons on other days, each at different times, and each lesson off a block.
 */
export const meetingPatterns = defineRule({
  kind: KIND,
  scopes: ['classes'],
  params: z.strictObject({
    patterns: z
      .array(z.array(z.int().min(1).max(7)).min(1).max(7))
      .max(LIMITS.details)
      .meta({ patterns: true }),
    sameTime: z.boolean().default(true),
    fromBlockStart: z.boolean().default(true),
  }),
  checks: (instance, scope, { patterns, sameTime, fromBlockStart }) => {
    const { dayOf } = instance;
    const possible = patternsIn(instance, patterns);
    return groupsIn(instance, scope)
      .filter((lessons) => lessons.every((lesson) => !instance.lessons[lesson].fixedStart))
      .flatMap((lessons) => {
        const allowed = possible.filter(({ length }) => length === lessons.length);
        const single = lessons.length === 1 && allowed.length > 0;
        return [
          ...pairRule(instance, lessons, allowed, sameTime),
          ...wholeRule(instance, lessons, allowed),
          ...(fromBlockStart ? blockRule(instance, lessons) : []),
          ...(single ? lessons : []).map((lesson) =>
            startCheck(instance, lesson, { kind: KIND, message: 'offDay' }, (start) =>
              allowed.every(([day]) => day !== dayOf[start]),
            ),
          ),
        ];
      })
      .map((check) => ({ ...check, shapesPattern: true }));
  },
});
