import { hoursOf, shiftOf } from '@/domain/clock';
import { byId, groupBy } from '@/domain/names';
import type { Class, Lesson, Problem } from '@/domain/problem';
import { type Field, FIELDS_OF, type TableKind } from '@/domain/sheet-import';
import type { Shift } from '@/domain/week';
import { weekdaysOf } from '@/domain/weekdays';
import { staffOf } from '@/domain/written/staffing';
import type { Say } from '@/server/presets/usual-week';

type Cells = Partial<Record<Field, string | number | null>>;

/** What the term has already, written so that it imports again and changes nothing. */
class KnownRows {
  private readonly names: Map<string, string>[];

  constructor(
    private readonly problem: Problem,
    private readonly say: Say,
  ) {
    const { professors, studentSets, rooms, contracts } = problem;
    this.names = [professors, studentSets, rooms, contracts].map(
      (items) => new Map(items.map(({ id, name }) => [id, name])),
    );
  }

  of(kind: TableKind): Cells[] {
    const { problem } = this;
    const [, , , contracts] = this.names;
    switch (kind) {
      case 'periods':
        return problem.week.periods.map((period) => {
          const shift = shiftOf(period);
          return {
            period: period.name,
            start: period.startsAt,
            end: period.endsAt,
            shifts: this.shifts(shift ? [shift] : []),
            hours: hoursOf(period),
            sigaa: period.sigaa,
          };
        });
      case 'rooms':
        return problem.rooms.map(({ name, capacity, building, laboratory, features }) => ({
          room: name,
          capacity,
          building,
          lab: this.yesOrNo(laboratory),
          features: features.join(' + '),
        }));
      case 'contracts':
        return problem.contracts.map(({ name, leastHours, mostHours }) => ({
          contract: name,
          leastHours,
          mostHours,
        }));
      case 'professors':
        return problem.professors.map(
          ({ name, email, active, contractId, leastHours, mostHours, reductions, shifts }) => ({
            ...{
              professor: name,
              email,
              active: this.yesOrNo(active),
              contract: contracts.get(contractId ?? ''),
              leastHours,
              mostHours,
            },
            reductions: reductions
              .map((reduction) => `${reduction.name} (${reduction.hours}h)`)
              .join(' + '),
            shifts: this.shifts(shifts),
          }),
        );
      case 'studentSets':
        return problem.studentSets.map(({ id, name, programme, shifts, size }) => ({
          ...{ students: name, programme, shifts: this.shifts(shifts), size },
          parent: problem.studentSets
            .flatMap((set) => (set.subsetIds.includes(id) ? set.name : []))
            .join(' + '),
        }));
      case 'subjects':
        return problem.subjects.map(({ name, code }) => ({ subject: name, code }));
      case 'classes':
        return this.classes((offering, lessons) => [this.factsOf(offering, lessons)]);
      case 'timetable':
        return this.classes((_, lessons) => lessons.map(({ id }) => ({ id })));
      case 'preferences':
        return [];
      case 'grid':
        return problem.professors.flatMap(({ name, active }) =>
          active ? { professor: name } : [],
        );
    }
  }

  private classes(rowsOf: (offering: Class, lessons: Lesson[]) => Cells[]): Cells[] {
    const subjects = byId(this.problem.subjects);
    const lessons = groupBy(
      this.problem.lessons.filter(({ active }) => active),
      ({ classId }) => classId,
    );
    return this.problem.classes.flatMap((offering) => {
      const { name = '', code = '' } = subjects.get(offering.subjectId) ?? {};
      const named = {
        subject: name,
        code: code && [code, ...offering.codes].join(' / '),
        class: offering.name,
      };
      return rowsOf(offering, lessons.get(offering.id) ?? []).map((cells) => ({
        ...named,
        ...cells,
      }));
    });
  }

  private factsOf(offering: Class, lessons: Lesson[]): Cells {
    const [professors, sets, rooms] = this.names;
    const { weeks, seats, hours, needsLab, features, avoidedSetIds, fixedRoomId, outsideId } =
      offering;
    // What differs from lesson to lesson has no cell to go in, and an empty one leaves it be.
    const shared = (write: (lesson: Lesson) => string): string =>
      new Set(lessons.map(write)).size === 1 ? write(lessons[0]) : '';
    const setNames = (ids: string[]): string => ids.map((id) => sets.get(id)).join(' + ');
    const staffOfLesson = (lesson: Lesson): string => {
      const parts = staffOf({ ...offering, ...lesson });
      if (parts.length === 1 && parts[0].who === 'chosen') return '';
      return parts
        .map(
          (part) =>
            (part.who === 'named'
              ? (professors.get(part.professorId) ?? '')
              : this.say({ key: `sheets.understood.${part.who}` })) +
            (part.hours === null ? '' : ` (${part.hours}h)`),
        )
        .join(' + ');
    };
    return {
      ...{
        size: seats,
        hours,
        outsideId,
        room: rooms.get(fixedRoomId ?? ''),
        features: features.join(' + '),
        avoided: setNames(avoidedSetIds),
      },
      students: shared(({ studentSetIds }) => setNames(studentSetIds)),
      lessons: lessons.length || '',
      duration:
        shared(({ duration }) => String(duration)) ||
        lessons.map(({ duration }) => duration).join('+'),
      professor: shared(staffOfLesson),
      times: lessons.every(({ fixedStart }) => fixedStart)
        ? lessons.map((lesson) => this.timeOf(lesson)).join('; ')
        : '',
      lab: needsLab ? this.yesOrNo(true) : '',
      weeks:
        weeks === 'all'
          ? ''
          : typeof weeks === 'string'
            ? this.say({ key: `classWeeks.${weeks}` })
            : weeks.map(({ from, to }) => `${from} – ${to}`).join('; '),
    };
  }

  private timeOf({ fixedStart, duration }: Lesson): string {
    const { week } = this.problem;
    const weekday = weekdaysOf(week)[week.days.findIndex(({ id }) => id === fixedStart?.day)];
    const first = week.periods.findIndex(({ id }) => id === fixedStart?.period);
    const [{ startsAt }, { endsAt }] = [week.periods[first], week.periods[first + duration - 1]];
    return weekday && startsAt && endsAt
      ? `${this.say({ key: `weekdayAbbreviations.${weekday}` })} ${startsAt}-${endsAt}`
      : '';
  }

  private shifts(shifts: Shift[]): string {
    return shifts.map((shift) => this.say({ key: `shifts.${shift}` })).join(' + ');
  }

  private yesOrNo(value: boolean): string {
    return this.say({ key: value ? 'sheets.yes' : 'sheets.no' });
  }
}

/** A header in the reader's language, and a row for each thing that the term has. */
export function templateOf(kind: TableKind, problem: Problem, say: Say): (string | number)[][] {
  const fields: readonly Field[] = kind === 'grid' ? ['professor'] : FIELDS_OF[kind];
  const across = kind === 'grid' ? problem.subjects.map(({ name }) => name) : [];
  return [
    [...fields.map((field) => say({ key: `sheets.fields.${field}` })), ...across],
    ...new KnownRows(problem, say)
      .of(kind)
      .map((cells) => [...fields.map((field) => cells[field] ?? ''), ...across.map(() => '')]),
  ];
}
