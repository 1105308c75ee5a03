import type { NeighbourhoodName } from '@/domain/strategy';
import { groupBy } from '@/domain/names';
import { NONE } from '@/server/solver/model/instance';
import type { MoveContext } from '@/server/solver/moves/move-context';
import type { Screen } from './screen';

/** A numbered set of moves (thesis 3.4.5). Some numbers stand for no move at the moment. */
export interface Neighbourhood {
  size: number;
  /**
   * Makes the move on the engine, uncommitted, or returns false. With a screen it also passes over
   * moves that cannot improve, and the second number of a move that has two.
   */
  apply(move: number, screen?: Screen): boolean;
}

/** N1 and N2: a professor's two slots exchange what they hold, on one day or on two. Either may be empty. */
function slotExchanges(context: MoveContext, isSameDay: boolean): Neighbourhood {
  const { engine, freedom, instance } = context;
  const { dayOf, periodCount, slotCount, fixedProfessors } = instance;
  const { start, professor } = engine.state;
  const lessons = freedom.starts.open;
  const targets = isSameDay ? periodCount : slotCount - periodCount;
  return {
    size: lessons.length * targets,
    apply: (move, screen) => {
      const position = (move / targets) | 0;
      const lesson = lessons[position];
      const origin = start[lesson];
      const offset = move - position * targets;
      const dayStart = dayOf[origin] * periodCount;
      const target = isSameDay
        ? dayStart + offset
        : offset < dayStart
          ? offset
          : offset + periodCount;
      if (target === origin || !freedom.starts.allows(lesson, target)) return false;
      const owner =
        professor[lesson] !== NONE || fixedProfessors[lesson].length === 0
          ? professor[lesson]
          : fixedProfessors[lesson][0];
      const other = owner === NONE ? NONE : engine.agendas.occupant(owner, target);
      if (other === NONE || other === lesson)
        return !screen?.isMoveHopeless(lesson, target) && context.place(lesson, target);
      if (
        screen &&
        other < lesson &&
        start[other] === target &&
        engine.agendas.occupant(owner, origin) === lesson &&
        professor[other] === professor[lesson] &&
        professor[other] !== NONE
      )
        return false;
      return (
        freedom.starts.allows(other, origin) &&
        !screen?.isExchangeHopeless(lesson, target, other, origin) &&
        context.place(lesson, target) &&
        context.place(other, origin)
      );
    },
  };
}

/** N3 and N5: two seats exchange professors, within one class or between two. */
function professorExchanges(context: MoveContext, isSameClass: boolean): Neighbourhood {
  const { freedom, instance } = context;
  const seats = freedom.professors.open;
  const classOf = (seat: number): number => instance.classOf[freedom.seats[seat][0]];
  const siblings = isSameClass
    ? [...groupBy(seats, classOf).values()].flatMap((group) =>
        group.flatMap((first, position) =>
          group.slice(position + 1).map((second) => [first, second]),
        ),
      )
    : [];
  return {
    size: isSameClass ? siblings.length : seats.length ** 2,
    apply: (move, screen) => {
      const first = isSameClass ? siblings[move][0] : seats[(move / seats.length) | 0];
      const second = isSameClass ? siblings[move][1] : seats[move % seats.length];
      if (!isSameClass && ((screen && second < first) || classOf(first) === classOf(second)))
        return false;
      const [giver, taker] = [context.holderOf(first), context.holderOf(second)];
      if (
        giver === taker ||
        !freedom.professors.allows(first, taker) ||
        !freedom.professors.allows(second, giver)
      )
        return false;
      // Within a class, who is in the laboratory can change in ways that the screen does not see.
      if (!isSameClass && screen?.isHandoverHopeless(first, taker, second)) return false;
      return context.appoint(first, taker) && context.appoint(second, giver);
    },
  };
}

/** N4: a seat goes to another active professor. A class with one professor is one seat. */
function handovers(context: MoveContext): Neighbourhood {
  const { freedom, instance } = context;
  const seats = freedom.professors.open;
  const professors = Int32Array.from(instance.activeProfessors);
  return {
    size: seats.length * professors.length,
    apply: (move, screen) => {
      const seat = seats[(move / professors.length) | 0];
      const taker = professors[move % professors.length];
      return (
        taker !== context.holderOf(seat) &&
        !screen?.isHandoverHopeless(seat, taker, NONE) &&
        context.appoint(seat, taker)
      );
    },
  };
}

export function neighbourhoodsOf(context: MoveContext): Record<NeighbourhoodName, Neighbourhood> {
  return {
    N1: slotExchanges(context, true),
    N2: slotExchanges(context, false),
    N3: professorExchanges(context, true),
    N4: handovers(context),
    N5: professorExchanges(context, false),
  };
}
