import { count, eq, max } from 'drizzle-orm';
import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { calendarLinks } from '@/server/db/schema/calendar-links';
import { deletions } from '@/server/db/schema/deletions';
import { fieldAuthors } from '@/server/db/schema/field-authors';
import { outbox } from '@/server/db/schema/outbox';
import { departments, identities, memberships, sessions } from '@/server/db/schema/people';
import { signatories } from '@/server/db/schema/second-person';
import { terms } from '@/server/db/schema/terms';
import { reviews, versions } from '@/server/db/schema/versions';
import type { User } from '../accounts/users';
import { describeInbox } from './describe-inbox';
import { sentenceWithoutPrivateLabels } from './private-labels';

/** An account and what hangs on it. Nothing here would let a reader sign in, or open a link. */
export async function describeAccount(
  tx: Database,
  user: User,
  say: (sentence: Sentence) => string,
): Promise<object> {
  const { id, name, email, provenBy, locale, isAdmin, createdAt, passwordHash } = user;
  const department = departments.name;
  const term = terms.name;
  const deleted = await tx
    .select({ term, what: deletions.name, at: deletions.deletedAt })
    .from(deletions)
    .innerJoin(terms, eq(terms.id, deletions.termId))
    .where(eq(deletions.userId, id));
  const sent = await tx
    .select({ kind: outbox.kind, at: outbox.createdAt })
    .from(outbox)
    .where(eq(outbox.senderId, id));
  const [fieldsLatelySaved] = await tx
    .select({ count: count(), lastAt: max(fieldAuthors.savedAt) })
    .from(fieldAuthors)
    .where(eq(fieldAuthors.userId, id));
  return {
    account: {
      name,
      email,
      addressProvenBy: provenBy,
      language: locale,
      wantsMail: user.wantsMail,
      isAdministrator: isAdmin,
      hasPassword: passwordHash !== null,
      createdAt,
    },
    institutionSignIns: await tx
      .select({ issuer: identities.issuer, subject: identities.subject })
      .from(identities)
      .where(eq(identities.userId, id)),
    sessions: await tx
      .select({ signedInAt: sessions.createdAt })
      .from(sessions)
      .where(eq(sessions.userId, id)),
    memberships: await tx
      .select({ department, roles: memberships.roles })
      .from(memberships)
      .innerJoin(departments, eq(departments.id, memberships.departmentId))
      .where(eq(memberships.userId, id)),
    signatoryOf: await tx
      .select({ department, isConfirmed: signatories.isConfirmed })
      .from(signatories)
      .innerJoin(departments, eq(departments.id, signatories.departmentId))
      .where(eq(signatories.userId, id)),
    calendarLinks: await tx
      .select({ term, whose: calendarLinks.whose, createdAt: calendarLinks.createdAt })
      .from(calendarLinks)
      .innerJoin(terms, eq(terms.id, calendarLinks.termId))
      .where(eq(calendarLinks.userId, id)),
    submissions: await tx
      .select({ term, version: versions.name, note: versions.note, at: versions.submittedAt })
      .from(versions)
      .innerJoin(terms, eq(terms.id, versions.termId))
      .where(eq(versions.submittedById, id)),
    reviews: await tx
      .select({
        term,
        version: versions.name,
        decision: reviews.decision,
        comment: reviews.comment,
        at: reviews.at,
      })
      .from(reviews)
      .innerJoin(versions, eq(versions.id, reviews.versionId))
      .innerJoin(terms, eq(terms.id, versions.termId))
      .where(eq(reviews.userId, id)),
    deletions: deleted.map((row) => ({
      ...row,
      what: say(sentenceWithoutPrivateLabels(row.what)),
    })),
    mailInTheirName: sent.map(({ kind, at }) => ({ what: say({ key: `mail.${kind}.title` }), at })),
    fieldsLatelySaved,
    ...(await describeInbox(tx, id, say)),
  };
}
