import { NONE } from '../instance';
import type { Workbench } from './workbench';

const LONGEST_CHAIN = 4;

/** Moves that change who teaches. Each returns false if it came to nothing and must be undone. */
export class StaffMoves {
  constructor(private readonly bench: Workbench) {}

  /**
   * A class gets a new professor, who may hand one of theirs on, and so on. The chain closes when
   * it reaches the professor who was freed first, leaving everyone's load as it was.
   */
  handOver(): boolean {
    const { bench } = this;
    const { freedom, random } = bench;
    let seat = random.pick(freedom.professors.open);
    const freed = bench.holderOf(seat);
    for (let link = 0; link < LONGEST_CHAIN; link++) {
      const closes = link > 0 && random.chance(0.5) && freedom.professors.allows(seat, freed);
      const taker = closes ? freed : random.pick(freedom.professors.values[seat]);
      if (taker === bench.holderOf(seat)) return false;
      const handedOn = taker === freed || random.chance(0.25) ? NONE : bench.anyLessonOf(taker);
      const next = handedOn === NONE || bench.engine.state.professor[handedOn] !== taker ? NONE : freedom.seatOf[handedOn];
      bench.appoint(seat, taker);
      if (next === NONE) break;
      seat = next;
    }
    return true;
  }
}
