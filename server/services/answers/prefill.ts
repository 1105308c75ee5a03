import { and, desc, eq, lt } from 'drizzle-orm';
import { foldName } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import { answerSheets } from '@/server/db/schema/answers';
import { isLiveTerm, terms } from '@/server/db/schema/terms';
import { loadProblem, updateTerm } from '@/server/db/term-store';
import type { TermAccess } from '../access';
import { markSheet } from './open-sheet';

/** Someone may be away for a while; further back than this, answers are too old to help. */
const TERMS_LOOKED_AT = 4;

/** For each id of an earlier term, the id of the thing with the same name now. */
function matchByName(
  earlier: { id: string; name: string }[],
  now: { id: string; name: string }[],
): Map<string, string | undefined> {
  const ids = new Map(now.map(({ id, name }) => [foldName(name), id]));
  return new Map(earlier.map(({ id, name }) => [id, ids.get(foldName(name))]));
}

function answersCarriedOver(
  professor: Professor,
  earlier: Problem,
  now: Problem,
): Pick<Professor, 'preferences' | 'availability'> {
  const same = earlier.professors.find(({ email, name }) =>
    email && professor.email
      ? email === professor.email
      : foldName(name) === foldName(professor.name),
  );
  const subjects = matchByName(earlier.subjects, now.subjects);
  const days = matchByName(earlier.week.days, now.week.days);
  const periods = matchByName(earlier.week.periods, now.week.periods);
  const preferences = new Map(
    (same?.preferences ?? []).map((answer) => [subjects.get(answer.subjectId), answer]),
  );
  return {
    preferences: [...preferences].flatMap(([subjectId, answer]) =>
      subjectId ? { ...answer, subjectId } : [],
    ),
    availability: (same?.availability ?? []).flatMap((slot) => {
      const [day, period] = [days.get(slot.day), periods.get(slot.period)];
      return day && period ? { day, period, mark: slot.mark } : [];
    }),
  };
}

/** Gives each professor who has no answers yet their latest ones from the department's earlier terms. */
export async function prefillAnswers(access: TermAccess): Promise<void> {
  const { tx, term } = access;
  const before = await loadProblem(tx, term);
  const sheets = await tx.select().from(answerSheets).where(eq(answerSheets.termId, term.id));
  const started = new Set(
    sheets
      .filter(({ savedAt, submittedAt }) => savedAt ?? submittedAt)
      .map(({ professorId }) => professorId),
  );
  const professors = structuredClone(before.professors);
  const isBlank = ({ id, preferences, availability }: Professor): boolean =>
    !started.has(id) && preferences.length + availability.length === 0;
  const earlierTerms = await tx
    .select()
    .from(terms)
    .where(
      and(
        eq(terms.departmentId, term.departmentId),
        lt(terms.createdAt, term.createdAt),
        isLiveTerm,
      ),
    )
    .orderBy(desc(terms.createdAt))
    .limit(TERMS_LOOKED_AT);
  for (const earlierTerm of earlierTerms) {
    if (!professors.some(isBlank)) break;
    const earlier = await loadProblem(tx, earlierTerm);
    for (const professor of professors.filter(isBlank)) {
      Object.assign(professor, answersCarriedOver(professor, earlier, before));
      if (!isBlank(professor))
        await markSheet(access, professor.id, { prefilledFrom: earlier.name });
    }
  }
  await updateTerm(tx, term.id, before, { ...before, professors });
}
