// A class's lessons, from its times, or else from its figures.
import { isDeepStrictEqual } from 'node:util';
import { LIMITS } from '@/domain/limits';
import type { Lesson } from '@/domain/problem';
import { WEEK_GRID_FIELDS } from '@/domain/sheet-import';
import { roundHours, sumOfHours } from '@/domain/written/numbers';
import {
  assumedLessons,
  periodsIn,
  splitByHours,
  statedLessons,
  statesShifts,
} from './class-figures';
import type { ClassRow, Session } from './class-rows';
import { distinctSessions, divide, hoursOfRuns, type Run, runsOf } from './sessions';
import type { ClassEntry, Said } from './class-entry';

/** Shares keep their proportions. */
function setHours(entry: ClassEntry, hours: number | null, counted = 0): void {
  const { offering } = entry;
  const scale = (hours ?? counted) / (offering.hours ?? hours ?? counted);
  offering.shares = offering.shares.map((share) => ({
    ...share,
    hours: Math.min(LIMITS.hours, roundHours(share.hours * scale)),
  }));
  offering.hours = hours;
}

/** Weekly hours: as a column gives them, or as the professors' shares or the subject's do. */
function hoursGiven(entry: ClassEntry): number | undefined {
  const { weekly } = entry.table;
  const each = entry.rows.flatMap(({ record }) => weekly.of(record) ?? []);
  // Rows that differ are each professor's part, or theory and practice.
  if (new Set(each).size > 1)
    entry.reporter.note('warnings', 'sheets.hoursAdded', { hours: sumOfHours(each) });
  // Where each row is a meeting, its hours may be that meeting's.
  const isOfMeetings = entry.rows.every(
    ({ sessions }, row) =>
      sessions.length === 1 && sessions[0].count === periodsIn(each[row], entry.all.fit.week),
  );
  const times = new Set(
    entry.rows.flatMap(({ sessions }) => sessions.map(({ day, first }) => `${day} ${first}`)),
  );
  if (each.length > 0)
    return new Set(each).size > 1 || (isOfMeetings && times.size === each.length)
      ? sumOfHours(each)
      : each[0];
  if (!entry.isNew) return undefined;
  const shares = entry.people?.map(({ hours }) => hours ?? NaN) ?? [NaN];
  const total = sumOfHours(shares);
  if (total > 0) return weekly.areSharesOfTerm ? weekly.inAWeek(total) : total;
  const isSpelt = entry.rows.some(({ record }) => record.lessons);
  return isSpelt ? undefined : entry.all.term.subjectHours.get(entry.offering.subjectId);
}

/** Rows that spell out different lessons add up, as one of two periods and one of one. */
function lessonsStated(
  entry: ClassEntry,
  hours: number | undefined,
  current: Lesson[],
  timed: number,
): { duration: number; row?: ClassRow }[] | undefined {
  const each = entry.rows.flatMap((row) => {
    const record =
      row.sessions.length > 0 && row.record.duration?.parts.length === 1
        ? { ...row.record, lessons: row.record.lessons ?? timed }
        : row.record;
    const durations = statedLessons(record, hours, current, entry.all.fit.week);
    return durations ? { row, durations } : [];
  });
  if (each.length === 0) return undefined;
  if (each.every(({ durations }) => isDeepStrictEqual(durations, each[0].durations)))
    return each[0].durations.map((duration) => ({ duration }));
  if (timed > 0)
    return each.flatMap(({ row, durations }) =>
      row.sessions.map(() => ({ duration: durations[0] })),
    );
  if (!entry.reporter.has('duration')) entry.agreed('lessons', ({ record }) => record.lessons);
  return each.flatMap(({ row, durations }) => durations.map((duration) => ({ duration, row })));
}

function lessonsAt(
  entry: ClassEntry,
  sessions: Session[],
  hours: number | undefined,
  stated: number[] | undefined,
  isWeekly: boolean,
): Said[] {
  const { book, fit, term, isPreviewed } = entry.all;
  const { offering, reporter } = entry;
  const current = book.lessonsOf(offering).map(({ duration }) => duration);
  const known = stated ?? current;
  const isByStarts =
    !reporter.has('activity', ...WEEK_GRID_FIELDS) &&
    sessions.every(({ count }) => count === undefined) &&
    sessions.length <= known.length;
  const each =
    hours && !reporter.has('activity')
      ? Math.max(1, Math.round(periodsIn(hours, fit.week) / sessions.length))
      : undefined;
  const runs = isByStarts
    ? sessions.map((session, position): Run => ({
        ...session,
        count: known[position],
        minutes: 0,
      }))
    : runsOf(sessions, fit, each);
  const late = runs.find(({ first, count }) => first + count > fit.week.periods.length);
  if (late) entry.refuseAt(late, 'problem.pastEndOfDay', { duration: late.count });
  const parts = isByStarts ? known.map((_, position) => runs.at(position)) : divide(runs, known);
  const isShort =
    parts?.includes(undefined) &&
    !isByStarts &&
    !stated &&
    (book.unsplit.has(offering) || entry.all.chosen?.times === 'fixed');
  const isCutUp =
    book.unsplit.has(offering) &&
    statesShifts(fit.week) &&
    !isByStarts &&
    runs.length < known.length;
  if (parts && !isShort && !isCutUp) {
    if (hours && isWeekly) setHours(entry, hours);
    book.assumed.delete(offering);
    return book
      .shape(offering, known)
      .map((lesson, position) => ({ lesson, session: parts[position] }));
  }

  const isDescribed =
    book.added.has(offering) ||
    !(isPreviewed || reporter.has('outsideId', 'hours') || !entry.isPlacing);
  if (runs.length > known.length && known.length > 0 && isDescribed && !book.unsplit.has(offering))
    entry.refuseAt(runs[known.length], 'sheets.lessonTooMany');
  if (!entry.isNew && !book.added.has(offering)) reporter.note('warnings', 'sheets.lessonsChanged');
  if (
    !hours &&
    sessions.some(({ count, meeting }) => !count && meeting.time.start && !meeting.time.end) &&
    !reporter.has('activity')
  )
    reporter.remark('warnings', 'sheets.lengthGuessed', {
      minutes: Math.round(sessions[0].meeting.minutes ?? 0),
    });
  term.saysMore = true;
  book.assumed.delete(offering);
  const timed = hoursOfRuns(runs, fit);
  const wanted = isWeekly && hours ? hours : timed;
  if (!isWeekly && (offering.hours ?? timed) !== timed)
    reporter.note('warnings', 'sheets.hoursDiffer', { hours: offering.hours ?? 0, timed });
  // In a list of classes, a fixed time may be for only part of the hours.
  const rest =
    reporter.layout.kind === 'classes' && wanted > timed
      ? splitByHours(wanted - timed, fit.week)
      : [];
  if (wanted !== timed)
    reporter.note('warnings', rest.length > 0 ? 'sheets.partlyTimed' : 'sheets.hoursDiffer', {
      hours: wanted,
      timed,
    });
  const isLeftOver =
    !book.unsplit.has(offering) &&
    entry.isPlacing &&
    !isPreviewed &&
    entry.all.chosen?.times !== 'fixed';
  const lessons = book.shape(offering, [
    ...runs.map(({ count }) => count),
    ...rest,
    ...(isLeftOver ? known.slice(runs.length) : []),
  ]);
  const counted = entry.all.counter.ofClass({ hours: null }, lessons);
  setHours(
    entry,
    isWeekly || (counted !== timed && lessons.length === runs.length) ? wanted : null,
    counted,
  );
  return lessons.map((lesson, position) => ({ lesson, session: runs.at(position) }));
}

export function shapeLessons(entry: ClassEntry): Said[] {
  const { book, fit, term } = entry.all;
  const { offering, reporter, rows } = entry;
  const current = book.lessonsOf(offering);
  const sessions = distinctSessions(rows.flatMap((row) => row.sessions));
  const elsewhere = rows
    .flatMap((row) => row.sessions)
    .find(
      ({ day, first, roomId }) =>
        roomId &&
        !sessions.some(
          (kept) => kept.day === day && kept.first === first && kept.roomId === roomId,
        ),
    );
  if (elsewhere) reporter.note('warnings', 'sheets.twoRooms');
  const isWeekly = rows.some(({ record }) => record.hours);
  const needsHours = sessions.length === 0 || isWeekly || sessions.some(({ count }) => !count);
  const hours = needsHours ? hoursGiven(entry) : undefined;
  const stated = reporter.at('duration', () =>
    lessonsStated(entry, hours, current, sessions.length),
  );
  const tooLong = stated?.find(({ duration }) => duration > fit.week.periods.length);
  if (tooLong)
    reporter.refuse('duration', 'problem.lessonTooLong', {
      duration: tooLong.duration,
      periods: fit.week.periods.length,
    });
  if (hours !== undefined) term.saysMore = true;
  if (sessions.length > 0)
    return lessonsAt(
      entry,
      sessions,
      hours,
      stated?.map(({ duration }) => duration),
      isWeekly,
    );

  const isAsItWas =
    !entry.isNew && (hours === undefined || hours === entry.all.counter.ofClass(offering, current));
  if (!stated && isAsItWas) return current.map((lesson) => ({ lesson }));
  if (!stated && entry.isNew) book.unsplit.add(offering);
  if (!stated && !hours) book.assumed.add(offering);
  if (hours) setHours(entry, hours);
  const durations =
    stated?.map(({ duration }) => duration) ??
    (hours ? splitByHours(hours, fit.week) : assumedLessons(fit.week));
  if (
    !hours &&
    !isDeepStrictEqual(
      durations,
      current.map(({ duration }) => duration),
    )
  )
    offering.hours = null;
  return book
    .shape(offering, durations)
    .map((lesson, position) => ({ lesson, row: stated?.[position].row }));
}

/** Our own lists have a row for each lesson, with its id or its number. */
export function listedLessons(entry: ClassEntry): Said[] | undefined {
  const { book, fit } = entry.all;
  const lessons = book.lessonsOf(entry.offering);
  const said: Said[] = [];
  for (const row of entry.rows) {
    const { id, lesson: number } = row.record;
    const lesson =
      lessons.find((own) => own.id === id) ?? (number ? lessons.at(number - 1) : undefined);
    if ((!lesson && !number) || row.sessions.length > 1) return undefined;
    entry.reporter.pointAt(row.record.row);
    if (!lesson || said.some((other) => other.lesson === lesson))
      return entry.reporter.refuse('subject', 'sheets.lessonTooMany');
    const session = row.sessions.at(0);
    if (session?.count && session.meeting.time.end && session.count !== lesson.duration)
      return undefined;
    if (session && session.first + lesson.duration > fit.week.periods.length)
      entry.reporter.refuse('start', 'problem.pastEndOfDay', { duration: lesson.duration });
    said.push({ lesson, session, row });
  }
  return said;
}
