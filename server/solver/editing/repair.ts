import type { RepairPlan } from '@/domain/editing';
import { type Assignment, copyAssignment } from '../model/assignment';
import { costScaleOf } from '../methods/cost-scale';
import type { DraftScorer } from './draft-scorer';
import { Faults } from './faults';
import { FewestChanges } from './fewest-changes';
import { seatOf } from './hand-moves';
import { findMendingChain } from './mending-chain';
import { searchNearby } from './search-nearby';

/** So much dearer than any soft rule that the search changes a lesson only when it must. */
const STRAYING_FACTOR = 4;

export interface Mended {
  assignment: Assignment;
  isMended: boolean;
  /** Whether no way to end the faults changes fewer lessons. */
  isFewest: boolean;
}

/** Takes back every change that the faults are as well mended without. */
function withoutNeedlessChanges(faults: Faults, found: Assignment): Omit<Mended, 'isFewest'> {
  const { scorer } = faults;
  const { engine, original, instance } = scorer;
  const changed = scorer.changedIn(found);
  engine.load(found);
  const isMended = faults.areMended(changed);
  const start = (lesson: number): void => {
    for (const one of scorer.withCompanions([lesson])) engine.setStart(one, original.start[one]);
  };
  const professor = (lesson: number): void => {
    for (const one of seatOf(scorer, lesson)) engine.setProfessor(one, original.professor[one]);
  };
  const room = (lesson: number): void => engine.setRoom(lesson, original.room[lesson]);
  const classes = [...new Set(changed.map((lesson) => instance.classOf[lesson]))];
  const groups = [
    ...classes.map((classIndex) => instance.lessonsOfClass[classIndex]),
    ...changed.map((lesson) => [lesson]),
  ];
  const differences = (): number =>
    (['start', 'professor', 'room'] as const).flatMap((aspect) =>
      changed.filter((lesson) => engine.state[aspect][lesson] !== original[aspect][lesson]),
    ).length;
  // Taking one change back can make another needless.
  for (let before = Infinity; isMended && differences() < before;) {
    before = differences();
    for (const takenBack of [[start, professor, room], [start, room], [start], [professor], [room]])
      for (const group of groups) {
        for (const step of takenBack) group.forEach(step);
        if (faults.areMended(changed)) engine.commit();
        else engine.undo();
      }
  }
  const assignment = copyAssignment(engine.state);
  engine.load(original);
  return { assignment, isMended };
}

/** Ends the faults, changing as few lessons as it can: exactly if a few will do, else by ever wider searches. */
export function mend(faults: Faults): Mended {
  const { scorer } = faults;
  const exact = new FewestChanges(faults);
  const { assignment, isMended } = withoutNeedlessChanges(
    faults,
    exact.find() ??
      findMendingChain(faults) ??
      searchNearby(scorer, scorer.timetable, STRAYING_FACTOR * costScaleOf(scorer.model).dearest),
  );
  const size = scorer.leadsOf(scorer.changedIn(assignment)).length;
  return { assignment, isMended, isFewest: isMended && size <= exact.lowerBound };
}

/** Gets back to a feasible timetable. Pins hold. */
export function repair(scorer: DraftScorer): RepairPlan {
  const { assignment, isFewest } = mend(new Faults(scorer));
  return { ...scorer.planFor(assignment), isFewest };
}
