import { minutesOf } from './clock';
import type { Period } from './week';

/** For a last period that has a start and no end. */
const ASSUMED_MINUTES = 60;

interface Timed {
  id: string;
  from: number;
  to: number;
}

function timed(periods: Period[]): Timed[] {
  return periods.flatMap(({ id, startsAt, endsAt }, position) => {
    if (!startsAt) return [];
    const from = minutesOf(startsAt);
    const end = endsAt ?? periods.at(position + 1)?.startsAt;
    return { id, from, to: end && end > startsAt ? minutesOf(end) : from + ASSUMED_MINUTES };
  });
}

/** They share half of the shorter one or more. */
function coincide(one: Timed, other: Timed): boolean {
  const shared = Math.min(one.to, other.to) - Math.max(one.from, other.from);
  return 2 * shared >= Math.min(one.to - one.from, other.to - other.from);
}

/**
 * For each earlier period's id, the later periods that take up its time, the nearest start first.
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
      const distance = ({ from }: Timed): number => Math.abs(from - was.from);
      const successors = after
        .filter((period) => !isUnchanged(period) && coincide(was, period))
        .sort((first, second) => distance(first) - distance(second) || second.from - first.from);
      return [id, successors.map((period) => period.id)];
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
  const startOf = (periods: Period[], id: string): number =>
    minutesOf(periods.find((period) => period.id === id)?.startsAt ?? '00:00');
  const claims = [...successors]
    .flatMap(([id, [heir]]: [string, (string | undefined)[]]) =>
      heir ? { id, heir, distance: Math.abs(startOf(earlier, id) - startOf(later, heir)) } : [],
    )
    .sort((first, second) => second.distance - first.distance);
  const inherited = new Map(claims.map(({ id, heir }) => [heir, id]));
  const taken = new Set([...earlier, ...later].map(({ id }) => id));
  const unused = (id: string): string => (taken.has(id) ? unused(`${id}.1`) : (taken.add(id), id));
  return later.map((period) => ({
    ...period,
    id:
      inherited.get(period.id) ??
      (successors.has(period.id) ? unused(period.startsAt?.replace(':', '') ?? 'p') : period.id),
  }));
}
