import type { z } from 'zod';
import { ROLES } from '@/domain/people';
import type { WorkloadTable } from '@/domain/workload-words';
import type { Term } from '@/server/db/term-store';
import { readTerm } from '../access';
import { ownProfessor } from '../answers/open-sheet';
import type { Context } from '../context';
import type { publishedInput } from '../versions/get-published';
import { findPublished, predecessorOf } from '../versions/open-version';
import { tableOf } from './get-workload';
import type { OpenSource } from './open-source';

/** One professor's rows, without anyone's wishes. Null if there are none for them. */
export async function ownTableOf(
  context: Context,
  term: Term,
  source: OpenSource,
  ownId: string,
): Promise<WorkloadTable | null> {
  const { workload, changes } = await tableOf(context, term, source);
  const professors = workload.professors.filter(({ professorId }) => professorId === ownId);
  if (professors.length === 0) return null;
  return {
    workload: { week: workload.week, professors, vacancies: [], unassigned: [] },
    wishes: null,
    changes: changes && {
      number: changes.number,
      professors: { [ownId]: changes.professors[ownId] },
      vacancies: null,
      departed: [],
    },
  };
}

/** The caller's own rows of a published version. */
export async function getOwnWorkload(
  context: Context,
  { termId, number }: z.infer<typeof publishedInput>,
): Promise<WorkloadTable | null> {
  const { term, own, source } = await readTerm(context, termId, [...ROLES], async (access) => {
    const version = await findPublished(access.tx, termId, number);
    const earlier = await predecessorOf(access.tx, version);
    return {
      term: access.term,
      own: await ownProfessor(access),
      source: { ...version, label: version.name, earlier },
    };
  });
  return own ? ownTableOf(context, term, source, own.id) : null;
}
