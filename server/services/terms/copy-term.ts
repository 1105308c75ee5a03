import { and, eq, isNotNull } from 'drizzle-orm';
import { z } from 'zod';
import { TermCalendar } from '@/domain/class-weeks';
import { nameSchema } from '@/domain/fields';
import { namesOf } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { CONTINUITY_KINDS, type ContinuityKind } from '@/domain/rule-presets';
import { isBetter } from '@/domain/score';
import type { Sentence } from '@/domain/sentence';
import { speaker } from '@/messages';
import { answerSheets } from '@/server/db/schema/answers';
import { versions } from '@/server/db/schema/versions';
import { loadProblem } from '@/server/db/term-store';
import { loadVersion } from '@/server/db/version-store';
import { CONTINUITY_RULES } from '@/server/presets/department-rules';
import { readTerm, termInput, type TermInput } from '../access';
import type { Context } from '../context';
import { listDrafts } from '../drafts/list-drafts';
import { readDraft } from '../drafts/open-draft';
import { withRules } from '../rules/add-preset';
import { addTerm } from './add-term';
import { nextTerm, patternFor, type Taught } from './next-term';

export const copyTermInput = termInput.extend({
  name: nameSchema,
  /** The rules about last term to hold in the copy; the others of them are switched off. Left out, all stay as they are. */
  continuity: z.array(z.enum(CONTINUITY_KINDS)).optional(),
});

export interface CopyPreview {
  /** The timetable that would be last term's; null if there is none. */
  source: Sentence | null;
  /** What would become of each class that has dates. */
  dated: Sentence[];
}

interface Original {
  departmentId: string;
  problem: Problem;
  taught?: Taught & { source: Sentence };
}

/** The term, with its published timetable, or else its best draft. */
async function readOriginal(context: Context, { termId }: TermInput): Promise<Original> {
  const { version, ...original } = await readTerm(
    context,
    termId,
    ['coordinator'],
    async ({ tx, term }) => ({
      departmentId: term.departmentId,
      problem: await loadProblem(tx, term),
      version: await loadVersion(tx, and(eq(versions.termId, termId), isNotNull(versions.number))),
    }),
  );
  if (version) {
    const source = { key: 'copying.fromVersion', values: { number: version.number ?? 0 } };
    return { ...original, taught: { ...version, source } };
  }
  const drafts = await listDrafts(context, { termId });
  if (drafts.length === 0) return original;
  const { id, name } = drafts.reduce((best, draft) =>
    isBetter(draft.score, best.score) ? draft : best,
  );
  const draft = await readDraft(context, { termId, draftId: id });
  return {
    ...original,
    taught: { ...draft, source: { key: 'copying.fromDraft', values: { name } } },
  };
}

export async function previewCopy(context: Context, input: TermInput): Promise<CopyPreview> {
  const { problem, taught } = await readOriginal(context, input);
  const calendar = new TermCalendar(problem);
  const names = namesOf(problem).classes;
  return {
    source: taught?.source ?? null,
    dated: problem.classes
      .filter(({ weeks }) => typeof weeks !== 'string')
      .map(({ id, weeks }) => ({
        key: 'copying.dated',
        values: {
          name: names.get(id) ?? '',
          weeks: { key: `classWeeks.${patternFor(weeks, calendar)}` },
        },
      })),
  };
}

function withContinuity(problem: Problem, wanted: ContinuityKind[]): Problem {
  const rules = problem.rules.map((rule) => {
    const kind = CONTINUITY_KINDS.find((candidate) => candidate === rule.kind);
    return kind && rule.scope.ids === 'all' ? { ...rule, enabled: wanted.includes(kind) } : rule;
  });
  const lacking = [...new Set(wanted)].filter(
    (kind) => !rules.some((rule) => rule.kind === kind && rule.scope.ids === 'all'),
  );
  return withRules(
    { ...problem, rules },
    lacking.map((kind) => CONTINUITY_RULES[kind]),
  );
}

/** Copies the set-up, and the answers for professors to start from. Dates and timetables stay behind. */
export async function copyTerm(
  context: Context,
  { termId, name, continuity }: z.infer<typeof copyTermInput>,
): Promise<TermInput> {
  const { departmentId, problem, taught } = await readOriginal(context, { termId });
  const next = nextTerm(problem, name, taught, speaker(context.locale));
  const copy = continuity ? withContinuity(next, continuity) : next;
  return addTerm(context, departmentId, copy, async ({ tx, term }) => {
    const answered = problem.professors.filter(
      ({ preferences, availability }) => preferences.length + availability.length > 0,
    );
    if (answered.length > 0)
      await tx.insert(answerSheets).values(
        answered.map(({ id }) => ({
          termId: term.id,
          professorId: id,
          prefilledFrom: problem.name,
        })),
      );
  });
}
