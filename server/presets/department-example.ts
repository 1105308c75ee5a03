import { lessonsFilling, shiftOf } from '@/domain/clock';
import { type Problem, PROBLEM_VERSION, type ProblemInput } from '@/domain/problem';
import { LEVELS } from '@/domain/professor';
import { Sigaa } from '@/domain/sigaa';
import { type Week, weekSchema } from '@/domain/week';
import { WEEKDAYS } from '@/domain/weekdays';
import {
  CLASSES,
  type ExampleClass,
  PERIODS,
  PROFESSORS,
  ROOMS,
  STUDENT_SETS,
  SUBJECT_CODES,
} from './department-example-data';
import { withDepartmentRules } from './department-rules';
import { USUAL_CONTRACTS } from './usual-contracts';
import type { Say } from './usual-week';

const LESSON_HOURS = 2;
const MOST_HOURS = 12;
const HEAD_REDUCTION_HOURS = 4;

const idOf = (name: string): string => name.toLowerCase().replace(' ', '-');
const classIdOf = ({ code, name }: ExampleClass): string => idOf(`${code} ${name}`);

function exampleWeek(say: Say): Week {
  return weekSchema.parse({
    days: WEEKDAYS.map((id) => ({ id, name: say({ key: `weekdays.${id}` }) })),
    periods: PERIODS.map(([sigaa, startsAt, endsAt]) => ({
      id: startsAt.replace(':', ''),
      name: startsAt,
      startsAt,
      endsAt,
      sigaa,
      shift: shiftOf({ shift: null, startsAt }),
    })),
  });
}

function lessonsOf(offering: ExampleClass, week: Week): NonNullable<ProblemInput['lessons']> {
  const { set, hours, time, professorId, shares = [], toBeHired } = offering;
  const fixedProfessorIds = [professorId, ...shares.map((share) => share.professorId)].flatMap(
    (id) => id ?? [],
  );
  const meetings = time
    ? lessonsFilling(week, new Sigaa(week, []).slotsOf(time) ?? [])
    : Array.from({ length: hours / LESSON_HOURS }, () => ({ start: null, duration: LESSON_HOURS }));
  return meetings.map(({ start, duration }, position) => ({
    id: `${classIdOf(offering)}.${position + 1}`,
    classId: classIdOf(offering),
    duration,
    fixedStart: start,
    studentSetIds: set ? [set] : [],
    fixedProfessorIds,
    needsProfessor: fixedProfessorIds.length === 0 && !toBeHired,
    needsRoom: true,
  }));
}

/** A term with hours, shifts, rooms and part-term classes, and no rule but a new term's. */
export function departmentExample(say: Say): Problem {
  const word = (key: string, values?: Record<string, string>): string =>
    say({ key: `departmentExample.${key}`, values });
  const week = exampleWeek(say);
  return withDepartmentRules({
    version: PROBLEM_VERSION,
    name: word('name'),
    week,
    contracts: USUAL_CONTRACTS.map((contract) => ({ ...contract, mostHours: MOST_HOURS })),
    subjects: SUBJECT_CODES.map((code) => ({
      id: idOf(code),
      code,
      name: word(`subjects.${code}`),
    })),
    rooms: ROOMS.map(({ block, ...room }) => ({
      ...room,
      id: idOf(room.name),
      building: word('building', { letter: block }),
    })),
    studentSets: STUDENT_SETS.map((set) => ({
      ...set,
      name: set.id === 'masters' ? word('masters') : set.id.toUpperCase().replaceAll('-', ' '),
      programme: word(`programmes.${set.programme}`),
    })),
    professors: PROFESSORS.map(({ levels, isHead, ...professor }) => ({
      contractId: 'de',
      ...professor,
      reductions: isHead ? [{ name: word('head'), hours: HEAD_REDUCTION_HOURS }] : [],
      preferences: levels.split('').map((digit, position) => ({
        subjectId: idOf(SUBJECT_CODES[position]),
        level: LEVELS[Number(digit)],
      })),
    })),
    classes: CLASSES.map((offering) => {
      const { code, set, time, professorId, ...facts } = offering;
      return { ...facts, id: classIdOf(offering), subjectId: idOf(code) };
    }),
    lessons: CLASSES.flatMap((offering) => lessonsOf(offering, week)),
  });
}
