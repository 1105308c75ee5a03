import type { Scope } from '@/domain/rule';
import type { AgendaCheck, ExplainedState, Finding, State } from '../scoring/checks';
import type { Instance } from '../model/instance';
import { DayPlan, tagFilter } from './day-plan';
import { ownersIn } from './scope';
import { aboutOwner, type Wording } from './wording';

// The three shapes of a rule on someone's week. Its message gets `owner`, `name` and `count`.

interface Traits extends Wording, Pick<AgendaCheck, 'mendedByMore'> {
  /** Whether an empty week breaks it. */
  bindsTheIdle?: boolean;
}

function agendaCheck(
  instance: Instance,
  owner: number,
  { kind, values, mendedByMore }: Traits,
  reads: AgendaCheck['reads'],
  count: AgendaCheck['count'],
  day?: number,
): AgendaCheck {
  const explain = (state: ExplainedState): Finding => ({
    sentence: {
      key: `rules.${kind}.broken`,
      values: {
        ...values,
        ...aboutOwner(instance, owner),
        count: count(state),
        day: day === undefined ? '' : instance.problem.week.days[day].name,
      },
    },
    lessons: state
      .lessonsOf(owner)
      .filter((lesson) => day === undefined || instance.dayOf[state.start[lesson]] === day),
    owner,
  });
  return { family: 'agenda', owner, reads, mendedByMore, count, explain };
}

/** Those with no lessons to come need no check, unless it is a minimum. Professors on leave owe none. */
function ownersOf(instance: Instance, scope: Scope, { bindsTheIdle }: Traits): number[] {
  const isOnLeave = (owner: number): boolean =>
    instance.owners[owner].kind === 'professor' && !instance.problem.professors[owner].active;
  return ownersIn(instance, scope).filter(
    (owner) => instance.lessonsOpenTo(owner).length > 0 || (bindsTheIdle && !isOnLeave(owner)),
  );
}

/** A count of each day's busy periods; with `tags`, of the periods of lessons that have one of them. */
export function dailyChecks(
  instance: Instance,
  scope: Scope,
  { tags = [], ...traits }: Traits & { tags?: string[] },
  counterOf: (owner: number, day: number) => (mask: number) => number,
): AgendaCheck[] {
  const isTagged = tagFilter(instance, tags);
  return ownersOf(instance, scope, traits).flatMap((owner) => {
    const plan = tags.length > 0 ? new DayPlan(instance, owner, isTagged) : undefined;
    return instance.problem.week.days.map((_, day) => {
      const countOf = counterOf(owner, day);
      const cell = owner * instance.dayCount + day;
      return plan
        ? agendaCheck(
            instance,
            owner,
            traits,
            { lessons: plan.lessons },
            (state) => countOf(plan.maskOn(day, state)),
            day,
          )
        : agendaCheck(instance, owner, traits, { day }, ({ busy }) => countOf(busy[cell]), day);
    });
  });
}

/** A count of the whole week's busy periods, a mask a day. */
export function weeklyChecks(
  instance: Instance,
  scope: Scope,
  traits: Traits,
  counterOf: (owner: number) => (week: Int32Array) => number,
): AgendaCheck[] {
  const week = new Int32Array(instance.dayCount);
  return ownersOf(instance, scope, traits).map((owner) => {
    const countOf = counterOf(owner);
    return agendaCheck(instance, owner, traits, 'week', ({ busy }) => {
      for (let day = 0; day < week.length; day++) week[day] = busy[owner * week.length + day];
      return countOf(week);
    });
  });
}

/** A count that has to know which lesson is where. */
export function lessonChecks(
  instance: Instance,
  scope: Scope,
  { readsRooms, ...traits }: Traits & { readsRooms?: boolean },
  counterOf: (owner: number) => (state: State) => number,
): AgendaCheck[] {
  return ownersOf(instance, scope, traits).map((owner) =>
    agendaCheck(
      instance,
      owner,
      { mendedByMore: true, ...traits },
      { lessons: instance.lessonsOpenTo(owner), readsRooms },
      counterOf(owner),
    ),
  );
}
