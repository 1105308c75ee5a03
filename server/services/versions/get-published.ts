import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { type Change, changesBetween } from '@/domain/changes';
import { ROLES } from '@/domain/people';
import type { TimetableView } from '@/domain/timetable-view';
import type { Database } from '@/server/db/database';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import { publicViewOf } from '@/server/solver/problem/view';
import { found, notFound, readTerm, termInput } from '../access';
import type { Context } from '../context';
import { departmentWithId } from '../departments/department-settings';
import { findPublished, latestPublished, type Version } from './open-version';

/** With no number, the latest. */
export const publishedInput = termInput.extend({ number: z.int32().min(1).optional() });
type Input = z.infer<typeof publishedInput>;

export interface Published {
  termName: string;
  number: number;
  latestNumber: number;
  publishedAt: Date;
  view: TimetableView;
  /** Since the version before; null for the first. */
  changes: Change[] | null;
}

/** How it was approved is the department's own business, and not on the public page. */
type ForMembers = Published & { selfApproved: boolean };

type Drawing = Pick<Published, 'view' | 'changes'>;

/** Drawn once for as long as the store keeps the version: anyone may ask for a public page. */
const drawn = new WeakMap<Version['timetable'], Drawing>();

function draw({ problem, timetable }: Version, earlier: Version | undefined): Drawing {
  const view = publicViewOf(problem, timetable);
  const before = earlier && publicViewOf(earlier.problem, earlier.timetable);
  return { view, changes: before ? changesBetween(before, view) : null };
}

async function drawingOf(tx: Database, version: Version): Promise<Drawing> {
  const { termId, number, timetable } = version;
  const earlier = drawn.has(timetable)
    ? undefined
    : await latestPublished(tx, termId, (number ?? 0) - 1);
  const drawing = drawn.get(timetable) ?? draw(version, earlier);
  drawn.set(timetable, drawing);
  return drawing;
}

async function loadPublished(tx: Database, { termId, number }: Input): Promise<ForMembers> {
  const latest = await findPublished(tx, termId);
  const version = number === undefined ? latest : await findPublished(tx, termId, number);
  if (!latest.number || !version.number || !version.publishedAt) throw notFound();
  return {
    termName: version.problem.name,
    number: version.number,
    latestNumber: latest.number,
    publishedAt: version.publishedAt,
    selfApproved: version.selfApproved,
    ...(await drawingOf(tx, version)),
  };
}

export function getPublished(context: Context, input: Input): Promise<ForMembers> {
  return readTerm(context, input.termId, [...ROLES], ({ tx }) => loadPublished(tx, input));
}

export async function publicTerm(db: Database, termId: string): Promise<Term> {
  return found(
    await db
      .select()
      .from(terms)
      .where(and(eq(terms.id, termId), terms.isPublic, isLiveTerm)),
  );
}

export async function getPublic(
  { db }: Context,
  input: Input,
): Promise<Published & { departmentName: string }> {
  const { departmentId } = await publicTerm(db, input.termId);
  const { selfApproved, ...published } = await loadPublished(db, input);
  return {
    ...published,
    departmentName: (await departmentWithId(db, departmentId)).name,
  };
}
