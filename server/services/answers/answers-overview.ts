import { and, eq, gt, sql } from 'drizzle-orm';
import type { AnswerStatus } from '@/domain/answers';
import type { Locale } from '@/domain/locale';
import type { Professor } from '@/domain/professor';
import { answerSheets } from '@/server/db/schema/answers';
import { links, memberships, users } from '@/server/db/schema/people';
import { loadProblem } from '@/server/db/term-store';
import { readTerm, type TermAccess, type TermInput } from '../access';
import type { Context } from '../context';
import { type FormSubject, formSubjects } from './form-subjects';
import { ANSWERING_ROLES, statusOf } from './open-sheet';

export interface Respondent extends Pick<Professor, 'id' | 'name' | 'email' | 'preferences'> {
  account: 'no-email' | 'not-invited' | 'invited' | 'member';
  locale?: Locale;
  status: AnswerStatus;
  note: string;
  enteredBy: string | null;
  remindedAt: Date | null;
}

export interface AnswersOverview {
  respondents: Respondent[];
  subjects: FormSubject[];
}

export async function overviewOf(
  { tx, term }: TermAccess,
  locale: Locale,
): Promise<AnswersOverview> {
  const problem = await loadProblem(tx, term);
  const sheets = await tx.select().from(answerSheets).where(eq(answerSheets.termId, term.id));
  const members = await tx
    .select()
    .from(memberships)
    .innerJoin(users, eq(users.id, memberships.userId))
    .where(eq(memberships.departmentId, term.departmentId));
  const invitations = await tx
    .select()
    .from(links)
    .where(and(eq(links.departmentId, term.departmentId), gt(links.expiresAt, sql`now()`)));
  const respondents = problem.professors
    .filter(({ active }) => active)
    .map(({ id, name, email, preferences }): Respondent => {
      const sheet = sheets.find(({ professorId }) => professorId === id);
      const member = members.find(
        (row) =>
          row.users.email === email &&
          row.memberships.roles.some((role) => ANSWERING_ROLES.includes(role)),
      );
      const isInvited = invitations.some(
        (link) => link.email === email && link.roles.some((role) => ANSWERING_ROLES.includes(role)),
      );
      return {
        id,
        name,
        email,
        preferences,
        account:
          email === null ? 'no-email' : member ? 'member' : isInvited ? 'invited' : 'not-invited',
        locale: member?.users.locale,
        status: statusOf(sheet),
        note: sheet?.note ?? '',
        enteredBy: sheet?.enteredBy ?? null,
        remindedAt: sheet?.remindedAt ?? null,
      };
    });
  return { respondents, subjects: formSubjects(problem, locale) };
}

export function answersOverview(context: Context, { termId }: TermInput): Promise<AnswersOverview> {
  return readTerm(context, termId, ['coordinator'], (access) => overviewOf(access, context.locale));
}
