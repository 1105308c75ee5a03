import type { Scope } from '@/domain/rule';
import { slotsParam } from '@/server/solver/rules/params';
import type { Week } from '@/domain/week';
import { byId } from '@/domain/names';
import type { XmlTree } from '../xml/write-xml';
import type { XmlNode } from '../xml/xml-node';
import { type Declared, LEVEL_WORDS, wordFor } from './vocabulary';

/** How one parameter of a rule stands in the file. */
interface Field {
  read(rule: XmlNode, declared: Declared): unknown;
  write(value: unknown, week: Week): XmlTree[];
}

/** Whom an element is about: all of a kind, the one named in a child element, or listed lessons. */
export type Whom =
  | { of: Scope['of']; namedIn?: undefined }
  | { of: 'professors' | 'studentSets' | 'lessons'; namedIn: string };

export interface RuleElement {
  element: string;
  kind: string;
  whom: Whom;
  fields: Record<string, Field>;
  /** m-FET's own rules have no `Weight_Percentage`. */
  unweighted?: boolean;
}

function integer(name: string): Field {
  return { read: (rule) => rule.one(name).integer(), write: (value) => [[name, Number(value)]] };
}

function flag(name: string): Field {
  return {
    read: (rule) => rule.optional(name)?.boolean() ?? false,
    write: (value) => [[name, value === true]],
  };
}

function slots(name: string): Field {
  return {
    read: (rule, { days, periods }) => {
      const listed = rule.all(name).map((slot) => ({
        day: slot.one('Day').locate((day) => days.idOf(day)),
        period: slot.one('Hour').locate((period) => periods.idOf(period)),
      }));
      return [...new Map(listed.map((slot) => [`${slot.day} ${slot.period}`, slot])).values()];
    },
    write: (value, week) => {
      const [days, periods] = [byId(week.days), byId(week.periods)];
      const listed = slotsParam.slots.parse(value).map(({ day, period }): XmlTree => [
        name,
        [
          ['Day', days.get(day)?.name ?? ''],
          ['Hour', periods.get(period)?.name ?? ''],
        ],
      ]);
      return [[`Number_of_${name}s`, listed.length], ...listed];
    },
  };
}

const level: Field = {
  read: (rule) => rule.one('Preference').choice(LEVEL_WORDS),
  write: (value) => [['Preference', wordFor(LEVEL_WORDS, value)]],
};

const everyone: Whom = { of: 'everyone' };
const allProfessors: Whom = { of: 'professors' };
const oneProfessor: Whom = { of: 'professors', namedIn: 'Teacher_Name' };
const oneStudentSet: Whom = { of: 'studentSets', namedIn: 'Students' };
const lessons: Whom = { of: 'lessons', namedIn: 'Activity_Id' };

function element(
  name: string,
  kind: string,
  whom: Whom,
  fields: Record<string, Field> = {},
): RuleElement {
  return { element: `Constraint${name}`, kind, whom, fields };
}

function unweighted(...parts: Parameters<typeof element>): RuleElement {
  return { ...element(...parts), unweighted: true };
}

const closedSlots = { slots: slots('Not_Available_Time') };
const maxDays = { days: integer('Max_Days_Per_Week') };
const maxLessons = { lessons: integer('Maximum_Activities') };
const minLessons = { lessons: integer('Minimum_Activities') };
const maxSpan = { periods: integer('Maximum_Hours_InWork') };

/** Reading and writing both go by this one table. */
export const RULE_ELEMENTS: RuleElement[] = [
  element('BasicCompulsoryTime', 'no-clashes', everyone),
  element('BreakTimes', 'break-times', everyone, { slots: slots('Break_Time') }),
  element('StudentsSetNotAvailableTimes', 'unavailable', oneStudentSet, closedSlots),
  element(
    'TeacherNotAvailableTimes',
    'unavailable',
    { of: 'professors', namedIn: 'Teacher' },
    closedSlots,
  ),
  element('TeachersMaxDaysPerWeek', 'max-days', allProfessors, maxDays),
  element('TeacherMaxDaysPerWeek', 'max-days', oneProfessor, maxDays),
  element('StudentsMaxDaysPerWeek', 'max-days', { of: 'studentSets' }, maxDays),
  element('StudentsSetMaxDaysPerWeek', 'max-days', oneStudentSet, maxDays),
  element('MinDaysBetweenActivities', 'min-days-apart', lessons, {
    consecutiveIfSameDay: flag('Consecutive_If_Same_Day'),
    days: integer('MinDays'),
  }),
  element('ActivitiesNotOverlapping', 'no-overlap', lessons),
  element('ActivitiesSameStartingTime', 'same-start', lessons),
  unweighted('MaxActivitiesForAllTeachers', 'max-lessons', allProfessors, maxLessons),
  unweighted('MaxActivitiesForTeacher', 'max-lessons', oneProfessor, maxLessons),
  unweighted('MinActivitiesForAllTeachers', 'min-lessons', allProfessors, minLessons),
  unweighted('MinActivitiesForTeacher', 'min-lessons', oneProfessor, minLessons),
  unweighted('TeachersMaxHoursInWorkDaily', 'max-daily-span', allProfessors, maxSpan),
  unweighted('TeacherMaxHoursInWorkDaily', 'max-daily-span', oneProfessor, maxSpan),
  unweighted('NoTeacherInSubjectPreference', 'avoid-level', allProfessors, { level }),
];
