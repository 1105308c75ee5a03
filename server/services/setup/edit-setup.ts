import { randomBytes } from 'node:crypto';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { TransactionRollbackError } from 'drizzle-orm';
import { z } from 'zod';
import { refuseNewInvisibleNames } from '@/domain/invisible-names';
import type { Problem } from '@/domain/problem';
import { Refusal } from '@/domain/refusal';
import { type Merging, mergingSchema } from '@/domain/saving';
import type { Sentence } from '@/domain/sentence';
import { releaseFromDrafts } from '@/server/db/draft-store';
import { loadProblem, updateTerm } from '@/server/db/term-store';
import { parseEdited } from '@/server/solver/problem/parse-problem';
import { someOf } from '@/server/solver/rules/wording';
import { notFound, type TermAccess, termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { type Deleted, keepDeletion } from '../deletions/keep-deletion';
import { watchRemains } from '../deletions/remains';
import { announceInTerm, record } from '../record';
import { followSetup } from '../sharing/follow-changes';
import { losesAnything, Pruning } from './prune';

export const setupInput = termInput.extend({ confirmed: z.boolean().default(false) });
export const saveInput = setupInput.extend(mergingSchema.shape);

export interface SetupResult {
  /** If any, nothing was changed: the edit would take these with it, and must be sent again confirmed. */
  dependents: Sentence[];
  /** After a deletion, what brings it back. */
  deletionId?: string;
}

export interface SetupEdit {
  /** What it does not change must be the very objects that it was given: only the rest is looked at. */
  problem: Problem;
  /** For the audit trail. */
  action: string;
  values?: Sentence['values'];
  /** Whether professors see what it changes, in their forms or the term's name. */
  concernsProfessors?: boolean;
  /** Keeps all that the edit takes away, to be brought back under this name. */
  deletes?: Deleted;
  afterwards?: (access: TermAccess) => Promise<void>;
}

export function newId(): string {
  return randomBytes(6).toString('hex');
}

/** A save with a base was opened on something that was there. */
export function goneMeanwhile({ base }: Merging): Refusal {
  return base ? new Refusal('not-found', { key: 'clashes.gone' }) : notFound();
}

/** Every change to a term's set-up goes through here, so the tables always hold a valid problem. */
export async function editSetup(
  context: Context,
  { termId, confirmed }: z.infer<typeof setupInput>,
  edit: (problem: Problem, access: TermAccess) => SetupEdit | Promise<SetupEdit>,
): Promise<SetupResult> {
  const result: SetupResult = { dependents: [] };
  try {
    await writeTerm(context, termId, ['coordinator'], async (access) => {
      const { tx, term } = access;
      const before = await loadProblem(tx, term);
      const { problem, action, values, deletes, ...edited } = await edit(before, access);
      refuseNewInvisibleNames(before, problem);
      await letOthersRun();
      const pruning = losesAnything(before, problem) ? new Pruning(before, problem) : undefined;
      const after = await parseEdited(before, pruning?.problem ?? problem, letOthersRun);
      const remainsNow = deletes && (await watchRemains(access, before, after));
      const draftNames = pruning ? await releaseFromDrafts(tx, termId, before, after) : [];
      const inDrafts =
        draftNames.length > 0
          ? [{ key: 'dependents.drafts', values: { names: someOf(draftNames) } }]
          : [];
      if (!confirmed) result.dependents = [...(pruning?.dependents ?? []), ...inDrafts];
      if (result.dependents.length > 0) throw new TransactionRollbackError();
      if (!(await updateTerm(tx, termId, before, after))) return;
      if (remainsNow) result.deletionId = await keepDeletion(access, deletes, await remainsNow());
      await edited.afterwards?.(access);
      await followSetup(context, access, before, after);
      await record(access, 'setup', action, values);
      if (edited.concernsProfessors) await announceInTerm(access, 'terms');
    });
  } catch (error) {
    if (!(error instanceof TransactionRollbackError)) throw error;
  }
  return result;
}
