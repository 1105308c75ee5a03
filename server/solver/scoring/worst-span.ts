import type { AgendaCheck, Check, ExplainedState, State } from './checks';
import { type Instance, NONE } from '../model/instance';

/** Tables that one span's state is laid out in, on demand. */
function scratchOf({ owners, dayCount, lessons }: Instance): Pick<State, 'busy' | 'start'> {
  return { busy: new Int32Array(owners.length * dayCount), start: new Int32Array(lessons.length) };
}

function ownersWithPartTerms(instance: Instance): boolean[] {
  const isPartTerm = (lesson: number): boolean => instance.spansOf[lesson] !== instance.allSpans;
  return instance.owners.map(
    ({ kind }, owner) => kind === 'room' || instance.lessonsOpenTo(owner).some(isPartTerm),
  );
}

/** Lays out what the check reads as it is in one span. The result is good until the next call. */
function spanReader(
  instance: Instance,
  { owner, reads }: AgendaCheck,
): (state: State, span: number) => State {
  const { dayCount, spanCount } = instance;
  const { busy, start } = instance.remember(scratchOf);
  const lessons = typeof reads === 'object' && 'lessons' in reads ? reads.lessons : [];
  let [whole, view]: (State | undefined)[] = [];
  return (state, span) => {
    for (let cell = owner * dayCount; cell < (owner + 1) * dayCount; cell++)
      busy[cell] = state.busy[cell] & ~state.idle[cell * spanCount + span];
    for (const lesson of lessons)
      start[lesson] = instance.isInSpan(lesson, span) ? state.start[lesson] : NONE;
    if (state !== whole || !view)
      [whole, view] = [state, { ...state, busy, start: lessons.length > 0 ? start : state.start }];
    return view;
  };
}

function worstOf(instance: Instance, check: AgendaCheck): AgendaCheck {
  const { dayCount, spanCount } = instance;
  const { owner, reads } = check;
  const inSpan = spanReader(instance, check);
  const readsLessons = typeof reads === 'object' && 'lessons' in reads;
  const day = typeof reads === 'object' && 'day' in reads ? reads.day : undefined;
  const first = (owner * dayCount + (day ?? 0)) * spanCount;
  const end = first + (day === undefined ? dayCount : 1) * spanCount;
  const isAlwaysAlike = ({ idle }: State): boolean => {
    for (let cell = first; cell < end; cell++) if (idle[cell] !== 0) return false;
    return !readsLessons;
  };
  const worst =
    (count: AgendaCheck['count']): AgendaCheck['count'] =>
    (state) => {
      if (isAlwaysAlike(state)) return count(state);
      let most = 0;
      for (let span = 0; span < spanCount; span++)
        most = Math.max(most, count(inSpan(state, span)));
      return most;
    };
  const count = worst(check.count);
  return {
    ...check,
    ofOneSpan: check,
    count,
    distance: check.distance && worst(check.distance),
    explain: (state: ExplainedState) => {
      const most = count(state);
      let span = 0;
      while (span < spanCount - 1 && check.count(inSpan(state, span)) < most) span++;
      return check.explain({
        ...inSpan(state, span),
        lessonsOf: (one) =>
          state.lessonsOf(one).filter((lesson) => instance.isInSpan(lesson, span)),
      });
    },
  };
}

/**
 * A rule on someone's week is written for a week that never changes. Where classes run in different
 * weeks it counts the worst span, so that a term costs no more for having more of them.
 */
export function overSpans(instance: Instance, checks: Check[]): Check[] {
  if (instance.spanCount === 1) return checks;
  const isConcerned = instance.remember(ownersWithPartTerms);
  return checks.map((check) =>
    check.family === 'agenda' && check.reads !== 'load' && isConcerned[check.owner]
      ? worstOf(instance, check)
      : check,
  );
}
