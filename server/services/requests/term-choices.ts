import { byId, groupBy, namesOf } from '@/domain/names';
import type { StudentSet, Subject } from '@/domain/problem';
import type { Named } from '@/domain/timetable-view';
import type { Slot, Week } from '@/domain/week';
import { loadProblem } from '@/server/db/term-store';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';
import { breaksOf } from './with-class';

/** What a coordinator picks from in her own term, to ask or to answer. */
export interface TermChoices {
  week: Week;
  breaks: Slot[];
  studentSets: Pick<StudentSet, 'id' | 'name' | 'size'>[];
  classes: (Named & { subject: Pick<Subject, 'name' | 'code'>; durations: number[] })[];
}

export function termChoices(context: Context, { termId }: TermInput): Promise<TermChoices> {
  return readTerm(context, termId, ['coordinator'], async ({ tx, term }) => {
    const problem = await loadProblem(tx, term);
    const [names, subjects] = [namesOf(problem).classes, byId(problem.subjects)];
    const held = groupBy(
      problem.lessons.filter(({ active }) => active),
      ({ classId }) => classId,
    );
    return {
      week: problem.week,
      breaks: breaksOf(problem),
      studentSets: problem.studentSets.map(({ id, name, size }) => ({ id, name, size })),
      classes: problem.classes.flatMap(({ id, subjectId }) => {
        const [subject, lessons] = [subjects.get(subjectId), held.get(id)];
        if (!subject || !lessons) return [];
        return {
          id,
          name: names.get(id) ?? '',
          subject: { name: subject.name, code: subject.code },
          durations: lessons.map(({ duration }) => duration),
        };
      }),
    };
  });
}
