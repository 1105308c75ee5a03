import { LIMITS } from '@/domain/limits';
import { withMembers } from './class-book';
import type { ClassRow } from './class-rows';
import type { ClassEntry, Said } from './class-entry';

/** A class that is offered to several programmes may have a row for each one's seats. */
function seatsOf(entry: ClassEntry): number | undefined {
  const sizeOf = ({ record }: ClassRow): number | undefined => record.size ?? record.enrolled;
  const sized = entry.rows.filter((row) => sizeOf(row) !== undefined);
  if (sized.length < 2) return sized.map(sizeOf).at(0);
  const byStudents = new Map(
    sized.map((row) => [`${row.setIds?.join()} ${row.record.programme}`, sizeOf(row) ?? 0]),
  );
  if (byStudents.size > 1 && new Set(byStudents.values()).size > 1)
    return [...byStudents.values()].reduce((sum, size) => sum + size, 0);
  return sized.some(({ sessions }) => sessions.length > 0)
    ? Math.max(...sized.map((row) => sizeOf(row) ?? 0))
    : entry.agreed('size', sizeOf);
}

/** Its students, seats, weeks, codes and what it needs of a room. */
export function takeFacts(entry: ClassEntry, said: Said[]): void {
  const { offering, rows } = entry;
  const setIds = rows.some((row) => row.setIds)
    ? rows.flatMap((row) => row.setIds ?? [])
    : undefined;
  const seats = seatsOf(entry);
  const weeks = rows.flatMap(({ record }) => [record.weeks ?? []].flat());
  const ranges = weeks.filter((range) => typeof range !== 'string');
  offering.weeks =
    ranges.length > 0 && ranges.length === weeks.length
      ? [...new Map(ranges.map((range) => [range.from + range.to, range])).values()].slice(
          0,
          LIMITS.details,
        )
      : (entry.agreed('weeks', ({ record }) => record.weeks) ?? offering.weeks);
  offering.codes = withMembers(
    offering.codes,
    rows.find(({ record }) => record.codes)?.record.codes,
  );
  offering.features = withMembers(
    offering.features,
    rows.find(({ record }) => record.features)?.record.features,
  );
  offering.avoidedSetIds = withMembers(
    offering.avoidedSetIds,
    rows.find(({ avoidedIds }) => avoidedIds)?.avoidedIds,
  );
  const labs = rows.flatMap(({ record }) => record.lab ?? []);
  if (labs.length > 0 && !entry.isPlacing) offering.needsLab = labs.every((lab) => lab !== 'no');
  if (labs.includes('all') && !entry.isPlacing) entry.all.term.saysMore = true;
  const isStored =
    said.every(({ lesson }) => lesson.size === seats) && offering.seats === null && !entry.isNew;
  if (seats !== undefined && !isStored) offering.seats = seats;
  for (const { lesson, session, row } of said) {
    lesson.size = seats ?? lesson.size;
    // A list of lessons names students only to tell classes apart.
    if (!entry.isPlacing || lesson.studentSetIds.length === 0)
      lesson.studentSetIds = withMembers(lesson.studentSetIds, (session ?? row)?.setIds ?? setIds);
  }
}
