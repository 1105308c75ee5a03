import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RoomMatching } from '@/server/solver/rules/room-matching';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { findings, rooms as realRooms, say, smallTerm, timetableOf } from '../support/terms';

const rooms = [...realRooms, ...['Hall', 'Gym'].map((id) => ({ id, name: id }))];
const takes = (room, count, real) => ({
  kind: 'virtual-room',
  scope: { of: 'rooms', ids: [room] },
  params: { count, rooms: real },
  tier: 'essential',
});
const hall = takes('Hall', 2, ['North1', 'North2']);
const gym = takes('Gym', 1, ['North2', 'South1', 'Yard']);

function clashes(places, more = { rules: [hall, gym] }) {
  const lessons = Object.fromEntries(
    Object.keys(places).map((id) => [id, { needsProfessor: false }]),
  );
  const { violations } = assessTimetable(
    smallTerm({ lessons, rooms, ...more }),
    timetableOf(places),
  );
  return violations.map(({ kind, count, sentence }) => [kind, count, say(sentence)]);
}

test('a lesson in a virtual room clashes with one in a real room of it', () => {
  expect(clashes({ A1: 'Mon 1 - Hall', B1: 'Mon 1 - North1', C1: 'Mon 2 - Hall' })).toEqual([
    ['no-clashes', 1, 'A: a room that the virtual room is made of is not free, as on Mon 1.'],
  ]);
});

test('it holds as many lessons as its real rooms allow, beside other virtual rooms', () => {
  const three = { A1: 'Mon 1 - Gym', B1: 'Mon 1 - Gym', C1: 'Mon 1 - Gym' };
  expect(clashes(three)).toEqual([]);
  expect(clashes({ ...three, D1: 'Mon 1 - Hall' })).toEqual([
    ['no-clashes', 1, expect.any(String)],
  ]);
});

test('a softer rule counts in its own tier', () => {
  const places = { A1: 'Mon 1 - Hall', B1: 'Mon 1 - North1', C1: 'Mon 1 - North2' };
  expect(findings({ ...hall, tier: 'desirable' }, places, { rooms })).toEqual([
    [2, expect.any(String)],
  ]);
});

test('one that was imported without its real rooms never clashes', () => {
  const places = { A1: 'Mon 1 - Hall', B1: 'Mon 1 - Hall' };
  expect(
    clashes(places, { unhonoured: [{ what: 'virtual-room', name: 'Hall', count: 1 }] }),
  ).toEqual([]);
  expect(clashes(places, {})).toHaveLength(1);
});

test('demands are met just when some choice of rooms meets them', () => {
  const canMeet = ([first, ...rest], chosen) =>
    !first ||
    first.rooms.some(
      (room) =>
        chosen.every((other) => other.room !== room || (other.periods & first.periods) === 0) &&
        canMeet(rest, [...chosen, { ...first, room }]),
    );
  const demand = fc.record({
    lesson: fc.nat(),
    periods: fc.constantFrom(0b0001, 0b0011, 0b0110, 0b0111, 0b0100, 0b1100, 0b1000),
    rooms: fc.subarray([0, 1, 2], { minLength: 1 }),
  });
  fc.assert(
    fc.property(fc.array(demand, { maxLength: 6, size: 'max' }), (demands) => {
      const matching = new RoomMatching(3);
      const atOnce = demands.map((one) => ({ ...one, periods: 1 }));
      expect(matching.canKeepRooms(demands)).toBe(canMeet(demands, []));
      expect(matching.unmet(atOnce).length === 0).toBe(canMeet(atOnce, []));
    }),
    { numRuns: 1000, seed: 1 },
  );
});
