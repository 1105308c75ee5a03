import type { PoolCheck } from '../scoring/checks';
import { type Decisions, sumAt } from './decisions';
import type { Laboratory } from './laboratory';
import type { Priced } from './prices';
import { minus, type Sum, sumOf } from './program';

/** Of each span's presences in a slot, the different ones that could exceed the capacity. */
function crowdsOver(capacity: number, bySpan: Sum[][]): Sum[][] {
  const crowds = bySpan.filter(({ length }) => length > capacity);
  return [...new Map(crowds.map((crowd) => [crowd.join(), crowd])).values()];
}

export function addClashes(decisions: Decisions): void {
  const { instance, program, prices } = decisions;
  prices.clashes.forEach((price, owner) => {
    if (price === 0) return;
    const spans = decisions.spansTellingApart(decisions.visits[owner].keys());
    for (const slot of instance.slots.keys()) {
      const crowds = crowdsOver(
        1,
        spans.map((span) => decisions.presences(owner, slot, span)),
      );
      if (crowds.length === 0) continue;
      const excess = price === Infinity ? [] : sumOf([program.share(Infinity)]);
      program.charge(price, excess);
      for (const crowd of crowds) program.atMost(minus(crowd.flat(), excess), 1);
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
  const spans = decisions.spansTellingApart(members);
  for (const slot of instance.slots.keys()) {
    const presencesIn = (span: number): Sum[] =>
      members
        .filter((lesson) => instance.isInSpan(lesson, span))
        .map((lesson) => presenceOf(lesson, decisions.startsOver(lesson, slot)))
        .filter((presence) => presence.length > 0);
    const crowds = crowdsOver(capacity, spans.map(presencesIn));
    if (crowds.length === 0) continue;
    const length =
      price === Infinity ? 0 : Math.max(...crowds.map((crowd) => crowd.length)) - capacity;
    const steps = Array.from({ length }, () => program.share());
    steps.forEach((step, earlier) => program.charge(price, [[step, earlier + 1]]));
    for (const crowd of crowds) program.atMost(minus(crowd.flat(), sumOf(steps)), capacity);
  }
}
