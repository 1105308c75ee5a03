import { createHash } from 'node:crypto';
import type { Assessment, Violation } from '@/domain/assessment';
import { changesBetween } from '@/domain/changes';
import { breachTest } from '@/domain/editing';
import { groupBy } from '@/domain/names';
import type { Score, Weights } from '@/domain/score';
import type { Sentence } from '@/domain/sentence';
import type { Summary } from '@/domain/summary';
import { changedPlacements, type Placement, type Timetable } from '@/domain/timetable';
import type { TimetableView } from '@/domain/timetable-view';
import { assess } from '@/server/solver/scoring/assess';
import { toAssignment } from '@/server/solver/model/assignment';
import type { Model } from '@/server/solver/scoring/compile';
import { countReasons } from '@/server/solver/diagnosis/count';
import { type Outcome, outcomesOf } from '@/server/solver/scoring/outcomes';
import { someOf } from '@/server/solver/rules/wording';
import { viewOf } from '@/server/solver/problem/view';
import { summaryOf } from '@/server/solver/workload/summary';
import { workloadWithWishes } from '@/server/solver/workload/table';

/** Of one kind in one tier. A hopeless timetable has tens of thousands, which nobody reads. */
const MOST_LISTED = 300;

/** All the violations of one kind in one tier, listed or not. */
export interface KindTotal extends Pick<Violation, 'tier' | 'kind' | 'count'> {
  violations: number;
}

/** A timetable as coordinators and approvers see it: drawn, scored and explained. */
export interface Report extends Assessment {
  summary: Summary;
  totals: KindTotal[];
  /** The lessons that break an essential rule. */
  brokenLessonIds: string[];
  view: TimetableView;
  weights: Weights;
}

export interface Subject {
  model: Model;
  timetable: Timetable;
}

export function assessmentOf({ model, timetable }: Subject): Assessment {
  return assess(model, toAssignment(model.instance, timetable));
}

function drawn({ model: { instance }, timetable }: Subject): TimetableView {
  return viewOf(instance.problem, timetable, instance);
}

function report(subject: Subject): Report {
  const { model, timetable } = subject;
  const { violations, ...assessment } = assessmentOf(subject);
  const groups = [...groupBy(violations, ({ tier, kind }) => `${tier} ${kind}`).values()];
  const broken = violations.flatMap(({ tier, lessonIds }) =>
    tier === 'essential' ? lessonIds : [],
  );
  return {
    ...assessment,
    summary: summaryOf(model, toAssignment(model.instance, timetable), violations),
    violations: groups.flatMap((group) => group.slice(0, MOST_LISTED)),
    totals: groups.map((group) => ({
      tier: group[0].tier,
      kind: group[0].kind,
      count: group.reduce((sum, { count }) => sum + count, 0),
      violations: group.length,
    })),
    brokenLessonIds: [...new Set(broken)],
    view: drawn(subject),
    weights: model.instance.problem.weights,
  };
}

function summarise(before: Subject, after: Subject): Sentence {
  const changes = changesBetween(drawn(before), drawn(after));
  if (changes.length > 0)
    return {
      key: 'edits.changed',
      values: { first: changes[0].sentence, more: changes.length - 1 },
    };
  const names = before.model.instance.names.lessons;
  const pinsOf = ({ timetable }: Subject): number =>
    timetable.placements.reduce((sum, { pinned }) => sum + pinned.length, 0);
  const key = ['edits.unpinned', 'edits.rearranged', 'edits.pinned'][
    1 + Math.sign(pinsOf(after) - pinsOf(before))
  ];
  const changed = changedPlacements(before.timetable, after.timetable);
  return {
    key,
    values: { lessons: someOf(changed.map(({ lessonId }) => names.get(lessonId) ?? '')) },
  };
}

/** What replacing these placements would score, newly break, and be called in the history. */
function weighEdit(
  before: Subject,
  changed: Placement[],
): { score: Score; breaches: Sentence[]; summary: Sentence } {
  const replacements = new Map(changed.map((placement) => [placement.lessonId, placement]));
  const placements = before.timetable.placements.map(
    (placement) => replacements.get(placement.lessonId) ?? placement,
  );
  const after = { model: before.model, timetable: { placements } };
  const { score, violations } = assessmentOf(after);
  const isBreach = breachTest(assessmentOf(before));
  const breaches = violations
    .filter((violation) => violation.tier === 'essential' && isBreach(violation, score))
    .map(({ sentence }) => sentence);
  return { score, breaches, summary: summarise(before, after) };
}

/** An object's keys come in another order once it has been stored. */
function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value).sort(([first], [second]) => (first < second ? -1 : 1)),
  );
}

/** A digest of all that an approver is shown, so a pin or a corrected e-mail address does not void an approval. */
function substance(subject: Subject): string {
  const view = drawn(subject);
  const lessons = view.lessons.map((lesson) => ({ ...lesson, pinned: [] }));
  const { score, lessonsByLevel } = assessmentOf(subject);
  const { startsOn, endsOn } = subject.model.instance.problem;
  const shown = [{ ...view, lessons }, score, lessonsByLevel, startsOn, endsOn];
  return createHash('sha256').update(JSON.stringify(shown, withSortedKeys)).digest('base64');
}

/** What is worked out from a timetable without any search: at once for a small term, on a thread for a large. */
export const RECKONINGS = {
  report,
  weighEdit,
  substance,
  view: drawn,
  workload: ({ model, timetable }: Subject): ReturnType<typeof workloadWithWishes> =>
    workloadWithWishes(model, timetable),
  score: (subject: Subject): Score => assessmentOf(subject).score,
  reasons: ({ model, timetable }: Subject): ReturnType<typeof countReasons> =>
    countReasons(model, timetable),
  outcomes: (subject: Subject): Outcome[] =>
    outcomesOf(subject.model.instance.problem, subject.timetable, assessmentOf(subject).violations),
};
