import { type Plan, violationKey } from '@/domain/editing';
import type { Assignment } from '../model/assignment';
import { lookUp, NONE } from '../model/instance';
import { costScaleOf } from '../methods/cost-scale';
import { type Chain, Chains, type Move, type Opening } from './chains';
import type { DraftScorer } from './draft-scorer';

const LONGEST_CHAIN = 3;
const BEAM_WIDTH = 24;
const MOST_FOLLOWED = 14;
const MOST_EXAMINED = 40;
const MOST_SUGGESTED = 5;
const UNDERLOADS = ['least-hours', 'min-lessons'];

export type Subject = { lessonId: string } | { violation: string };

function outranks(first: Chain, second: Chain): number {
  return (
    first.faults - second.faults ||
    first.cost - second.cost ||
    first.moves.length - second.moves.length
  );
}

/** Nearest first: the changed lessons, what they clash with, their classes, their professors' other lessons. */
function disturbedBy(scorer: DraftScorer, lessons: number[]): number[] {
  const { instance, engine, watch } = scorer;
  const placed = lessons.filter((lesson) => engine.state.start[lesson] !== NONE);
  const professors = lessons
    .flatMap((lesson) => [engine.state.professor[lesson], ...instance.fixedProfessors[lesson]])
    .filter((professor) => professor !== NONE);
  const near = [
    ...lessons,
    ...placed.flatMap((lesson) => scorer.inTheWayOf(lesson)),
    ...lessons.flatMap((lesson) => instance.lessonsOfClass[instance.classOf[lesson]]),
    ...professors.flatMap((professor) => watch.lessonsOf(professor)),
  ];
  return [...new Set(near)].slice(0, MOST_FOLLOWED);
}

/**
 * A beam search, each move following on from the lessons that the last disturbed. Returns every
 * chain found whose last move is worth making, best first.
 */
function searchChains(scorer: DraftScorer, chains: Chains, firstLessons: number[]): Chain[] {
  // Faults are priced low, since a good chain often passes through one.
  const faultPrice = costScaleOf(scorer.model).dearest / 2;
  const promiseOf = ({ cost, faults }: Chain): number => cost + faults * faultPrice;
  const root = chains.root();
  const openingsOf = (chain: Chain): Opening[] =>
    scorer
      .withCompanions(chain === root ? firstLessons : disturbedBy(scorer, chain.lessons))
      .flatMap((lesson) =>
        (['start', 'professor', 'room'] as const).map((aspect) => ({ lesson, aspect })),
      );
  const found: Chain[] = [];
  let beam = [root];
  for (let length = 1; length <= LONGEST_CHAIN; length++) {
    const next: Chain[] = [];
    for (const parent of beam)
      chains.extend(
        parent,
        () => openingsOf(parent),
        (child) => {
          next.push(child);
          if (parent === root || outranks(child, parent) < 0) found.push(child);
        },
      );
    beam = next.sort((first, second) => promiseOf(first) - promiseOf(second)).slice(0, BEAM_WIDTH);
  }
  return found.sort(outranks);
}

function lessonsBehind(scorer: DraftScorer, subject: Subject): number[] {
  if ('lessonId' in subject) return [scorer.lessonWithId(subject.lessonId)];
  const violation = scorer.assessment.violations.find(
    (candidate) => violationKey(candidate) === subject.violation,
  );
  if (!violation) return [];
  const own = violation.lessonIds.map((id) => scorer.lessonWithId(id));
  if (own.length > 0 && !UNDERLOADS.includes(violation.kind)) return own;
  // A professor with too little to teach: any class that they could take.
  const professors = lookUp(scorer.instance.professorIndex, violation.professorIds);
  const takeable = scorer.freedom.seats.flatMap(([lesson], seat) =>
    professors.some((professor) => scorer.freedom.professors.allows(seat, professor)) ? lesson : [],
  );
  return scorer.leadsOf(takeable);
}

/** Whether a like lesson of its class takes its time, so that to a reader it is the other that moves. */
function isStoodInFor(
  { instance, original }: DraftScorer,
  { start }: Assignment,
  lesson: number,
): boolean {
  const likenessOf = (one: number): string =>
    JSON.stringify([instance.lessons[one].duration, instance.lessons[one].studentSetIds]);
  return (
    original.start[lesson] !== NONE &&
    instance.lessonsOfClass[instance.classOf[lesson]].some(
      (other) =>
        start[other] === original.start[lesson] &&
        start[other] !== original.start[other] &&
        likenessOf(other) === likenessOf(lesson),
    )
  );
}

/** The best few chains of up to three moves that change a lesson, or end a violation. Pins hold. */
export function suggest(scorer: DraftScorer, subject: Subject): Plan[] {
  const lessons = lessonsBehind(scorer, subject);
  const chains = new Chains(scorer);
  const plans = new Map<string, Plan>();
  const firstMoves = new Set<Move>();
  let examined = 0;
  for (const chain of searchChains(scorer, chains, lessons)) {
    const { moves } = chain;
    if (plans.size === MOST_SUGGESTED || examined === MOST_EXAMINED) break;
    // One chain for each first move, so that the suggestions really differ.
    if (firstMoves.has(moves[0])) continue;
    const assignment = chains.outcomeOf(chain);
    if ('lessonId' in subject && isStoodInFor(scorer, assignment, lessons[0])) continue;
    examined++;
    const plan = scorer.planFor(assignment);
    firstMoves.add(moves[0]);
    // Lessons of a class that trade places change nothing, and reword a violation without ending it.
    const isRelevant =
      plan.changes.some(({ lessonId }) => lessons.includes(scorer.lessonWithId(lessonId))) &&
      ('lessonId' in subject ||
        plan.lost.some((violation) => violationKey(violation) === subject.violation));
    if (isRelevant && plan.score.essential <= scorer.assessment.score.essential)
      plans.set(JSON.stringify(plan.changes), plan);
  }
  return [...plans.values()];
}
