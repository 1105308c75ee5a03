import { and, arrayOverlaps, eq, gt, isNull, like, notExists, type SQL, sql } from 'drizzle-orm';
import { dateInWords } from '@/domain/inbox';
import type { Database } from '@/server/db/database';
import { answerSheets } from '@/server/db/schema/answers';
import { inboxMessages } from '@/server/db/schema/inbox';
import { departments, memberships, users } from '@/server/db/schema/people';
import { professors } from '@/server/db/schema/term-contents';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import type { Term } from '@/server/db/term-store';
import { ANSWERING_ROLES } from '../answers/open-sheet';
import { notify, type Teller } from './notify';

const DAYS_OF_WARNING = 2;

type Step = 'opened' | 'deadline' | 'reminder' | 'closing';

const hasNotSubmitted = isNull(answerSheets.submittedAt);

function heardNothingLately(tx: Database, termId: string): SQL {
  const lately = and(
    eq(inboxMessages.userId, users.id),
    eq(inboxMessages.termId, termId),
    like(inboxMessages.event, 'collection/%'),
    gt(inboxMessages.createdAt, sql`now() - interval '1 day'`),
  );
  return notExists(tx.select().from(inboxMessages).where(lately));
}

async function readersOf(tx: Database, term: Term, step: Step): Promise<string[]> {
  const rows = await tx
    .select({ id: users.id })
    .from(professors)
    .innerJoin(users, eq(users.email, professors.email))
    .innerJoin(memberships, eq(memberships.userId, users.id))
    .leftJoin(
      answerSheets,
      and(eq(answerSheets.termId, term.id), eq(answerSheets.professorId, professors.id)),
    )
    .where(
      and(
        eq(professors.termId, term.id),
        professors.active,
        eq(memberships.departmentId, term.departmentId),
        arrayOverlaps(memberships.roles, ANSWERING_ROLES),
        step === 'opened' ? undefined : hasNotSubmitted,
        step === 'closing' ? heardNothingLately(tx, term.id) : undefined,
      ),
    );
  return rows.map(({ id }) => id);
}

/** Everyone who can answer hears that a collection is open; the rest is for those who have not. */
export async function tellOfCollection(
  teller: Teller,
  tx: Database,
  term: Term,
  step: Step,
): Promise<void> {
  const { id: termId, departmentId, deadline } = term;
  // Closing it and opening it again on one day is one event, and so is pressing Remind twice.
  const day = step === 'closing' ? '' : new Date().toISOString().slice(0, 10);
  const lastDay = deadline
    ? { key: 'news.lastDay', values: { date: dateInWords(deadline) } }
    : { key: 'news.noLastDay' };
  await notify(teller, tx, {
    departmentId,
    termId,
    to: { userIds: await readersOf(tx, term, step) },
    event: `collection/${step}/${termId}/${deadline}/${day}`,
    subject: { key: `news.collection.${step}`, values: { term: term.name } },
    details: deadline || step === 'deadline' ? [lastDay] : [],
    path: `/terms/${termId}/my-answers`,
  });
}

/** Any number of processes may do this, as often as they like: nobody is warned twice of one deadline. */
export async function warnOfClosingCollections(
  db: Database,
  mailer: Teller['mailer'],
): Promise<void> {
  const open = await db
    .select({ term: terms, timeZone: departments.timeZone })
    .from(terms)
    .innerJoin(departments, eq(departments.id, terms.departmentId))
    .where(
      and(isLiveTerm, eq(terms.collection, 'open'), sql`${terms.deadline} >= current_date - 2`),
    );
  for (const { term, timeZone } of open) {
    const today = new Date().toLocaleDateString('sv', { timeZone });
    const daysLeft = (Date.parse(term.deadline ?? '') - Date.parse(today)) / 86_400_000;
    if (daysLeft >= 0 && daysLeft <= DAYS_OF_WARNING)
      await db.transaction((tx) => tellOfCollection({ mailer, actor: null }, tx, term, 'closing'));
  }
}
