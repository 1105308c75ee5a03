import { eq } from 'drizzle-orm';
import type { Change } from '@/domain/changes';
import { ownChangesBetween, ownWeekOf, weekKeyOf } from '@/domain/own-week';
import type { Sheets } from '@/domain/sheet';
import { agreements } from '@/server/db/schema/consultations';
import { users } from '@/server/db/schema/people';
import type { TermAccess } from '../access';
import type { Objection } from './list-objections';
import { isOfRound } from './round';

/**
 * "Changed" agreed to a week that is no longer theirs. "Replied" had their objections answered and has
 * not agreed since. "Untouched" has the week that is already published, and is not waited for.
 */
export type Stance = 'agreed' | 'objected' | 'changed' | 'replied' | 'untouched' | 'silent';

export interface Standing {
  professorId: string;
  name: string;
  stance: Stance;
  agreedAt: Date | null;
  /** The coordinator who recorded the agreement in their place. */
  enteredBy: string | null;
  /** Since they agreed. */
  changes: Change[];
}

interface Scene {
  round: number;
  sheets: Sheets;
  published: Sheets | undefined;
  objections: Objection[];
}

export function isSameWeek(first: Sheets, second: Sheets, professorId: string): boolean {
  return weekKeyOf(ownWeekOf(first, professorId)) === weekKeyOf(ownWeekOf(second, professorId));
}

/** Where each professor stands on the week that a timetable gives them. */
export async function standingsOn(
  access: TermAccess,
  { round, sheets, published, objections }: Scene,
  professors = sheets.view.professors,
): Promise<Standing[]> {
  const { professorId, week, at } = agreements;
  const rows = await access.tx
    .select({ professorId, week, at, enteredBy: users.name })
    .from(agreements)
    .leftJoin(users, eq(users.id, agreements.enteredById))
    .where(isOfRound(agreements, access, round));
  const agreed = new Map(rows.map((row) => [row.professorId, row]));
  return professors.map(({ id, name }) => {
    const agreement = agreed.get(id);
    const own = ownWeekOf(sheets, id);
    const theirs = objections.filter(
      (one) => one.professorId === id && one.occasion === 'proposal',
    );
    const stanceOf = (): Stance => {
      if (theirs.some(({ state }) => state === 'open')) return 'objected';
      if (agreement) return weekKeyOf(agreement.week) === weekKeyOf(own) ? 'agreed' : 'changed';
      if (theirs.length > 0) return 'replied';
      return published && isSameWeek(published, sheets, id) ? 'untouched' : 'silent';
    };
    const stance = stanceOf();
    return {
      professorId: id,
      name,
      stance,
      agreedAt: agreement?.at ?? null,
      enteredBy: agreement?.enteredBy ?? null,
      changes: agreement && stance === 'changed' ? ownChangesBetween(agreement.week, own) : [],
    };
  });
}
