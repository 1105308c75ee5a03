import type { RepairPlan } from '@/domain/editing';
import { type Assignment, copyAssignment } from '../assignment';
import { costScaleOf } from '../methods/cost-scale';
import type { Desk } from './desk';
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
  const { desk } = faults;
  const { engine, original, instance } = desk;
  const changed = desk.changedIn(found);
  engine.load(found);
  const isMended = faults.areMended(changed);
  const start = (lesson: number): void => {
    for (const one of desk.withCompanions([lesson])) engine.setStart(one, original.start[one]);
  };
  const professor = (lesson: number): void => {
    for (const one of seatOf(desk, lesson)) engine.setProfessor(one, original.professor[one]);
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
  const { desk } = faults;
  const exact = new FewestChanges(faults);
  const { assignment, isMended } = withoutNeedlessChanges(
    faults,
    exact.find() ??
      findMendingChain(faults) ??
      searchNearby(desk, desk.timetable, STRAYING_FACTOR * costScaleOf(desk.model).dearest),
  );
  const size = desk.leadsOf(desk.changedIn(assignment)).length;
  return { assignment, isMended, isFewest: isMended && size <= exact.lowerBound };
}

/** Gets back to a feasible timetable. Pins hold. */
export function repair(desk: Desk): RepairPlan {
  const { assignment, isFewest } = mend(new Faults(desk));
  return { ...desk.planFor(assignment), isFewest };
}
