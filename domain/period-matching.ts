import { minutesOf, shiftOf, usualHoursOf } from './clock';
import type { Period, Shift } from './week';

/** For a last period that has a start and no end. */
const ASSUMED_MINUTES = 60;

interface Timed {
  id: string;
  shift: Shift | null;
  from: number;
  to: number;
}

function timed(periods: Period[]): Timed[] {
  return periods.flatMap((period, position) => {
    const { id, startsAt, endsAt } = period;
    if (!startsAt) return [];
    const from = minutesOf(startsAt);
    const end = endsAt ?? periods.at(position + 1)?.startsAt;
    return {
      id,
      shift: shiftOf(period),
      from,
      to: end && end > startsAt ? minutesOf(end) : from + ASSUMED_MINUTES,
    };
  });
}

function sharedMinutes(one: Timed, other: Timed): number {
  return Math.min(one.to, other.to) - Math.max(one.from, other.from);
}

/**
 * The periods that share half of its time or of their own. If none of those is of its shift, one
 * of its shift that merely touches it will do. Those of its shift come first, by the nearest start.
 */
function takingTheTimeOf(was: Timed, periods: Timed[]): Timed[] {
  const isOtherShift = ({ shift }: Timed): boolean => shift !== was.shift;
  const distance = ({ from }: Timed): number => Math.abs(from - was.from);
  const touching = periods
    .filter((period) => sharedMinutes(was, period) > 0)
    .sort(
      (first, second) =>
        Number(isOtherShift(first)) - Number(isOtherShift(second)) ||
        distance(first) - distance(second) ||
        second.from - first.from,
    );
  const sharing = touching.filter(
    (period) =>
      2 * sharedMinutes(was, period) >= Math.min(was.to - was.from, period.to - period.from),
  );
  const standIn = sharing.every(isOtherShift)
    ? touching.filter((period) => !isOtherShift(period))
    : [];
  return [...standIn.slice(0, 1), ...sharing];
}

/**
 * For each earlier period's id, the later periods that take up its time, the likeliest first.
 * A period that is unchanged, or has no clock times on one side, goes by its id.
 */
export function successorsOf(earlier: Period[], later: Period[]): Map<string, string[]> {
  const [before, after] = [timed(earlier), timed(later)];
  const isUnchanged = ({ id, from, to }: Timed): boolean =>
    [before, after].every((side) =>
      side.some((other) => other.id === id && other.from === from && other.to === to),
    );
  return new Map(
    earlier.map(({ id }) => {
      const [was, is] = [before, after].map((side) => side.find((period) => period.id === id));
      const remains = later.some((period) => period.id === id);
      if (!was || (remains && !is) || isUnchanged(was)) return [id, remains ? [id] : []];
      const changed = after.filter((period) => !isUnchanged(period));
      return [id, takingTheTimeOf(was, changed).map((period) => period.id)];
    }),
  );
}

/** The later periods that take the time of these earlier ones and of no other, as those of a break must. */
export function soleSuccessors(successors: Map<string, string[]>, ids: Set<string>): string[] {
  const of = (isAmong: boolean): string[] =>
    [...successors].flatMap(([id, later]) => (ids.has(id) === isAmong ? later : []));
  const others = new Set(of(false));
  return [...new Set(of(true))].filter((id) => !others.has(id));
}

/**
 * Gives each later period the id of the earlier one whose time it takes, and the others new ids. Drafts
 * and runs refer to periods by id, so their lessons then stay at the same times of day.
 */
export function withIdsByClock(earlier: Period[], later: Period[]): Period[] {
  const successors = successorsOf(earlier, later);
  // Where several become one, the first of them is where lessons started.
  const inherited = new Map(
    [...successors]
      .flatMap(([id, heirs]) => heirs.slice(0, 1).map((heir) => [heir, id] as const))
      .reverse(),
  );
  const taken = new Set([...earlier, ...later].map(({ id }) => id));
  const unused = (id: string): string => (taken.has(id) ? unused(`${id}.1`) : (taken.add(id), id));
  return later.map((period) => ({
    ...period,
    id:
      inherited.get(period.id) ??
      (successors.has(period.id) ? unused(period.startsAt?.replace(':', '') ?? 'p') : period.id),
  }));
}

/** The hours by the clock of the usual period, where they differ. Without clock times nothing is known to change. */
export function changeOfLength(
  earlier: Period[],
  later: Period[],
): { before: number; after: number } | undefined {
  if (![...earlier, ...later].every(({ startsAt, endsAt }) => startsAt && endsAt)) return undefined;
  const [before, after] = [earlier, later].map((periods) =>
    usualHoursOf(periods.map((period) => ({ ...period, hours: null }))),
  );
  return before === after ? undefined : { before, after };
}
