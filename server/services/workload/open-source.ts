import { z } from 'zod';
import type { Role } from '@/domain/people';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Timetable } from '@/domain/timetable';
import { runs } from '@/server/db/schema/runs';
import { found, type TermAccess, termInput } from '../access';
import { openDraft } from '../drafts/open-draft';
import { isRun, problemOfRun } from '../runs/get-run';
import {
  findVersion,
  latestPublished,
  predecessorOf,
  type Version,
} from '../versions/open-version';

export const workloadInput = termInput.extend({
  source: z.object({ from: z.enum(['run', 'draft', 'version']), id: z.uuid() }),
});
export type WorkloadInput = z.infer<typeof workloadInput>;

export interface OpenSource {
  problem: Problem;
  timetable: Timetable;
  label: Sentence | string;
  /** The published version that it would replace, or did. */
  earlier: Version | undefined;
}

/** Those who see the timetable's score, and so its professors' answers. */
export function rolesFor({ source }: WorkloadInput): Role[] {
  return source.from === 'version' ? ['coordinator', 'approver'] : ['coordinator'];
}

export async function openSource(
  access: TermAccess,
  { source: { from, id } }: WorkloadInput,
): Promise<OpenSource> {
  const { tx, term } = access;
  if (from === 'version') {
    const version = await findVersion(access, id);
    const { problem, timetable, number, name } = version;
    const label = number === null ? name : { key: 'published.version', values: { number } };
    return { problem, timetable, label, earlier: await predecessorOf(tx, version) };
  }
  const earlier = await latestPublished(tx, term.id);
  if (from === 'draft') {
    const { problem, timetable, draft } = await openDraft(access, id);
    const label = { key: 'exports.draft', values: { name: draft.name } };
    return { problem, timetable, label, earlier };
  }
  const { timetable, number } = found(
    await tx
      .select({ timetable: runs.timetable, number: runs.number })
      .from(runs)
      .where(isRun({ termId: term.id, runId: id })),
  );
  if (!timetable) throw badInput('refusals.runHasNoTimetable');
  const label = { key: 'runs.numbered', values: { number: number ?? 0 } };
  return { problem: await problemOfRun(access, id), timetable, label, earlier };
}
