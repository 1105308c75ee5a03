import type { PoolCheck } from '../checks';
import { type Decisions, sumAt } from './decisions';
import type { Laboratory } from './laboratory';
import type { Priced } from './prices';
import { minus, type Sum, sumOf } from './program';

export function addClashes(decisions: Decisions): void {
  const { instance, program, prices } = decisions;
  prices.clashes.forEach((price, owner) => {
    if (price === 0) return;
    for (const slot of instance.slots.keys()) {
      const presences = decisions.presences(owner, slot);
      if (presences.length > 1) program.chargeExcess(price, presences.flat(), 1);
    }
  });
}

/** Each lesson too many is a step that costs more than the one before, so they fill in order. */
export function addPool(
  decisions: Decisions,
  laboratory: () => Laboratory,
  { check: { lessons, capacity }, price }: Priced<PoolCheck>,
): void {
  const { instance, program } = decisions;
  const members = lessons === 'in-lab' ? [...instance.lessons.keys()] : lessons;
  const presenceOf = (lesson: number, starts: number[]): Sum =>
    lessons === 'in-lab'
      ? starts.flatMap((start) => laboratory().starts[lesson].get(start) ?? [])
      : sumAt(decisions.starts[lesson], starts);
  for (const slot of instance.slots.keys()) {
    const presences = members
      .map((lesson) => presenceOf(lesson, decisions.startsOver(lesson, slot)))
      .filter((presence) => presence.length > 0);
    if (presences.length <= capacity) continue;
    const length = price === Infinity ? 0 : presences.length - capacity;
    const steps = Array.from({ length }, () => program.share());
    steps.forEach((step, earlier) => program.charge(price, [[step, earlier + 1]]));
    program.atMost(minus(presences.flat(), sumOf(steps)), capacity);
  }
}
