import { rolesIn } from '@/domain/people';
import { withUnnamedReductions } from '@/domain/workload';
import { workloadChanges } from '@/domain/workload-changes';
import type { WorkloadTable } from '@/domain/workload-words';
import type { Term } from '@/server/db/term-store';
import { readTerm, requireActor } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { type OpenSource, openSource, rolesFor, type WorkloadInput } from './open-source';

export async function tableOf(
  context: Context,
  term: Term,
  source: OpenSource,
): Promise<WorkloadTable> {
  const { earlier } = source;
  const { workload, wishes } = await reckon(context, term, 'workload', source);
  const before = earlier && (await reckon(context, term, 'workload', earlier)).workload;
  const changes =
    before && earlier.number ? workloadChanges(before, workload, earlier.number) : null;
  return { workload, wishes, changes };
}

/** The table as a coordinator or an approver may see it. */
export async function reviewersTableOf(
  context: Context,
  term: Term,
  source: OpenSource,
): Promise<WorkloadTable> {
  const table = await tableOf(context, term, source);
  if (rolesIn(requireActor(context), term.departmentId).includes('coordinator')) return table;
  return { ...table, workload: withUnnamedReductions(table.workload) };
}

export async function getWorkload(context: Context, input: WorkloadInput): Promise<WorkloadTable> {
  const { term, source } = await readTerm(
    context,
    input.termId,
    rolesFor(input),
    async (access) => ({
      term: access.term,
      source: await openSource(access, input),
    }),
  );
  return reviewersTableOf(context, term, source);
}
