import type { Easing } from '@/domain/diagnosis';
import type { Rule } from '@/domain/rule';
import type { Instance } from '../model/instance';
import { slotsOfRule } from '../problem/parse-problem';

const STEPS_TRIED = 6;

/** The easing with one member, step or slot taken back. */
export function* smallerThan(easing: Easing): Iterable<Easing> {
  const { memberIds, how } = easing;
  if (memberIds && memberIds.length > 1)
    for (const member of memberIds)
      yield { ...easing, memberIds: memberIds.filter((other) => other !== member) };
  if (how.by === 'limit')
    for (let steps = 1; steps < how.steps; steps++) yield { ...easing, how: { ...how, steps } };
  if (how.by === 'shifts' && how.shifts.length > 1)
    for (const shift of how.shifts) yield { ...easing, how: { ...how, shifts: [shift] } };
  if (how.by === 'slots' && how.slots.length > 1)
    for (const slot of how.slots)
      yield { ...easing, how: { ...how, slots: how.slots.filter((other) => other !== slot) } };
}

/** Bounds to try on a search that, left free to break the rule, came to `found`. */
export function* gentlerWays(
  instance: Instance,
  rule: Rule,
  found: Easing[],
): Iterable<Easing['how']> {
  // A limit counts the same however far it is passed, so the search may heap it all on one person.
  const most = Math.max(0, ...found.map(({ how }) => (how.by === 'limit' ? how.steps : 0)));
  for (let steps = 1; steps < Math.min(most, STEPS_TRIED); steps++) yield { by: 'limit', steps };

  // Morning students would sooner stay on for the early afternoon than come back at night.
  if (rule.kind !== 'unavailable') return;
  const closed = new Set(slotsOfRule(rule).map((slot) => instance.slotNumber(slot)));
  const edges = instance.slots.filter(
    (_, slot) =>
      closed.has(slot) &&
      [slot - 1, slot + 1].some(
        (next) => instance.dayOf[next] === instance.dayOf[slot] && !closed.has(next),
      ),
  );
  if (edges.length > 0 && edges.length < closed.size) yield { by: 'slots', slots: edges };
}
