import ical, { ICalEventRepeatingFreq } from 'ical-generator';
import { DateTime } from 'luxon';
import { tzlib_get_ical_block } from 'timezones-ical-library';
import { TermCalendar } from '@/domain/class-weeks';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import type { Period } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';
import type { Handout } from './handout';

const DAY_MS = 86_400_000;
const LINE_BYTES = 74;
const LONGEST_TERM_DAYS = 1100;

/** The term's dates that fall on a weekday, as YYYY-MM-DD. */
function datesOn(weekday: number, startsOn: string, endsOn: string): string[] {
  const first = Date.parse(startsOn);
  const offset = (weekday - new Date(first).getUTCDay() + 7) % 7;
  const dates: string[] = [];
  for (let time = first + offset * DAY_MS; time <= Date.parse(endsOn); time += 7 * DAY_MS)
    dates.push(new Date(time).toISOString().slice(0, 10));
  return dates;
}

const clockOf = (time: string): number => Date.parse(`1970-01-01T${time}Z`);

function startOf({ name, startsAt }: Period): string {
  if (!startsAt) throw badInput('exports.noClockTimes', { name });
  return startsAt;
}

/** With no end of its own, a period lasts until the next, or as long as the one before. */
function endOf(periods: Period[], position: number): string {
  const period = periods[position];
  const known = period.endsAt ?? periods.at(position + 1)?.startsAt;
  if (known && known > startOf(period)) return known;
  if (position === 0) throw badInput('exports.noClockTimes', { name: period.name });
  const length = clockOf(endOf(periods, position - 1)) - clockOf(startOf(periods[position - 1]));
  return new Date(Math.min(clockOf(startOf(period)) + length, clockOf('23:59')))
    .toISOString()
    .slice(11, 16);
}

function requireDates({ startsOn, endsOn }: Problem): [string, string] {
  if (!startsOn || !endsOn) throw badInput('exports.noDates');
  if (Date.parse(endsOn) - Date.parse(startsOn) > LONGEST_TERM_DAYS * DAY_MS)
    throw badInput('exports.termTooLong');
  return [startsOn, endsOn];
}

function zoneDefinition(timeZone: string): string | null {
  const block = tzlib_get_ical_block(timeZone);
  // For an alias, the library gives the block of the zone that it stands for.
  return Array.isArray(block) ? block[0].replace(/^TZID:.*$/m, `TZID:${timeZone}`) : null;
}

/** RFC 5545, 3.1. The library's own folding makes an encoder for each character. */
function folded(line: string): string {
  const bytes = Buffer.from(line);
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length;) {
    let end = Math.min(start + LINE_BYTES, bytes.length);
    while ((bytes[end] & 0xc0) === 0x80) end--;
    pieces.push(bytes.toString('utf8', start, end));
    start = end;
  }
  return pieces.join('\r\n ');
}

/** Each lesson is one event that repeats in its class's weeks, but for holidays. */
export function writeIcs(handout: Handout): string {
  const { problem, options, sheets } = handout;
  const { week, holidays } = problem;
  const { timeZone, selection, calendarId, sequence, revisedAt = new Date() } = options;
  const [startsOn, endsOn] = requireDates(problem);
  const weekdays = weekdaysOf(week);
  const term = new TermCalendar(problem);
  const isHoliday = (date: string): boolean =>
    holidays.some(({ from, to }) => from <= date && date <= to);
  // Given a plain Date, ical-generator would write the hour of this machine's zone.
  const clocks = new Map<string, DateTime>();
  const wallClock = (date: string, time: string): DateTime => {
    const text = `${date}T${time}`;
    const clock = clocks.get(text) ?? DateTime.fromISO(text, { zone: timeZone });
    clocks.set(text, clock);
    return clock;
  };
  const calendar = ical({
    name: `${handout.titleOf(selection)} · ${problem.name}`,
    prodId: { company: 'Horarium', product: 'Horarium', language: 'EN' },
    timezone: { name: timeZone, generator: zoneDefinition },
    ttl: 6 * 3600,
  });
  // In a calendar that has a zone, the library writes DTSTAMP in local time. It must be UTC.
  const zoneless = ical();
  const events: string[] = [];
  handout.noteUnplaced();
  for (const lesson of handout.lessons) {
    if (!lesson.start) continue;
    const day = week.days.findIndex(({ id }) => id === lesson.start?.day);
    const period = week.periods.findIndex(({ id }) => id === lesson.start?.period);
    const weekday = weekdays[day];
    if (weekday === null) throw badInput('exports.noWeekday', { name: week.days[day].name });
    const [from, to] = [
      startOf(week.periods[period]),
      endOf(week.periods, period + lesson.duration - 1),
    ];
    const isHeld = (date: string): boolean => !isHoliday(date) && term.meetsOn(lesson.weeks, date);
    const interval = lesson.weeks === 'odd' || lesson.weeks === 'even' ? 2 : 1;
    const all = datesOn(weekday, startsOn, endsOn);
    // Some calendars show a first date even when it is excluded.
    const dates = all
      .slice(all.findIndex(isHeld), all.findLastIndex(isHeld) + 1)
      .filter((_, position) => position % interval === 0);
    if (dates.length === 0) continue;
    const skipped = dates.filter((date) => !isHeld(date));
    const event = zoneless.createEvent({
      id: `${lesson.id}.${calendarId}@horarium`,
      sequence,
      stamp: revisedAt,
      // Told "UTC", the library would let DTSTART float.
      timezone: timeZone === 'UTC' ? null : timeZone,
      start: wallClock(dates[0], from),
      end: wallClock(dates[0], to),
      summary: handout.nameOf(lesson),
      description: handout.detailsOf(lesson, {}).join('\n') || null,
      location: sheets.namesOf('rooms', [lesson.roomId]).at(0),
      repeating: {
        freq: ICalEventRepeatingFreq.WEEKLY,
        count: dates.length,
        interval: interval > 1 ? interval : undefined,
        exclude: skipped.length > 0 ? skipped.map((date) => wallClock(date, from)) : undefined,
      },
    });
    events.push(event.toString().split('\r\n').map(folded).join('\r\n'));
    zoneless.clear();
    handout.onProgress?.(events.length / handout.lessons.length);
  }
  return calendar.toString().replace(/END:VCALENDAR$/, (end) => `${events.join('')}${end}\r\n`);
}
