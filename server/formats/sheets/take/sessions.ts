// From the times in a class's rows to its lessons.
import { hoursOf, runsOn } from '@/domain/clock';
import type { WeekFit } from '@/domain/week-fit';
import { sumOfHours } from '@/domain/written/numbers';
import type { Person, Session } from './class-rows';

/** A session whose length is known. */
export type Run = Session & { count: number; minutes: number };

export const personKey = ({ who, id }: Person): string => id ?? who;

function joined<Item>(
  some: Item[] | undefined,
  others: Item[] | undefined,
  keyOf: (item: Item) => string,
): Item[] | undefined {
  if (!some || !others) return some ?? others;
  return [...some, ...others.filter((item) => !some.some((known) => keyOf(known) === keyOf(item)))];
}

/** Rows for one time, as for each of two professors, are one session. */
export function distinctSessions(sessions: Session[]): Session[] {
  if (sessions.every(({ day }, at) => at === 0 || day > sessions[at - 1].day)) return sessions;
  const byTime = new Map<string, Session>();
  for (const session of sessions) {
    const key = `${session.day} ${session.first} ${session.count}`;
    const earlier = byTime.get(key) ?? session;
    byTime.set(key, {
      ...earlier,
      roomId: earlier.roomId ?? session.roomId,
      people: joined(earlier.people, session.people, personKey),
      setIds: joined(earlier.setIds, session.setIds, String),
    });
  }
  return [...byTime.values()];
}

/** An hour is 50 or 60 minutes where either goes evenly; 75 minutes are an hour and a half. */
function hoursIn(minutes: number): number {
  const whole = [60, 50].find((length) => minutes % length === 0);
  return whole ? minutes / whole : Math.max(1, Math.round((minutes / 55) * 2) / 2);
}

/** By the clock where periods are uneven, since each of those counts as a whole hour. */
export function hoursOfRuns(runs: Run[], { week, isEven }: WeekFit): number {
  return sumOfHours(
    runs.map(({ first, count, minutes }) =>
      minutes > 0 && !isEven
        ? hoursIn(minutes)
        : sumOfHours(week.periods.slice(first, first + count).map(hoursOf)),
    ),
  );
}

const whoIsAt = ({ row, roomId, people, setIds }: Session): string =>
  JSON.stringify([row.record.activity, roomId, people?.map(personKey), setIds]);

/** Joins sessions that follow on. One with only a start lasts `periods`, or as its table's do, up to the next. */
export function runsOf(sessions: Session[], fit: WeekFit, periods: number | undefined): Run[] {
  const runs: Run[] = [];
  const sorted = sessions.toSorted(
    (first, second) => first.day - second.day || first.first - second.first,
  );
  sorted.forEach((session, position) => {
    const { day, first, meeting } = session;
    const { start = 0, end, slots } = meeting.time;
    const next = sorted.at(position + 1);
    const room =
      (next?.day === day && next.first > first ? next.first : fit.week.periods.length) - first;
    const guess =
      end === undefined && !slots ? (periods ?? fit.periodsWithin(first, meeting.minutes ?? 0)) : 1;
    const count = session.count ?? Math.min(room, guess);
    const minutes = end !== undefined && fit.spansOf(meeting).length === 1 ? end - start : 0;
    const last = runs.at(-1);
    if (
      last?.day === day &&
      last.first + last.count === first &&
      runsOn(fit.week, first - 1) &&
      whoIsAt(last) === whoIsAt(session)
    ) {
      last.count += count;
      last.minutes = last.minutes > 0 && minutes > 0 ? last.minutes + minutes : 0;
    } else runs.push({ ...session, count, minutes });
  });
  return runs;
}

/** For each of these lessons, the part of a run that it takes, if the runs can be made of them. */
export function divide(runs: Run[], durations: number[]): (Run | undefined)[] | undefined {
  const parts: (Run | undefined)[] = durations.map(() => undefined);
  for (const run of runs) {
    for (let taken = 0; taken < run.count;) {
      const left = run.count - taken;
      const exact = durations.findIndex((duration, lesson) => !parts[lesson] && duration === left);
      const lesson =
        exact === -1 ? durations.findIndex((duration, at) => !parts[at] && duration < left) : exact;
      if (lesson === -1) return undefined;
      parts[lesson] = { ...run, first: run.first + taken, count: durations[lesson] };
      taken += durations[lesson];
    }
  }
  return parts;
}
