import { groupBy } from '@/domain/names';
import { emptyAssignment } from '../model/assignment';
import type { Finding, PoolCheck } from '../scoring/checks';
import { freshState } from '../model/fresh-state';
import { NONE } from '../model/instance';
import { LabUse } from '../model/lab-use';
import type { Choices } from './choices';
import type { Prices } from './prices';

function unexplained(): Finding {
  throw new Error('A count of rooms bounds the cost, and is never shown');
}

/** Hall's condition: the lessons that only fit in some rooms are never more at once than those rooms. */
function poolsBySize({ rooms }: Choices): Pick<PoolCheck, 'lessons' | 'capacity'>[] {
  const lists = new Map(
    rooms.filter((list) => !list.includes(NONE)).map((list) => [list.join(), new Set(list)]),
  );
  return [...lists.values()].map((set) => ({
    lessons: [...rooms.keys()].filter((lesson) => rooms[lesson].every((room) => set.has(room))),
    capacity: set.size,
  }));
}

/** The same for the lessons that a professor's answer may send to a laboratory. */
function labPool(
  { instance, relations }: Prices,
  { rooms }: Choices,
): Pick<PoolCheck, 'lessons' | 'capacity'>[] {
  const labUse = new LabUse(instance);
  const trial = freshState(instance, emptyAssignment(instance));
  trial.inLab.fill(1);
  const barring = relations.filter(
    ({ check: { lessons, reads }, price }) =>
      price === Infinity &&
      lessons.length === 1 &&
      reads?.every((aspect) => aspect === 'room' || aspect === 'lab'),
  );
  const barringOf = groupBy(barring, ({ check }) => check.lessons[0]);
  const labs = new Set(
    rooms.flatMap((list, lesson) => {
      const own = barringOf.get(lesson) ?? [];
      return (labUse.mayUseLab(lesson) ? list : []).filter((room) => {
        trial.room[lesson] = room;
        return own.every(({ check }) => check.count(trial) === 0);
      });
    }),
  );
  return labs.size === 0 || labs.has(NONE) ? [] : [{ lessons: 'in-lab', capacity: labs.size }];
}

/**
 * Relaxes these prices: rooms multiply the model but seldom the cost, so they are only counted. Returns
 * the choices to go with them, and the ids of the rules that are dropped.
 */
export function leaveRoomsOut(
  prices: Prices,
  choices: Choices,
): { choices: Choices; leftOut: string[] } {
  const { firstRoomOwner } = prices.instance;
  if (prices.clashes.subarray(firstRoomOwner).every((price) => price === Infinity))
    for (const pool of [...poolsBySize(choices), ...labPool(prices, choices)])
      prices.pools.push({
        check: { ...pool, family: 'pool', explain: unexplained },
        price: Infinity,
        ruleId: '',
      });
  const dropped = new Set([
    ...prices.agendas.filter(({ check }) => check.owner >= firstRoomOwner),
    ...prices.relations.filter(({ check }) => check.reads?.includes('room')),
  ]);
  prices.agendas = prices.agendas.filter((priced) => !dropped.has(priced));
  prices.relations = prices.relations.filter((priced) => !dropped.has(priced));
  prices.rooms.forEach((costs, lesson) => {
    costs[NONE + 1] = Math.min(...choices.rooms[lesson].map((room) => costs[room + 1]));
  });
  return {
    choices: { ...choices, rooms: choices.rooms.map(({ length }) => (length > 0 ? [NONE] : [])) },
    leftOut: [...new Set([...dropped].map(({ ruleId }) => ruleId))],
  };
}
