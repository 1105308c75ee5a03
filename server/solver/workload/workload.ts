import { hourLimitsOf } from '@/domain/hour-limits';
import { byId, groupBy } from '@/domain/names';
import { HOUR, TeachingHours } from '@/domain/teaching-hours';
import {
  type Duty,
  hoursElsewhereOf,
  type ProfessorLoad,
  sumOfHours,
  type Workload,
} from '@/domain/workload';
import type { Assignment } from '../model/assignment';
import { hourLoadsOf } from '../model/hour-loads';
import { type Instance, NONE } from '../model/instance';

const VACANT = -2;

/** What one lesson gives one professor, or NONE, or VACANT; in hundredths of an hour. */
interface Part {
  holder: number;
  lesson: number;
  /** Which of the open shares it is; null if it is not chosen. */
  share: number | null;
  inItsWeeks: number;
  averaged: number;
}

function partsOfClass(
  instance: Instance,
  { professor }: Assignment,
  hours: TeachingHours,
  members: number[],
): Part[] {
  const averaged = hourLoadsOf(instance);
  const lessons = members.map((lesson) => instance.lessons[lesson]);
  const offering = instance.offeringOf(members[0]);
  return hours.loadsOf(offering, lessons, 1).flatMap(({ fixed, chosen, vacant }, position) => {
    const lesson = members[position];
    const team = [lesson, ...(instance.companions.get(lesson) ?? [])];
    const part = (holder: number, share: number | null, ...amounts: [number, number]): Part => ({
      holder,
      lesson,
      share,
      inItsWeeks: amounts[0],
      averaged: amounts[1],
    });
    return [
      ...instance.fixedProfessors[lesson].map((holder, place) =>
        part(holder, null, fixed[place], averaged.fixed[lesson][place]),
      ),
      ...chosen.map((amount, share) =>
        part(professor[team[share]], share, amount, averaged.chosen[team[share]]),
      ),
      ...(vacant > 0 ? [part(VACANT, null, vacant, averaged.vacant[lesson])] : []),
    ];
  });
}

/** Each class's duties, with who holds them. */
function dutiesOf(instance: Instance, assignment: Assignment): { holder: number; duty: Duty }[] {
  const { problem, names, lessons, owners, dayOf, periodOf, duration } = instance;
  const hours = new TeachingHours(problem.week);
  const ownClasses = instance.lessonsOfClass.filter(([first]) => first < instance.ownLessonCount);
  return ownClasses.flatMap((members) => {
    const offering = instance.offeringOf(members[0]);
    const subject = problem.subjects[instance.subjectOf[members[0]]];
    const parts = partsOfClass(instance, assignment, hours, members);
    const holders = [...new Set(parts.map(({ holder }) => holder))].filter((holder) => holder >= 0);
    const classHours = hours.ofClass(
      offering,
      members.map((lesson) => lessons[lesson]),
    );
    // Two shares that nobody has yet are two places to fill.
    const keyOf = ({ holder, share }: Part): string => `${holder} ${holder === NONE ? share : ''}`;
    return [...groupBy(parts, keyOf).values()].map((own) => {
      const [{ holder }] = own;
      const taught = [...new Set(own.map(({ lesson }) => lesson))];
      const chosen = own.find(({ share }) => share !== null);
      const sum = (of: 'inItsWeeks' | 'averaged'): number =>
        own.reduce((total, part) => total + part[of], 0) / HOUR;
      const duty: Duty = {
        classId: offering.id,
        codes: [subject.code, ...offering.codes].filter(Boolean),
        title: `${subject.name} ${offering.name}`.trim(),
        students: [...new Set(taught.flatMap((lesson) => lessons[lesson].studentSetIds))].map(
          (id) => names.studentSets.get(id) ?? '',
        ),
        meetings: taught.flatMap((lesson) => {
          const start = assignment.start[lesson];
          if (start === NONE) return [];
          return { day: dayOf[start], period: periodOf[start], duration: duration[lesson] };
        }),
        weeks: offering.weeks,
        classHours,
        shareHours: sum('inItsWeeks'),
        hours: sum('averaged'),
        colleagues: holders.filter((other) => other !== holder).map((other) => owners[other].name),
        seat: chosen ? { lessonId: lessons[chosen.lesson].id, share: chosen.share ?? 0 } : null,
      };
      return { holder, duty };
    });
  });
}

/** Professors are in the order of their names. One on leave is listed only if they teach all the same. */
export function workloadOf(instance: Instance, assignment: Assignment): Workload {
  const { week, professors, contracts } = instance.problem;
  const held = groupBy(dutiesOf(instance, assignment), ({ holder }) => holder);
  const { compare } = new Intl.Collator('pt-BR', { numeric: true });
  const heldBy = (holder: number): Duty[] =>
    (held.get(holder) ?? [])
      .map(({ duty }) => duty)
      .sort((one, other) =>
        compare(one.codes.join() + one.title, other.codes.join() + other.title),
      );
  const contractsById = byId(contracts);
  const loads = professors.flatMap((professor, position): ProfessorLoad[] => {
    const duties = heldBy(position);
    if (!professor.active && duties.length === 0) return [];
    const { least, most } = hourLimitsOf(professor, contracts);
    const elsewhere = hoursElsewhereOf(instance.problem, professor.id);
    const days = new Set(duties.flatMap(({ meetings }) => meetings.map(({ day }) => day)));
    return [
      {
        professorId: professor.id,
        name: professor.name,
        contract: contractsById.get(professor.contractId ?? '')?.name ?? '',
        isOnLeave: !professor.active,
        least: professor.active ? least : null,
        most,
        reductions: professor.reductions,
        hours: sumOfHours(duties),
        ...(elsewhere.length > 0 && { elsewhere }),
        days: [...days].sort((first, second) => first - second),
        duties,
      },
    ];
  });
  return {
    week,
    professors: loads.sort((one, other) => compare(one.name, other.name)),
    vacancies: heldBy(VACANT),
    unassigned: heldBy(NONE),
  };
}
