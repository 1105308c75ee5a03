import { and, eq, inArray, sql } from 'drizzle-orm';
import { byId } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { type Professor, professorSchema, UNANSWERED_LEVEL } from '@/domain/professor';
import type { Rule } from '@/domain/rule';
import type { Timetable } from '@/domain/timetable';
import type { Database } from '@/server/db/database';
import { answerSheets } from '@/server/db/schema/answers';
import { deletions } from '@/server/db/schema/deletions';
import { runs } from '@/server/db/schema/runs';
import { terms } from '@/server/db/schema/terms';
import { versions } from '@/server/db/schema/versions';
import { loadProblem, updateTerm } from '@/server/db/term-store';
import { eraseSay } from '../consultation/personal-data';
import { announceInTerm } from '../record';
import type { Appearance } from './find-person';
import { rewriteCopy, storedRulesNaming } from './stored-copies';

/** A reduction's hours bear on the score, and its name says why: "Sick leave". */
const ERASED_NAME = '—';

export function namesAnyOf({ scope: { of, ids } }: Rule, professorIds: string[]): boolean {
  return of === 'professors' && ids !== 'all' && ids.some((id) => professorIds.includes(id));
}

interface Target extends Appearance {
  email: string;
  /** The rules that name them in the term's stored copies. */
  formerRules: Rule[];
}

type LabSubjects = (professor: Professor) => Set<string>;

/** The subjects for which a professor's answer may be what put a lesson in the laboratory. */
function labSubjectsOf(problem: Problem, { placements }: Timetable): LabSubjects {
  const [lessons, classes] = [byId(problem.lessons), byId(problem.classes)];
  return ({ id }) =>
    new Set(
      placements.flatMap(({ lessonId, professorId, lab }) => {
        const lesson = lessons.get(lessonId);
        const isAsked =
          problem.labDemand === 'any-professor' ||
          professorId === id ||
          lesson?.fixedProfessorIds.includes(id);
        return lab && lesson && isAsked ? (classes.get(lesson.classId)?.subjectId ?? []) : [];
      }),
    );
}

/** The name stays, since lessons are theirs; and the rules stay, without the words that say why. */
function withoutPerson<Part extends Partial<Problem>>(
  part: Part,
  { email, isTheirs, professorIds, formerRules }: Target,
  labSubjects: LabSubjects = (): Set<string> => new Set(),
): Part {
  const blank = (professor: Professor): Professor => {
    if (!isTheirs(professor))
      return professor.email === email ? { ...professor, email: null } : professor;
    const kept = labSubjects(professor);
    const preferences = professor.preferences
      .filter(({ subjectId, lab }) => lab !== 'no' && kept.has(subjectId))
      .map((answer) => ({ ...answer, level: UNANSWERED_LEVEL }));
    // A copy from before there were reductions lacks the field.
    const reductions = professorSchema.shape.reductions
      .parse(professor.reductions)
      .map(({ hours }) => ({ name: ERASED_NAME, hours }));
    return { ...professor, email: null, note: '', availability: [], preferences, reductions };
  };
  const unexplained = (rule: Rule): Rule => {
    // A rule that has stopped naming them may still have the words from when it did.
    const theirs = namesAnyOf(rule, professorIds)
      ? [rule]
      : formerRules.filter(({ id }) => id === rule.id);
    const hasTheirLabel = theirs.some(
      ({ params }) => params.label && params.label === rule.params.label,
    );
    return {
      ...rule,
      note: theirs.some(({ note }) => note === rule.note) ? '' : rule.note,
      params: hasTheirLabel ? { ...rule.params, label: '' } : rule.params,
    };
  };
  return {
    ...part,
    ...(part.professors && { professors: part.professors.map(blank) }),
    ...(part.rules && { rules: part.rules.map(unexplained) }),
  };
}

async function eraseFromRuns(tx: Database, target: Target): Promise<void> {
  for (const { id } of await tx
    .select({ id: runs.id })
    .from(runs)
    .where(eq(runs.termId, target.term.id)))
    await rewriteCopy(tx, runs, id, target, (part) => withoutPerson(part, target));
}

/** A lesson is in the laboratory because of an answer, so a version keeps that much of it. */
async function eraseFromVersions(tx: Database, target: Target): Promise<void> {
  const stored = await tx
    .select({ id: versions.id, timetable: versions.timetable, before: versions.erasedProfessorIds })
    .from(versions)
    .where(eq(versions.termId, target.term.id));
  for (const { id, timetable, before } of stored) {
    const { professors } = await rewriteCopy(tx, versions, id, target, (part) =>
      withoutPerson(part, target, labSubjectsOf(part, timetable)),
    );
    const erased = professors.filter(target.isTheirs).map((own) => own.id);
    const erasedProfessorIds = [...new Set([...before, ...erased])];
    await tx.update(versions).set({ erasedProfessorIds }).where(eq(versions.id, id));
  }
}

/** What is brought back afterwards comes without them. */
async function eraseFromDeletions(tx: Database, target: Target): Promise<void> {
  const isOthers = ({ professorId }: { professorId?: unknown }): boolean =>
    !target.professorIds.some((id) => id === professorId);
  for (const { id, remains } of await tx
    .select()
    .from(deletions)
    .where(eq(deletions.termId, target.term.id))) {
    if (!remains) continue;
    const setup = {
      before: withoutPerson(remains.setup.before, target),
      after: withoutPerson(remains.setup.after, target),
    };
    await tx
      .update(deletions)
      .set({ remains: { ...remains, setup, answerSheets: remains.answerSheets.filter(isOthers) } })
      .where(eq(deletions.id, id));
  }
}

/** From a term and every stored copy of it. The caller holds the term's row. */
export async function eraseAnswers(
  tx: Database,
  email: string,
  appearance: Appearance,
): Promise<void> {
  const { term, professorIds } = appearance;
  const formerRules = await storedRulesNaming(tx, term.id, professorIds);
  const target = { ...appearance, email, formerRules };
  const whole = await loadProblem(tx, term);
  // Only rows that differ are written, so colleagues' answers need not be compared.
  const professors = whole.professors.map((professor) =>
    target.isTheirs(professor) ? professor : { ...professor, preferences: [], availability: [] },
  );
  const problem = { ...whole, professors };
  await updateTerm(tx, term.id, problem, withoutPerson(problem, target));
  await tx
    .delete(answerSheets)
    .where(and(eq(answerSheets.termId, term.id), inArray(answerSheets.professorId, professorIds)));
  await eraseSay(tx, appearance);
  await eraseFromRuns(tx, target);
  await eraseFromVersions(tx, target);
  await eraseFromDeletions(tx, target);
  // Even if only copies changed: what any process remembers of them goes by this number.
  await tx
    .update(terms)
    .set({ revision: sql`${terms.revision} + 1` })
    .where(eq(terms.id, term.id));
  await announceInTerm({ tx, term }, 'terms');
}
