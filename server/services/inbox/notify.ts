import { eq, inArray } from 'drizzle-orm';
import { MESSAGE_PARAMETER } from '@/domain/inbox';
import type { Locale } from '@/domain/locale';
import type { Role } from '@/domain/people';
import type { Sentence } from '@/domain/sentence';
import { speaker } from '@/messages';
import type { Database } from '@/server/db/database';
import { announce } from '@/server/db/news';
import { inboxMessages } from '@/server/db/schema/inbox';
import { departments, memberships, users } from '@/server/db/schema/people';
import type { Context } from '../context';
import { type PageLetter, postLetters } from '../mail/post-letter';

export interface Notification {
  /** The readers' department. Nobody outside it is told, whatever `to` says. */
  departmentId: string;
  /** The readers' term, if it is about one. The message is out of sight while that term is deleted. */
  termId?: string;
  to: { roles: Role[] } | { emails: (string | null)[] } | { userIds: (string | null)[] };
  /** Names the event, such as `published/VERSION`. Nobody in a department is told twice of one. */
  event: string;
  /** One line, which is also the e-mail's subject. */
  subject: Sentence;
  details?: Sentence[];
  /** The page that it leads to. */
  path: string;
  /** The account that it names or quotes. Erasing that person erases the message. */
  aboutId?: string | null;
  /** Whoever caused an event knows of it, and is left out unless this is set. */
  includesActor?: boolean;
}

/** With no mailer, messages reach the inbox alone. */
export type Teller = Pick<Context, 'mailer' | 'actor'>;

interface Member {
  id: string;
  email: string;
  locale: Locale;
  wantsMail: boolean;
  roles: Role[];
  departmentId: string;
  department: string;
}

type Message = typeof inboxMessages.$inferSelect;

/** Kept, since a speaker parses each message only once. */
const SPEAKERS = { en: speaker('en'), 'pt-BR': speaker('pt-BR') };

/** Held, so that nobody is erased between being chosen and being told. */
function membersOf(tx: Database, departmentIds: string[]): Promise<Member[]> {
  const { id, email, locale, wantsMail } = users;
  const { roles, departmentId } = memberships;
  return tx
    .select({ id, email, locale, wantsMail, roles, departmentId, department: departments.name })
    .from(memberships)
    .innerJoin(users, eq(id, memberships.userId))
    .innerJoin(departments, eq(departments.id, departmentId))
    .where(inArray(departmentId, departmentIds))
    .orderBy(id)
    .for('key share', { of: users });
}

function isReader(member: Member, { departmentId, to }: Notification): boolean {
  if (member.departmentId !== departmentId) return false;
  if ('roles' in to) return to.roles.some((role) => member.roles.includes(role));
  return 'emails' in to ? to.emails.includes(member.email) : to.userIds.includes(member.id);
}

function letterOf(message: Message, { email, locale, department }: Member): PageLetter {
  const { id: messageId, userId, departmentId } = message;
  const say = SPEAKERS[locale];
  const path = `${message.path}${message.path.includes('?') ? '&' : '?'}${MESSAGE_PARAMETER}=${messageId}`;
  const details = message.details.map((detail) => `\n- ${say(detail)}`).join('');
  const values = { department, subject: say(message.subject), details: details && `\n${details}` };
  return { kind: 'news', messageId, departmentId, userId, email, locale, values, path };
}

/** Puts messages in people's inboxes, and mails them, when and only if the transaction commits. */
export async function notify(
  { mailer, actor }: Teller,
  tx: Database,
  ...notifications: Notification[]
): Promise<void> {
  if (notifications.length === 0) return;
  const members = await membersOf(tx, [...new Set(notifications.map((one) => one.departmentId))]);
  const rows = notifications.flatMap((notification) => {
    const { to, includesActor, details = [], ...message } = notification;
    return members
      .filter((member) => isReader(member, notification))
      .filter(({ id }) => includesActor === true || id !== actor?.id)
      .map(({ id }) => ({ ...message, details, userId: id }));
  });
  if (rows.length === 0) return;
  const told = await tx.insert(inboxMessages).values(rows).onConflictDoNothing().returning();
  await announce(tx, ...told.map(({ userId }) => ({ topic: 'inbox' as const, userId })));
  if (!mailer) return;
  const letters = told.flatMap((message) =>
    members
      .filter(
        ({ id, departmentId }) => id === message.userId && departmentId === message.departmentId,
      )
      .filter(({ wantsMail }) => wantsMail)
      .map((member) => letterOf(message, member)),
  );
  await postLetters(tx, letters);
}
