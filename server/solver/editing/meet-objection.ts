import { type Plan, type Proposal, type WhyNotPlan, withPin } from '@/domain/editing';
import { type Asking, isMetBy } from '@/domain/objection';
import { badInput, isRefusal } from '@/domain/refusal';
import type { Pin } from '@/domain/timetable';
import { viewOf } from '../problem/view';
import { DraftScorer } from './draft-scorer';
import { type Way, waysToMeet } from './ways-to-meet';
import { grant } from './why-not';

/** Of the ways that break something: how many are looked at, and how many get a search of a second or two. */
const MOST_WAYS = 20;
const MOST_SEARCHES = 3;

interface Tried extends Proposal {
  way: Way;
}

/** Those that break nothing first, smallest and then cheapest; the others by how much they break. */
function rankedWays(scorer: DraftScorer, asking: Asking): Tried[] {
  return waysToMeet(scorer, asking)
    .map((way) => ({ way, ...scorer.takeProposal(way()) }))
    .filter(({ placements }) => placements.length > 0)
    .sort(
      (first, second) =>
        Number(first.breach !== null) - Number(second.breach !== null) ||
        (first.breach ? first.score.essential - second.score.essential : 0) ||
        bySize(first, second),
    );
}

function bySize(first: Plan | Proposal, second: Plan | Proposal): number {
  return first.placements.length - second.placements.length || first.score.cost - second.score.cost;
}

/** For each objection, its best bare edit, with no search; null where there is none. */
export function priceObjections(scorer: DraftScorer, askings: Asking[]): (Proposal | null)[] {
  return askings.map((asking) => {
    try {
      const best = rankedWays(scorer, asking).at(0);
      return best ? { placements: best.placements, score: best.score, breach: best.breach } : null;
    } catch (error) {
      if (isRefusal(error)) return null;
      throw error;
    }
  });
}

/** Someone who asks for another time is not helped by losing the class, or any other of theirs. */
function withClassesKept(draft: DraftScorer, { professorId }: Asking): DraftScorer {
  const placements = draft.timetable.placements.flatMap((placement) =>
    placement.professorId === professorId || placement.coProfessorIds?.includes(professorId)
      ? withPin([placement], 'professor', true)
      : placement,
  );
  return new DraftScorer(draft.problem, { placements }, draft);
}

/** The other changes can undo what was asked, as by moving another of the class's lessons to the time that was left. */
function meets(
  { problem, timetable, instance }: DraftScorer,
  { professorId, ask }: Asking,
  plan: Plan,
): boolean {
  const changed = new Map(plan.placements.map((placement) => [placement.lessonId, placement]));
  const placements = timetable.placements.map((one) => changed.get(one.lessonId) ?? one);
  const { lessons } = viewOf(problem, { placements }, instance);
  return isMetBy(
    ask,
    lessons.filter(({ professorIds }) => professorIds.includes(professorId)),
  );
}

/** The smallest change that it finds to meet an objection. What was asked for is pinned, so that solving again keeps it. */
export function meetObjection(draft: DraftScorer, asking: Asking): WhyNotPlan {
  const pin: Pin = asking.ask.kind === 'time' ? 'start' : 'professor';
  const scorer = pin === 'start' ? withClassesKept(draft, asking) : draft;
  const pinned = <Found extends Plan>(plan: Found, asked: number[]): Found => ({
    ...plan,
    placements: plan.placements.flatMap((placement) => {
      const lesson = draft.lessonWithId(placement.lessonId);
      const own = { ...placement, pinned: draft.pins[lesson] };
      return asked.includes(lesson) ? withPin([own], pin, true) : own;
    }),
  });

  const ways = rankedWays(scorer, asking);
  const plans: WhyNotPlan[] = [];
  for (const { way, breach } of ways.slice(0, MOST_WAYS)) {
    const lessons = way();
    const plan = grant(scorer, lessons, pin);
    const asked = scorer.leadsOf(lessons);
    const cheaper = plan.cheaper && meets(draft, asking, plan.cheaper) ? plan.cheaper : null;
    plans.push({ ...pinned(plan, asked), cheaper: cheaper && pinned(cheaper, asked) });
    const searches = plans.filter(({ obstacle }) => obstacle === null).length;
    if ((plan.isGranted && !breach) || searches === MOST_SEARCHES) break;
  }
  const sound = plans.filter((plan) => meets(draft, asking, plan));
  const granted = sound.filter(({ isGranted }) => isGranted).sort(bySize);
  const best = granted.at(0) ?? sound.find(({ obstacle }) => obstacle === null) ?? sound.at(0);
  if (!best) throw badInput('consultation.refusals.noWay');
  // A way that was not searched needs its own lessons at least, and one more change if it breaks something.
  const isUnbeaten = ways
    .slice(plans.length)
    .every(
      ({ placements, breach }) => placements.length + (breach ? 1 : 0) >= best.placements.length,
    );
  const areSettled =
    sound.length === plans.length &&
    plans.every(({ isFewest, obstacle }) => isFewest || obstacle !== null);
  return { ...best, isFewest: best.isGranted && areSettled && isUnbeaten };
}
