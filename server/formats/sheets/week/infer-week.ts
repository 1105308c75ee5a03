// Periods for times that fit no week that we know.
import { blankPeriod } from '@/domain/blanks';
import { minutesOf, shiftOf } from '@/domain/clock';
import { LIMITS } from '@/domain/limits';
import type { Period, Shift } from '@/domain/week';
import { clockText, type TimeOfDay } from '@/domain/written/times';

/** Minutes from midnight. */
export interface Stretch {
  start: number;
  end: number;
}

const HOUR_MINUTES = 55;
const LONGEST_PERIOD = 82;
const LONGEST_PAUSE = 30;
const SLOT_MINUTES = 50;
const LAST_MINUTE = 1439;
const SHIFT_OF_LETTER: Record<string, { shift: Shift; start: number; slots: number }> = {
  M: { shift: 'morning', start: 7 * 60, slots: 7 },
  T: { shift: 'afternoon', start: 13 * 60, slots: 7 },
  N: { shift: 'night', start: 18 * 60 + 50, slots: 6 },
};

export function shiftOfSlot(slot: string): Shift {
  return SHIFT_OF_LETTER[slot[0]].shift;
}

export function periodAt({ start, end }: Stretch): Period {
  const startsAt = clockText(start);
  return {
    ...blankPeriod(),
    id: startsAt.replace(':', ''),
    name: startsAt,
    startsAt,
    endsAt: clockText(end),
    shift: shiftOf({ shift: null, startsAt }),
  };
}

/** A guess, for a university whose table of slots we do not have. */
export function stretchOfSlot(slot: string): Stretch {
  const start = SHIFT_OF_LETTER[slot[0]].start + (Number(slot[1]) - 1) * SLOT_MINUTES;
  return { start, end: Math.min(LAST_MINUTE, start + SLOT_MINUTES) };
}

export function periodsOfSlots(used: string[]): Period[] {
  return Object.entries(SHIFT_OF_LETTER).flatMap(([letter, { shift, slots }]) => {
    const last = Math.max(
      4,
      ...used.flatMap((slot) => (slot.startsWith(letter) ? Number(slot[1]) : [])),
    );
    return Array.from({ length: Math.min(slots, last) }, (_, position) => {
      const sigaa = `${letter}${position + 1}`;
      return { ...periodAt(stretchOfSlot(sigaa)), shift, sigaa };
    });
  });
}

/** "1", "2ª aula": periods that are only counted. */
export function ordinalOf({ name = '' }: TimeOfDay): number | undefined {
  const figure =
    /^(?:aula |tempo |period )?(\d\d?)(?: ?[ºª°oa]?(?: (?:aula|tempo|hor[aá]rio|per[ií]odo))?)$/i.exec(
      name,
    )?.[1];
  return figure === undefined ? undefined : Number(figure);
}

export function countedPeriods(times: TimeOfDay[]): Period[] {
  const names = new Map(times.map((time) => [ordinalOf(time) ?? 1, time.name ?? '1']));
  const [first, last] = [Math.min(1, ...names.keys()), Math.max(...names.keys())];
  return Array.from(
    { length: Math.min(LIMITS.periodsPerDay, last - first + 1) },
    (_, position) => ({
      ...blankPeriod(),
      id: String(first + position),
      name: names.get(first + position) ?? String(first + position),
    }),
  );
}

/** A long stretch is several teaching hours, each starting on a round five minutes. */
function inHours({ start, end }: Stretch): Stretch[] {
  const length = end - start;
  const count =
    length <= LONGEST_PERIOD
      ? 1
      : length % 60 === 0
        ? length / 60
        : Math.round(length / HOUR_MINUTES);
  const cut = (part: number): number =>
    part === count ? end : start + Math.round((length * part) / count / 5) * 5;
  return Array.from({ length: count }, (_, part) => ({ start: cut(part), end: cut(part + 1) }));
}

/** Joins the neighbours whose border matters least, until a day can hold them all. */
function fewEnough(
  stretches: Stretch[],
  starts: Map<number, number>,
  ends: Map<number, number>,
): Stretch[] {
  const joined = [...stretches];
  while (joined.length > LIMITS.periodsPerDay) {
    const costs = joined.slice(1).map((next, position) => {
      const [ending, starting] = [ends.get(joined[position].end) ?? 0, starts.get(next.start) ?? 0];
      // Lessons on both sides of a border would come to clash.
      return (
        (1 + starting + ending / 10 + starting * ending * 100) * (next.end - joined[position].start)
      );
    });
    const cheapest = costs.indexOf(Math.min(...costs));
    joined.splice(cheapest, 2, { start: joined[cheapest].start, end: joined[cheapest + 1].end });
  }
  return joined;
}

function tally(minutes: number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const minute of minutes) counts.set(minute, (counts.get(minute) ?? 0) + 1);
  return counts;
}

/**
 * Cuts the day wherever a lesson starts or ends, so that two lessons share a period just when they
 * overlap. `spare` periods are added where no lesson is, for classes that have no time yet.
 */
export function periodsAround(lessons: Stretch[], spare: Period[]): Period[] {
  const [starts, ends] = [
    tally(lessons.map(({ start }) => start)),
    tally(lessons.map(({ end }) => end)),
  ];
  const distinct = [
    ...new Map(lessons.map((lesson) => [`${lesson.start} ${lesson.end}`, lesson])).values(),
  ];
  const cuts = [...new Set([...starts.keys(), ...ends.keys()])].sort(
    (first, second) => first - second,
  );
  const taught = cuts.slice(1).flatMap((end, position) => {
    const start = cuts[position];
    const isPause = !starts.has(start) && !ends.has(end) && end - start <= LONGEST_PAUSE;
    return !isPause && distinct.some((lesson) => lesson.start <= start && end <= lesson.end)
      ? inHours({ start, end })
      : [];
  });
  const free = spare
    .map(({ startsAt, endsAt }) => ({
      start: minutesOf(startsAt ?? ''),
      end: minutesOf(endsAt ?? ''),
    }))
    .filter(({ start, end }) =>
      distinct.every((lesson) => lesson.end <= start || end <= lesson.start),
    );
  const all = [...taught, ...free.slice(0, Math.max(0, LIMITS.periodsPerDay - taught.length))].sort(
    (first, second) => first.start - second.start,
  );
  // However long, each counts as an hour: classes that this would miscount state their own hours.
  return fewEnough(all, starts, ends).map((stretch) => ({
    ...periodAt(stretch),
    hours: stretch.end - stretch.start > LONGEST_PERIOD ? 1 : null,
  }));
}
