import { TermCalendar } from '@/domain/class-weeks';
import type { Heading, PublishedTimetable } from '@/domain/integration';
import { byId, groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { Sigaa } from '@/domain/sigaa';
import type { Timetable } from '@/domain/timetable';
import type { LessonView } from '@/domain/timetable-view';
import { slotKey, slotPositions } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';
import { publicViewOf } from '@/server/solver/problem/view';

type PublishedLesson = PublishedTimetable['classes'][number]['lessons'][number];

/** Works out each lesson's time. Lessons on one weekday in the same weeks share their dates. */
function timesIn(problem: Problem): (lesson: LessonView) => PublishedLesson['time'] {
  const { week, startsOn, endsOn, holidays } = problem;
  const calendar = new TermCalendar(problem);
  const weekdays = weekdaysOf(week);
  const known = new Map<string, string[]>();
  const datesOf = ({ weeks }: LessonView, weekday: number): string[] => {
    const key = JSON.stringify([weeks, weekday]);
    const dates =
      known.get(key) ??
      calendar
        .datesOf(weeks)
        .filter((date) => new Date(date).getUTCDay() === weekday % 7)
        .filter((date) => !holidays.some(({ from, to }) => from <= date && date <= to));
    known.set(key, dates);
    return dates;
  };
  return (lesson) => {
    const { start, duration } = lesson;
    if (!start) return null;
    const day = week.days.findIndex(({ id }) => id === start.day);
    const first = week.periods.findIndex(({ id }) => id === start.period);
    const periods = week.periods.slice(first, first + duration);
    const weekday = weekdays[day];
    return {
      day: week.days[day].name,
      weekday,
      periods: periods.map(({ name }) => name),
      startsAt: periods[0].startsAt,
      endsAt: periods[periods.length - 1].endsAt,
      dates: startsOn && endsOn && weekday ? datesOf(lesson, weekday) : null,
    };
  };
}

export function publishedTimetable(
  problem: Problem,
  timetable: Timetable,
  heading: Heading,
): PublishedTimetable {
  const view = publicViewOf(problem, timetable);
  const [offerings, professors] = [byId(problem.classes), byId(problem.professors)];
  const positions = slotPositions(view.week);
  const sigaa = new Sigaa(view.week, view.closed);
  const timeOf = timesIn(problem);
  const slotsOf = ({ start, duration }: LessonView): number[] => {
    const first = start ? positions.get(slotKey(start)) : undefined;
    return first === undefined ? [] : Array.from({ length: duration }, (_, at) => first + at);
  };
  const classes = [...groupBy(view.lessons, ({ classId }) => classId)].map(([id, lessons]) => {
    const [{ codes, subject, className, weeks, toBeHired }] = lessons;
    const slots = lessons.flatMap(slotsOf);
    const code = sigaa.codeOf(slots);
    return {
      id,
      outsideId: offerings.get(id)?.outsideId || null,
      codes,
      subject,
      name: className,
      seats: offerings.get(id)?.seats ?? null,
      weeks,
      toBeHired,
      sigaa: code ? { code, isGuessed: sigaa.isGuess(slots) } : null,
      lessons: lessons.map((lesson) => ({
        ...lesson,
        time: timeOf(lesson),
        inLaboratory: lesson.lab,
      })),
    };
  });
  return {
    ...heading,
    holidays: problem.holidays,
    professors: view.professors.map((named) => ({
      ...named,
      email: professors.get(named.id)?.email ?? null,
    })),
    studentSets: view.studentSets.map((set) => ({ ...set, programme: set.programme || null })),
    rooms: problem.rooms.map((room) => ({ ...room, building: room.building || null })),
    classes,
  };
}
