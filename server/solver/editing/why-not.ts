import type { Reason } from '@/domain/diagnosis';
import type { Plan, WhyNotPlan, Wish } from '@/domain/editing';
import { badInput } from '@/domain/refusal';
import { COST_TOLERANCE } from '@/domain/score';
import type { Pin, Timetable } from '@/domain/timetable';
import type { Slot } from '@/domain/week';
import { type Assignment, copyAssignment, toTimetable } from '../model/assignment';
import { isPin, withPins } from '../diagnosis/clauses';
import { findObstacles, premisesOf, reasonOf } from '../diagnosis/count';
import { NONE } from '../model/instance';
import { DraftScorer } from './draft-scorer';
import { Faults } from './faults';
import { candidatesFor, giveRoom, giveSeat, moveLessons, seatOf } from './hand-moves';
import { isOpen, isTakenNow, placesOf } from './places';
import { mend } from './repair';

/** Makes the wish on the engine. No lessons if it is not one that could be made. */
function force(scorer: DraftScorer, wish: Wish): { lessons: number[]; pin: Pin } {
  const { instance } = scorer;
  const moveTo = (lessons: number[], slots: Slot[]): { lessons: number[]; pin: Pin } => {
    const starts = slots.map((slot) => instance.slotNumber(slot));
    const isSound = starts.length === lessons.length && !starts.includes(NONE);
    const targets = new Map(lessons.map((lesson, position) => [lesson, starts[position]]));
    return { lessons: isSound ? moveLessons(scorer, targets) : [], pin: 'start' };
  };
  if ('classId' in wish) return moveTo(scorer.lessonsOfClassWithId(wish.classId), wish.starts);
  const lesson = scorer.lessonWithId(wish.lessonId);
  if ('start' in wish) return moveTo([lesson], [wish.start]);
  if ('roomId' in wish) {
    const room = instance.roomIndex.get(wish.roomId);
    return { lessons: room === undefined ? [] : giveRoom(scorer, [lesson], room), pin: 'room' };
  }
  const professor = instance.professorIndex.get(wish.professorId) ?? NONE;
  const seat = seatOf(scorer, lesson, wish.share);
  const isCandidate = candidatesFor(scorer, seat).includes(professor);
  return { lessons: isCandidate ? giveSeat(scorer, seat, professor) : [], pin: 'professor' };
}

/** With the engine holding the wish: what rules it out whatever else changes, the draft's pins included. */
function obstacleTo(scorer: DraftScorer, lessons: number[], pin: Pin): Reason | undefined {
  const { engine, instance, model } = scorer;
  const breaches = [...scorer.watch.breachesAround(lessons)];
  const plain = breaches.find(({ check, lessons: involved }) => {
    const lesson = involved.find((candidate) => lessons.includes(candidate));
    if (lesson === undefined) return false;
    if (pin === 'professor') return check.family === 'agenda' && check.rulesOut?.(lesson);
    if (check.family !== 'owner-slots') return check.family === pin;
    return pin === 'start' && engine.wiring.standingLessons[check.owner].includes(lesson);
  });
  if (plain) return { sentence: plain.sentence, requirements: [] };
  if (breaches.length === 0) return undefined;

  // A pin holds all of a lesson's chosen professors, so those that were not wished for are left open.
  const wished = copyAssignment(engine.state);
  for (const lesson of scorer.withCompanions(lessons))
    if (!lessons.includes(lesson)) wished.professor[lesson] = NONE;
  const pins = scorer
    .leadsOf(lessons)
    .map((lead) => ({ lessonId: instance.lessons[lead].id, pin }));
  const premises = premisesOf(model, withPins(toTimetable(instance, wished), pins));
  const counted = findObstacles(premises).find(({ causes }) => causes.some(isPin));
  return (
    counted &&
    reasonOf(premises, { ...counted, causes: counted.causes.filter((cause) => !isPin(cause)) })
  );
}

/** The same changes, but with each class whose lessons they pull apart moved whole, where that costs less. */
function withClassesWhole(
  faults: Faults,
  found: Assignment,
  before: Assignment,
): Assignment | null {
  const { scorer } = faults;
  const { engine, instance } = scorer;
  const retimed = [...found.start.keys()].filter((one) => found.start[one] !== before.start[one]);
  const classes = new Set(scorer.leadsOf(retimed).map((lesson) => instance.classOf[lesson]));
  const changed = [
    ...scorer.changedIn(found),
    ...[...classes].flatMap((classIndex) => instance.lessonsOfClass[classIndex]),
  ];
  engine.load(found);
  let best = { cost: scorer.costNow(), assignment: found };
  for (const classIndex of classes) {
    const places = placesOf(scorer, classIndex, before.start);
    // One that is still whole would only be improved, which nobody asked for.
    if (places.some((targets) => isTakenNow(scorer, targets))) continue;
    for (const targets of places.filter((place) => isOpen(scorer, place))) {
      moveLessons(scorer, targets);
      if (scorer.costNow() < best.cost - COST_TOLERANCE && faults.areMended(changed))
        best = { cost: scorer.costNow(), assignment: copyAssignment(engine.state) };
      engine.undo();
    }
    engine.load(best.assignment);
  }
  return best.assignment === found ? null : best.assignment;
}

/** With the engine holding a wish about these lessons: the fewest other changes that let it stand. */
export function grant(scorer: DraftScorer, lessons: number[], pin: Pin): WhyNotPlan {
  const { engine, instance, assessment, original } = scorer;
  const forced = copyAssignment(engine.state);
  const obstacle = obstacleTo(scorer, lessons, pin);
  engine.undo();
  const refusal: Omit<WhyNotPlan, keyof Plan> = {
    isGranted: false,
    isFewest: false,
    obstacle: obstacle?.sentence ?? null,
    requirements: obstacle?.requirements ?? [],
    cheaper: null,
  };
  if (obstacle) return { ...scorer.planFor(forced), ...refusal };

  const leads = scorer.leadsOf(lessons);
  const pins = scorer.pins.map((held, lesson) => (leads.includes(lesson) ? [...held, pin] : held));
  const granted: Timetable = toTimetable(instance, forced, pins);
  const faults = new Faults(
    new DraftScorer(scorer.problem, granted, scorer),
    assessment.score.feasible ? undefined : { before: assessment, lessons },
  );
  const { assignment, isMended, isFewest } = mend(faults);
  const cheaper = isMended ? withClassesWhole(faults, assignment, original) : null;
  engine.load(original);
  if (!isMended) return { ...scorer.planFor(forced), ...refusal };
  return {
    ...scorer.planFor(assignment),
    ...refusal,
    isGranted: true,
    isFewest,
    cheaper: cheaper && scorer.planFor(cheaper),
  };
}

/** Grants the wish with the fewest other changes that it can find, and mends or improves nothing else. */
export function whyNot(scorer: DraftScorer, wish: Wish): WhyNotPlan {
  const { lessons, pin } = force(scorer, wish);
  if (lessons.length === 0) throw badInput('refusals.wishImpossible');
  return grant(scorer, lessons, pin);
}
