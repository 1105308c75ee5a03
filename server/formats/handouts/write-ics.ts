import ical, { ICalEventRepeatingFreq } from 'ical-generator';
import { DateTime } from 'luxon';
import { tzlib_get_ical_block } from 'timezones-ical-library';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import { titleOf } from '@/domain/sheet';
import type { Period } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';
import type { Handout } from './handout';

const DAY_MS = 86_400_000;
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

/** Each lesson is one event that repeats weekly, but for holidays. */
export function writeIcs(handout: Handout): string {
  const { problem, options, sheets } = handout;
  const { week, holidays } = problem;
  const { timeZone, selection, calendarId, sequence } = options;
  const [startsOn, endsOn] = requireDates(problem);
  const weekdays = weekdaysOf(week);
  const isHoliday = (date: string): boolean =>
    holidays.some(({ from, to }) => from <= date && date <= to);
  // Given a plain Date, ical-generator would write the hour of this machine's zone.
  const wallClock = (date: string, time: string): DateTime =>
    DateTime.fromISO(`${date}T${time}`, { zone: timeZone });
  const calendar = ical({
    name: `${handout.titleOf(selection)} · ${problem.name}`,
    prodId: { company: 'Horarium', product: 'Horarium', language: 'EN' },
    timezone: { name: timeZone, generator: zoneDefinition },
    ttl: 6 * 3600,
  });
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
    const all = datesOn(weekday, startsOn, endsOn);
    // Some calendars show a first date even when it is excluded.
    const dates = all.slice(
      Math.max(
        0,
        all.findIndex((date) => !isHoliday(date)),
      ),
    );
    if (dates.every(isHoliday)) continue;
    calendar.createEvent({
      id: `${lesson.id}.${calendarId}@horarium`,
      sequence,
      timezone: timeZone,
      start: wallClock(dates[0], from),
      end: wallClock(dates[0], to),
      summary: titleOf(lesson),
      description: handout.detailsOf(lesson, {}).join('\n') || null,
      location: sheets.namesOf('rooms', [lesson.roomId]).at(0),
      repeating: {
        freq: ICalEventRepeatingFreq.WEEKLY,
        count: dates.length,
        exclude: dates.some(isHoliday)
          ? dates.filter(isHoliday).map((date) => wallClock(date, from))
          : undefined,
      },
    });
  }
  return `${calendar.toString()}\r\n`;
}
