// Large neighbourhood search from a run's best timetable, under one more weighted objective at a time.
import { MOST_ALTERNATIVES, tradeBetween } from '@/domain/alternatives';
import { COST_TOLERANCE, type Score } from '@/domain/score';
import type { Summary } from '@/domain/summary';
import type { Timetable } from '@/domain/timetable';
import { assess } from '../scoring/assess';
import { type Assignment, pinsOf, toAssignment, toTimetable } from '../model/assignment';
import type { Model } from '../scoring/compile';
import type { Instance } from '../model/instance';
import { Random } from '../search/random';
import { Search } from '../search/search';
import { summaryOf } from '../workload/summary';
import { type Aim, aimAwayFrom, aimsFor } from './aims';
import { differenceBetween } from './difference';
import { OPEN_LESSONS, pinnedButSome } from './neighbourhood';

/** An alternative may cost this share more than the best, or so many desirable points if that is more. */
const TOLERANCE = { share: 0.25, points: 5 };
/** Of the classes, those that must differ; in a large term, so many are enough. */
const DIFFERENT = { share: 0.2, enough: 12 };
const MOVES_A_LESSON = 2500;
/** For each aim; a large term gets up to twice as many, each on another part of it. */
const ROUNDS = 3;
const PRESSING = 3;

interface Candidate {
  timetable: Timetable;
  assignment: Assignment;
  score: Score;
  summary: Summary;
}

function candidateOf(model: Model, timetable: Timetable): Candidate {
  const assignment = toAssignment(model.instance, timetable);
  const { score, violations } = assess(model, assignment);
  return { timetable, assignment, score, summary: summaryOf(model, assignment, violations) };
}

function isGood({ instance }: Model, { score }: Candidate, { score: best }: Candidate): boolean {
  const slack = Math.max(
    best.cost * TOLERANCE.share,
    TOLERANCE.points * instance.problem.weights.desirable,
  );
  return (
    score.feasible &&
    score.important <= best.important &&
    score.cost <= best.cost + slack + COST_TOLERANCE
  );
}

function classesToDiffer({ offerings }: Instance): number {
  const share = Math.ceil(new Set(offerings).size * DIFFERENT.share);
  return Math.min(DIFFERENT.enough, Math.max(2, share));
}

/** Times can often be shuffled to no purpose, so other times count only if they gain something, or if only times are open. */
function differs({ instance }: Model, one: Candidate, other: Candidate): boolean {
  const { reassigned, retimed } = differenceBetween(instance, one.assignment, other.assignment);
  const needed = classesToDiffer(instance);
  const timesCount =
    instance.seats.length === 0 || tradeBetween(other.summary, one.summary).gains.length > 0;
  return reassigned >= needed || (timesCount && retimed >= needed);
}

class Prospector {
  /** The best first. */
  readonly offered: Candidate[];
  private readonly random: Random;

  constructor(
    private readonly model: Model,
    private readonly best: Candidate,
    private readonly seed: number,
  ) {
    this.offered = [best];
    this.random = new Random(seed);
  }

  /** An aim that changes too little is pressed harder in the next round, and one that costs too much is eased. */
  pursue(aim: Aim): void {
    const { model, best, offered } = this;
    const isNew = (found: Candidate): boolean =>
      offered.every((other) => differs(model, found, other));
    const parts = Math.ceil(model.instance.ownLessonCount / OPEN_LESSONS);
    let [current, strength] = [best, 1];
    for (let round = 0; round < ROUNDS + Math.min(parts - 1, ROUNDS); round++) {
      if (offered.length > MOST_ALTERNATIVES || (round >= parts && isNew(current))) break;
      const found = this.search(current, { ...aim, units: Math.round(aim.units * strength) });
      if (isGood(model, found, best)) {
        current = found;
        if (!isNew(found)) strength *= PRESSING;
      } else strength /= 2;
    }
    if (isNew(current)) offered.push(current);
  }

  private search({ timetable }: Candidate, aim: Aim): Candidate {
    const { model, seed, random } = this;
    const { instance } = model;
    const from = pinnedButSome(instance, timetable, random);
    const options = { from, seed, stream: random.below(2 ** 30), staysNear: true };
    const moves = MOVES_A_LESSON * Math.min(instance.ownLessonCount, OPEN_LESSONS);
    const found = new Search({ instance, rules: [...model.rules, aim] }, options).runFor(moves);
    const assignment = toAssignment(instance, found.timetable);
    return candidateOf(model, toTimetable(instance, assignment, pinsOf(instance, timetable)));
  }
}

/** Good timetables that really differ from a feasible one, and from each other. One seed always gives the same. */
export function findAlternatives(model: Model, timetable: Timetable, seed: number): Timetable[] {
  const { instance } = model;
  const best = candidateOf(model, timetable);
  if (!best.score.feasible || instance.ownLessonCount === 0) return [];
  const prospector = new Prospector(model, best, seed);
  const { offered } = prospector;
  for (const aim of aimsFor(instance, best.summary)) prospector.pursue(aim);
  for (let tries = offered.length; tries <= MOST_ALTERNATIVES; tries++)
    prospector.pursue(
      aimAwayFrom(
        instance,
        offered.map(({ assignment }) => assignment),
        classesToDiffer(instance),
      ),
    );
  return offered.slice(1).map((candidate) => candidate.timetable);
}
