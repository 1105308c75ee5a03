import { workloadChanges } from '@/domain/workload-changes';
import type { WorkloadTable } from '@/domain/workload-words';
import type { Term } from '@/server/db/term-store';
import { readTerm } from '../access';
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
  return tableOf(context, term, source);
}
