import { randomBytes } from 'node:crypto';
import { TransactionRollbackError } from 'drizzle-orm';
import { z } from 'zod';
import { refuseNewInvisibleNames } from '@/domain/invisible-names';
import { LIMITS } from '@/domain/limits';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import { releaseFromDrafts } from '@/server/db/draft-store';
import { differOnlyInRules, loadProblem, updateTerm } from '@/server/db/term-store';
import { parseProblem } from '@/server/solver/parse-problem';
import { noClashes } from '@/server/solver/rules/no-clashes';
import { someOf } from '@/server/solver/rules/wording';
import { notFound, type TermAccess, termInput, writeTerm } from '../access';
import type { Context } from '../context';
import { announceInTerm, record } from '../record';
import { Pruning } from './prune';

export const setupInput = termInput.extend({ confirmed: z.boolean().default(false) });

export interface SetupResult {
  /** If any, nothing was changed: the edit would take these with it, and must be sent again confirmed. */
  dependents: Sentence[];
}

export interface SetupEdit {
  problem: Problem;
  /** For the audit trail. */
  action: string;
  values?: Sentence['values'];
  /** Whether professors see what it changes, in their forms or the term's name. */
  concernsProfessors?: boolean;
  afterwards?: (access: TermAccess) => Promise<void>;
}

export function newId(): string {
  return randomBytes(6).toString('hex');
}

export function itemWithId<Item extends { id: string }>(items: Item[], id: string): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw notFound();
  return item;
}

/** The list with the item changed, or added if it has no id yet. */
export function withItem<Item extends { id: string }>(
  items: Item[],
  id: string | undefined,
  make: (id: string, earlier?: Item) => Item,
): Item[] {
  if (id === undefined) return [...items, make(newId())];
  const earlier = itemWithId(items, id);
  return items.map((item) => (item === earlier ? make(id, earlier) : item));
}

/** Nothing depends on a rule, so when only rules change, those that stay need no second look. */
function validated(before: Problem, edited: Problem): { after: Problem; pruned: Sentence[] } {
  if (!differOnlyInRules(before, edited) || edited.rules.length > LIMITS.rules) {
    refuseNewInvisibleNames(before, edited);
    const { problem, dependents } = new Pruning(before, edited);
    return { after: parseProblem(problem), pruned: dependents };
  }
  const known = new Set(before.rules);
  const doubtful = edited.rules.filter((rule) => !known.has(rule) || rule.kind === noClashes.kind);
  const parsed = byId(parseProblem({ ...edited, rules: doubtful }).rules);
  const rules = edited.rules.map((rule) => parsed.get(rule.id) ?? rule);
  return { after: { ...edited, rules }, pruned: [] };
}

/** Every change to a term's set-up goes through here, so the tables always hold a valid problem. */
export async function editSetup(
  context: Context,
  { termId, confirmed }: z.infer<typeof setupInput>,
  edit: (problem: Problem, term: TermAccess['term']) => SetupEdit,
): Promise<SetupResult> {
  let dependents: Sentence[] = [];
  try {
    await writeTerm(context, termId, ['coordinator'], async (access) => {
      const { tx, term } = access;
      const before = await loadProblem(tx, term);
      const { problem, action, values, concernsProfessors, afterwards } = edit(before, term);
      const { after, pruned } = validated(before, problem);
      const draftNames = await releaseFromDrafts(tx, termId, before, after);
      const inDrafts =
        draftNames.length > 0
          ? [{ key: 'dependents.drafts', values: { names: someOf(draftNames) } }]
          : [];
      dependents = confirmed ? [] : [...pruned, ...inDrafts];
      if (dependents.length > 0) throw new TransactionRollbackError();
      if (!(await updateTerm(tx, termId, before, after))) return;
      await afterwards?.(access);
      await record(access, 'setup', action, values);
      if (concernsProfessors) await announceInTerm(access, 'terms');
    });
  } catch (error) {
    if (!(error instanceof TransactionRollbackError)) throw error;
  }
  return { dependents };
}
