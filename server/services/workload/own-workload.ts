import type { z } from 'zod';
import { ROLES } from '@/domain/people';
import type { WorkloadTable } from '@/domain/workload-words';
import { readTerm } from '../access';
import { ownProfessor } from '../answers/open-sheet';
import type { Context } from '../context';
import type { publishedInput } from '../versions/get-published';
import { findPublished, predecessorOf } from '../versions/open-version';
import { tableOf } from './get-workload';

/** The caller's own rows of a published version, without anyone's wishes. Null if it has none for them. */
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
  if (!own) return null;
  const { workload, changes } = await tableOf(context, term, source);
  const professors = workload.professors.filter(({ professorId }) => professorId === own.id);
  if (professors.length === 0) return null;
  return {
    workload: { week: workload.week, professors, vacancies: [], unassigned: [] },
    wishes: null,
    changes: changes && {
      number: changes.number,
      professors: { [own.id]: changes.professors[own.id] },
      vacancies: null,
      departed: [],
    },
  };
}
