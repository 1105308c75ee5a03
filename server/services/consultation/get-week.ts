import type { z } from 'zod';
import { startsOpenTo } from '@/domain/own-week';
import { titleOf } from '@/domain/sheet';
import type { Named, TimetableView } from '@/domain/timetable-view';
import type { Slot } from '@/domain/week';
import { codedTitleOf, type WorkloadTable } from '@/domain/workload-words';
import { readTerm } from '../access';
import { ANSWERING_ROLES } from '../answers/open-sheet';
import type { Context } from '../context';
import { latestPublished } from '../versions/open-version';
import { ownTableOf } from '../workload/own-workload';
import { type Objection, objectionsOn } from './list-objections';
import { isCoordinator, type OpenWeek, openWeek, type weekInput } from './open-week';
import { type Consultation, sheetsOf } from './round';
import { type Standing, standingsOn } from './standings';

export interface Proposed extends Pick<Consultation, 'deadline' | 'note' | 'isOpen'> {
  standing: Standing;
  hours: WorkloadTable | null;
}

/** It says nothing of anyone else's week. */
export interface OwnWeek extends Pick<OpenWeek, 'professor' | 'digest' | 'round'> {
  view: TimetableView;
  /** Null for the published week. */
  proposed: Proposed | null;
  canAnswer: boolean;
  objections: Objection[];
  /** By lesson's id, the other times that may be asked for. */
  starts: Record<string, Slot[]>;
  /** The classes that may be asked for, without their times or professors. */
  otherClasses: Named[];
}

/** Those whose professor is chosen in the timetable, and not named in the set-up. */
export function classesOnOffer({ shown, sheets, own }: OpenWeek): Named[] {
  const offered = new Set(
    shown.problem.lessons.flatMap(({ classId, needsProfessor }) => (needsProfessor ? classId : [])),
  );
  for (const { classId } of own.lessons) offered.delete(classId);
  return sheets.view.lessons
    .filter(({ classId, toBeHired }) => !toBeHired && offered.delete(classId))
    .map((lesson) => ({
      id: lesson.classId,
      name: codedTitleOf({ codes: lesson.codes, title: titleOf(lesson) }),
    }));
}

export function getWeek(
  context: Context,
  { termId, professorId, occasion }: z.infer<typeof weekInput>,
): Promise<OwnWeek | null> {
  return readTerm(context, termId, ANSWERING_ROLES, async (access) => {
    const week = await openWeek(context, access, professorId, occasion);
    if (!week) return null;
    const { round, professor, digest, consultation, sheets, own } = week;
    // Beside the published week stands all that they have asked in the term.
    const objections = (await objectionsOn(access, sheets, round, consultation ? round : 0)).filter(
      (one) =>
        one.professorId === professorId &&
        (consultation !== undefined || one.occasion === 'published' || one.round < round),
    );
    const proposedIn = async ({ deadline, note, isOpen }: Consultation): Promise<Proposed> => {
      const earlier = await latestPublished(access.tx, termId);
      const published = earlier && (await sheetsOf(context, access, earlier));
      const scene = { round, sheets, published, objections };
      const [standing] = await standingsOn(access, scene, [professor]);
      const source = { ...week.shown, label: '', earlier };
      const hours = await ownTableOf(context, access.term, source, professorId);
      return { deadline, note, isOpen, standing, hours };
    };
    const setIds = new Set(own.lessons.flatMap(({ studentSetIds }) => studentSetIds));
    return {
      round,
      professor,
      digest,
      view: {
        ...own,
        studentSets: sheets.view.studentSets.filter(({ id }) => setIds.has(id)),
        closed: sheets.view.closed.filter(({ scope }) => scope.of === 'everyone'),
      },
      proposed: consultation ? await proposedIn(consultation) : null,
      canAnswer: !consultation || consultation.isOpen || isCoordinator(access),
      objections,
      starts: Object.fromEntries(own.lessons.map((one) => [one.id, startsOpenTo(sheets, one)])),
      otherClasses: classesOnOffer(week),
    };
  });
}
