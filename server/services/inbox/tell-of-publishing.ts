import { eq } from 'drizzle-orm';
import { type Edition, personalChanges } from '@/domain/personal-changes';
import { professors } from '@/server/db/schema/term-contents';
import type { TermAccess } from '../access';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { latestPublished, type Version } from '../versions/open-version';
import { type Notification, notify } from './notify';

/** Tells each professor what a version changes for them, and the coordinators that it is out. */
export async function tellOfPublishing(
  context: Context,
  { tx, term }: TermAccess,
  version: Version & { number: number },
): Promise<void> {
  const editionOf = async (one: Version): Promise<Edition> => ({
    startsOn: one.problem.startsOn,
    endsOn: one.problem.endsOn,
    view: await reckon(context, term, 'view', one),
    workload: (await reckon(context, term, 'workload', one)).workload,
  });
  const earlier = await latestPublished(tx, term.id, version.number - 1);
  const changes = await personalChanges(
    earlier && (await editionOf(earlier)),
    await editionOf(version),
  );
  const listed = await tx
    .select({ id: professors.id, email: professors.email })
    .from(professors)
    .where(eq(professors.termId, term.id));
  // Today's address wins. Someone who has been taken off the list has only the earlier one.
  const addresses = new Map(
    [...(earlier?.problem.professors ?? []), ...listed].map(({ id, email }) => [id, email]),
  );
  const values = { term: term.name, number: version.number };
  const about = {
    departmentId: term.departmentId,
    termId: term.id,
    event: `published/${version.id}`,
    path: `/terms/${term.id}/timetable`,
  };
  const personal = [...changes].map(([id, details]): Notification => ({
    ...about,
    to: { emails: [addresses.get(id) ?? null] },
    subject: { key: earlier ? 'news.changedForYou' : 'news.firstPublished', values },
    details,
    includesActor: true,
  }));
  // Last, so that a coordinator who teaches gets the personal message alone.
  await notify(context, tx, ...personal, {
    ...about,
    to: { roles: ['coordinator'] },
    subject: { key: 'news.published', values },
  });
}
