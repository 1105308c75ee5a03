import { and, eq } from 'drizzle-orm';
import type { Sheets } from '@/domain/sheet';
import { EMPTY_TIMETABLE } from '@/domain/timetable';
import type { Named } from '@/domain/timetable-view';
import { consultations } from '@/server/db/schema/consultations';
import { memberships, users } from '@/server/db/schema/people';
import { professors } from '@/server/db/schema/term-contents';
import { loadProblem } from '@/server/db/term-store';
import { readTerm, type TermAccess, type TermInput } from '../access';
import { ANSWERING_ROLES } from '../answers/open-sheet';
import type { Context } from '../context';
import { openDraft } from '../drafts/open-draft';
import { findVersion, predecessorOf, type VersionInput } from '../versions/open-version';
import { type Objection, objectionsOn } from './list-objections';
import { isCoordinator } from './open-week';
import {
  consultationIn,
  currentRound,
  isOfRound,
  proposalOf,
  sheetsAtStartOf,
  sheetsOf,
} from './round';
import { isSameWeek, type Standing, standingsOn } from './standings';

export interface Voice extends Standing {
  /** Without one, they see nothing and are told nothing. */
  hasAccount: boolean;
}

export interface Say {
  /** Empty if no draft was put to the professors. */
  voices: Voice[];
  objections: Objection[];
}

export interface Overview extends Say {
  /** Those whose week in the draft is no longer the one that they are shown. */
  behind: string[];
  /** The professors of the published version, for whom a change to it may be asked. */
  published: Named[];
}

async function professorsWithAccounts({ tx, term }: TermAccess): Promise<Set<string>> {
  const rows = await tx
    .select({ id: professors.id, roles: memberships.roles })
    .from(professors)
    .innerJoin(users, eq(users.email, professors.email))
    .innerJoin(memberships, eq(memberships.userId, users.id))
    .where(and(eq(professors.termId, term.id), eq(memberships.departmentId, term.departmentId)));
  return new Set(
    rows.flatMap(({ id, roles }) =>
      roles.some((role) => ANSWERING_ROLES.includes(role)) ? id : [],
    ),
  );
}

async function sayOn(
  context: Context,
  access: TermAccess,
  round: number,
  sheets: Sheets,
  wasPut: boolean,
): Promise<Say> {
  const objections = await objectionsOn(access, sheets, round);
  if (!wasPut) return { voices: [], objections };
  const published = await sheetsAtStartOf(context, access, round);
  const withAccounts = await professorsWithAccounts(access);
  const standings = await standingsOn(access, { round, sheets, published, objections });
  return {
    voices: standings.map((one) => ({ ...one, hasAccount: withAccounts.has(one.professorId) })),
    objections,
  };
}

/** The round under way, as the professors see it. */
export function getOverview(context: Context, { termId }: TermInput): Promise<Overview> {
  return readTerm(context, termId, ['coordinator'], async (access) => {
    const round = await currentRound(access);
    const consultation = await consultationIn(access, round);
    const atStart = await sheetsAtStartOf(context, access, round);
    const published = atStart?.view.professors ?? [];
    if (!consultation) {
      const problem = await loadProblem(access.tx, access.term);
      const sheets =
        atStart ?? (await sheetsOf(context, access, { problem, timetable: EMPTY_TIMETABLE }));
      return { ...(await sayOn(context, access, round, sheets, false)), published, behind: [] };
    }
    const sheets = await sheetsOf(context, access, await proposalOf(access, consultation));
    const draft = await sheetsOf(context, access, await openDraft(access, consultation.draftId));
    return {
      ...(await sayOn(context, access, round, sheets, true)),
      published,
      behind: draft.view.professors.flatMap(({ id, name }) =>
        isSameWeek(sheets, draft, id) ? [] : name,
      ),
    };
  });
}

/** Judged against the version itself, whatever draft the professors were shown. */
export function getSayOnVersion(
  context: Context,
  { termId, versionId }: VersionInput,
): Promise<Say> {
  return readTerm(context, termId, ['coordinator', 'approver'], async (access) => {
    const version = await findVersion(access, versionId);
    const round = (await predecessorOf(access.tx, version))?.number ?? 0;
    const wasPut =
      (await access.tx.$count(consultations, isOfRound(consultations, access, round))) > 0;
    const sheets = await sheetsOf(context, access, version);
    const say = await sayOn(context, access, round, sheets, wasPut);
    if (isCoordinator(access)) return say;
    // A comment may say why someone is away, which is for coordinators and for them.
    return { ...say, objections: say.objections.map((one) => ({ ...one, comment: '' })) };
  });
}
