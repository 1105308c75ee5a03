import { and, count, desc, eq, isNotNull } from 'drizzle-orm';
import type { CollectionState } from '@/domain/answers';
import type { RunStatus } from '@/domain/run';
import type { Score } from '@/domain/score';
import type { VersionStatus } from '@/domain/version';
import { answerSheets } from '@/server/db/schema/answers';
import { drafts, isLiveDraft } from '@/server/db/schema/drafts';
import { runs } from '@/server/db/schema/runs';
import { professors } from '@/server/db/schema/term-contents';
import { versions } from '@/server/db/schema/versions';
import { loadProblem } from '@/server/db/term-store';
import { readTerm, type TermInput } from '../access';
import { collectionOf } from '../answers/open-sheet';
import type { Context } from '../context';
import { isOrdinaryRunOf } from '../runs/list-runs';

/** The facts behind the coordinator's checklist. */
export interface TermProgress {
  counts: Record<'subjects' | 'professors' | 'studentSets' | 'classes' | 'rules', number>;
  collection: CollectionState;
  submitted: number;
  /** Professors with answers from anywhere: the form, a file or an earlier term. */
  withAnswers: number;
  run?: { id: string; number: number | null; status: RunStatus; score: Score | null };
  draft?: { id: string; name: string };
  version?: { id: string; status: VersionStatus; number: number | null };
}

export function termProgress(context: Context, { termId }: TermInput): Promise<TermProgress> {
  return readTerm(context, termId, ['coordinator'], async (access) => {
    const { tx, term } = access;
    const problem = await loadProblem(tx, term);
    const active = problem.professors.filter((professor) => professor.active);
    const [{ submitted }] = await tx
      .select({ submitted: count() })
      .from(answerSheets)
      .innerJoin(
        professors,
        and(
          eq(professors.termId, answerSheets.termId),
          eq(professors.id, answerSheets.professorId),
        ),
      )
      .where(
        and(
          eq(answerSheets.termId, termId),
          isNotNull(answerSheets.submittedAt),
          professors.active,
        ),
      );
    const run = await tx
      .select({ id: runs.id, number: runs.number, status: runs.status, score: runs.score })
      .from(runs)
      .where(isOrdinaryRunOf(termId))
      .orderBy(desc(runs.number))
      .limit(1);
    const draft = await tx
      .select({ id: drafts.id, name: drafts.name })
      .from(drafts)
      .where(and(eq(drafts.termId, termId), isLiveDraft))
      .orderBy(desc(drafts.updatedAt))
      .limit(1);
    const version = await tx
      .select({ id: versions.id, status: versions.status, number: versions.number })
      .from(versions)
      .where(eq(versions.termId, termId))
      .orderBy(desc(versions.submittedAt))
      .limit(1);
    return {
      counts: {
        subjects: problem.subjects.length,
        professors: active.length,
        studentSets: problem.studentSets.length,
        classes: problem.classes.length,
        rules: problem.rules.length,
      },
      collection: await collectionOf(access),
      submitted,
      withAnswers: active.filter(({ preferences }) => preferences.length > 0).length,
      run: run.at(0),
      draft: draft.at(0),
      version: version.at(0),
    };
  });
}
