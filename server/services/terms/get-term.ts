import { eq, max } from 'drizzle-orm';
import type { CollectionState } from '@/domain/answers';
import { ROLES } from '@/domain/people';
import type { Unhonoured } from '@/domain/unhonoured';
import { versions } from '@/server/db/schema/versions';
import { readTerm, type TermInput } from '../access';
import { collectionOf, ownProfessor, sheetOf, statusOf } from '../answers/open-sheet';
import type { Context } from '../context';
import { summaryOf, type TermSummary } from './list-terms';

export interface TermHeading extends TermSummary {
  collection: CollectionState;
  deadline: string | null;
  isPublic: boolean;
  unhonoured: Unhonoured[];
  /** The caller's own place among the term's professors. */
  professorId: string | null;
  /** Whether that professor has submitted their answers. */
  hasSubmitted: boolean;
  publishedNumber: number | null;
}

export function getTerm(context: Context, { termId }: TermInput): Promise<TermHeading> {
  return readTerm(context, termId, [...ROLES], async (access) => {
    const { tx, term } = access;
    const [{ publishedNumber }] = await tx
      .select({ publishedNumber: max(versions.number) })
      .from(versions)
      .where(eq(versions.termId, termId));
    const professorId = (await ownProfessor(access))?.id ?? null;
    return {
      ...summaryOf(term),
      collection: await collectionOf(access),
      deadline: term.deadline,
      isPublic: term.isPublic,
      unhonoured: term.unhonoured,
      professorId,
      hasSubmitted:
        professorId !== null && statusOf(await sheetOf(access, professorId)) === 'submitted',
      publishedNumber,
    };
  });
}
