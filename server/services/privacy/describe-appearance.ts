import { isDeepStrictEqual } from 'node:util';
import { and, eq, inArray } from 'drizzle-orm';
import { byId, namesOf } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import type { Professor } from '@/domain/professor';
import type { Sentence } from '@/domain/sentence';
import { titleOf } from '@/domain/sheet';
import type { Slot, Week } from '@/domain/week';
import type { Database } from '@/server/db/database';
import { answerSheets } from '@/server/db/schema/answers';
import { deletions } from '@/server/db/schema/deletions';
import { loadProblem } from '@/server/db/term-store';
import { ruleDescriber } from '@/server/solver/rules/describe-rule';
import { publicViewOf } from '@/server/solver/problem/view';
import { describeSay } from '../consultation/personal-data';
import { latestPublished } from '../versions/open-version';
import { namesAnyOf } from './erase-answers';
import type { Appearance } from './find-person';
import { storedRulesNaming, storedStatesOf } from './stored-copies';

type Say = (sentence: Sentence) => string;

function nameIn(items: { id: string; name: string }[], id: string): string {
  return items.find((item) => item.id === id)?.name ?? id;
}

function slotIn({ days, periods }: Week, { day, period }: Slot): object {
  return { day: nameIn(days, day), period: nameIn(periods, period) };
}

function describeProfessor(
  professor: Professor,
  { subjects, week, contracts }: Problem,
  say: Say,
): object {
  const { name, email, active, note, preferences, availability } = professor;
  const { contractId, leastHours, mostHours, reductions, shifts, previousSubjectIds } = professor;
  return {
    name,
    email,
    active,
    coordinatorsNote: note,
    contract: contractId && nameIn(contracts, contractId),
    leastHours,
    mostHours,
    reductions,
    shifts: shifts.map((shift) => say({ key: `shifts.${shift}` })),
    previousSubjects: previousSubjectIds.map((id) => nameIn(subjects, id)),
    preferences: preferences.map(({ subjectId, level, lab }) => ({
      subject: nameIn(subjects, subjectId),
      level: say({ key: `levels.${level}` }),
      laboratory: say({ key: `labNeeds.${lab}` }),
    })),
    availability: availability.map((slot) => ({
      ...slotIn(week, slot),
      mark: say({ key: `marks.${slot.mark}` }),
    })),
  };
}

/** A rule that names colleagues too is read back as if about this person alone, and without its note. */
function describeRules(problem: Problem, professorIds: string[], say: Say): object[] {
  const describe = ruleDescriber(problem);
  return problem.rules
    .filter((rule) => namesAnyOf(rule, professorIds))
    .map((rule) => {
      const ids = professorIds.filter((id) => rule.scope.ids.includes(id));
      return {
        rule: say(describe({ ...rule, scope: { of: 'professors', ids } })),
        tier: say({ key: `tiers.${rule.tier}` }),
        enabled: rule.enabled,
        note: ids.length === rule.scope.ids.length ? rule.note : undefined,
      };
    });
}

async function describeTeaching(
  tx: Database,
  { term, professorIds }: Appearance,
): Promise<object[]> {
  const version = await latestPublished(tx, term.id);
  if (!version) return [];
  const { lessons, week, rooms } = publicViewOf(version.problem, version.timetable);
  const roomsById = byId(rooms);
  return lessons
    .filter((lesson) => lesson.professorIds.some((id) => professorIds.includes(id)))
    .map((lesson) => ({
      class: titleOf(lesson),
      ...(lesson.start && slotIn(week, lesson.start)),
      periods: lesson.duration,
      room: roomsById.get(lesson.roomId ?? '')?.name,
      laboratory: lesson.lab,
    }));
}

/** What a term holds about a professor, with names in place of ids. */
export async function describeAppearance(
  tx: Database,
  appearance: Appearance,
  say: Say,
): Promise<object> {
  const { term, professorIds, isTheirs } = appearance;
  const problem = await loadProblem(tx, term);
  const current = problem.professors.find(isTheirs);
  const { note, prefilledFrom, enteredBy, savedAt, submittedAt, remindedAt } = answerSheets;
  const forms = await tx
    .select({ note, prefilledFrom, enteredBy, savedAt, submittedAt, remindedAt })
    .from(answerSheets)
    .where(and(eq(answerSheets.termId, term.id), inArray(answerSheets.professorId, professorIds)));
  const earlier = (await storedStatesOf(tx, term.id, professorIds)).filter(
    (stored) => isTheirs(stored) && !isDeepStrictEqual(stored, current),
  );
  const earlierRules = (await storedRulesNaming(tx, term.id, professorIds)).filter(
    (stored) => !problem.rules.some((rule) => isDeepStrictEqual(rule, stored)),
  );
  const deletedForms = (
    await tx
      .select({ remains: deletions.remains })
      .from(deletions)
      .where(eq(deletions.termId, term.id))
  )
    .flatMap(({ remains }) => remains?.answerSheets ?? [])
    .filter(({ professorId }) => professorIds.some((id) => id === professorId))
    .map(({ termId, professorId, ...form }) => form);
  const classNames = namesOf(problem).classes;
  const fixedClassIds = new Set(
    problem.lessons
      .filter(({ fixedProfessorIds }) => fixedProfessorIds.some((id) => professorIds.includes(id)))
      .map(({ classId }) => classId),
  );
  return {
    term: term.name,
    professor: current ? describeProfessor(current, problem, say) : null,
    form: forms.at(0) ?? deletedForms.at(0) ?? null,
    rules: describeRules(problem, professorIds, say),
    fixedClasses: [...fixedClassIds].map((id) => classNames.get(id)),
    publishedLessons: await describeTeaching(tx, appearance),
    ...(await describeSay(tx, appearance, say)),
    earlierCopies: {
      professor: earlier.map((stored) => describeProfessor(stored, problem, say)),
      rules: describeRules(
        { ...problem, professors: [...earlier, ...problem.professors], rules: earlierRules },
        professorIds,
        say,
      ),
    },
  };
}
