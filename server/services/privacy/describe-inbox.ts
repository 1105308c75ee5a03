import { eq } from 'drizzle-orm';
import type { Sentence } from '@/domain/sentence';
import type { Database } from '@/server/db/database';
import { inboxMessages } from '@/server/db/schema/inbox';
import { departments } from '@/server/db/schema/people';

/** What someone was told, and what others were told of them. */
export async function describeInbox(
  tx: Database,
  userId: string,
  say: (sentence: Sentence) => string,
): Promise<object> {
  const { subject, details, createdAt: at, readAt } = inboxMessages;
  const department = departments.name;
  const inDepartment = eq(departments.id, inboxMessages.departmentId);
  const received = await tx
    .select({ department, subject, details, at, readAt })
    .from(inboxMessages)
    .innerJoin(departments, inDepartment)
    .where(eq(inboxMessages.userId, userId))
    .orderBy(inboxMessages.id);
  const about = await tx
    .selectDistinct({ department, subject, at })
    .from(inboxMessages)
    .innerJoin(departments, inDepartment)
    .where(eq(inboxMessages.aboutId, userId))
    .orderBy(at);
  return {
    inbox: received.map((row) => ({
      ...row,
      subject: say(row.subject),
      details: row.details.map(say),
    })),
    messagesAboutThem: about.map((row) => ({ ...row, subject: say(row.subject) })),
  };
}
