import type { Sentence } from '@/domain/sentence';
import { suspectsOf } from '@/domain/suspects';
import { loadProblem } from '@/server/db/term-store';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';

export function listSuspects(context: Context, { termId }: TermInput): Promise<Sentence[]> {
  return readTerm(context, termId, ['coordinator', 'approver'], async ({ tx, term }) =>
    suspectsOf(await loadProblem(tx, term)),
  );
}
