import type { Instance } from '../model/instance';
import type { Choices } from './choices';
import type { Prices } from './prices';
import type { Columns, Program } from './program';

/** The columns that say who teaches what. */
export interface Staffing {
  instance: Instance;
  program: Program;
  /** By lesson. The lessons of a seat share theirs, which are empty without one. */
  professors: Columns[];
}

export function addStaffing(
  program: Program,
  { instance, level }: Prices,
  choices: Choices,
): Staffing {
  const professors = instance.lessons.map((): Columns => new Map());
  instance.seats.forEach((seat, position) => {
    const columns = program.oneOf(
      choices.professors[position],
      (professor) => level * seat.length * instance.levelOf(professor, seat[0]),
    );
    for (const lesson of seat) professors[lesson] = columns;
  });
  return { instance, program, professors };
}
