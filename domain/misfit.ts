import type { Violation } from './assessment';
import { changesBetween } from './changes';
import { byId } from './names';
import { changeOfDates } from './personal-changes';
import type { Problem } from './problem';
import type { Sentence } from './sentence';
import { titleOf } from './sheet';
import type { LessonView, Named, TimetableView } from './timetable-view';

/** One timetable, drawn and judged in one state of its term. */
export interface Judged {
  problem: Problem;
  view: TimetableView;
  violations: Violation[];
}

/** One cause, with the lessons that it accounts for. */
interface Reason {
  sentence: Sentence;
  lessonIds: string[];
}

function absence(key: string, { name }: Named, lessons: LessonView[]): Reason[] {
  if (lessons.length === 0) return [];
  const classes = [...new Set(lessons.map(titleOf))];
  return [{ sentence: { key, values: { name, classes } }, lessonIds: lessons.map(({ id }) => id) }];
}

function absences(then: Judged, now: Judged): Reason[] {
  const [professors, rooms] = [byId(now.problem.professors), byId(now.problem.rooms)];
  const { lessons } = then.view;
  return [
    ...then.problem.professors.flatMap((professor) => {
      const today = professors.get(professor.id);
      if (today && (today.active || !professor.active)) return [];
      const taught = lessons.filter(({ professorIds }) => professorIds.includes(professor.id));
      return absence(today ? 'misfit.onLeave' : 'misfit.professorGone', today ?? professor, taught);
    }),
    ...then.problem.rooms
      .filter(({ id }) => !rooms.has(id))
      .flatMap((room) =>
        absence(
          'misfit.roomGone',
          room,
          lessons.filter(({ roomId }) => roomId === room.id),
        ),
      ),
  ];
}

function editedLessons(then: Judged, now: Judged): Reason[] {
  return changesBetween(then.view, now.view).map(({ lessonId, sentence }) => ({
    lessonIds: [lessonId],
    sentence:
      sentence.key === 'changes.added'
        ? { ...sentence, key: 'misfit.lessonAdded' }
        : { key: 'misfit.inSetUp', values: { change: sentence } },
  }));
}

/** By what is broken and not by its wording, which a new name would change. */
function newBreaches(then: Judged, now: Judged): Violation[] {
  const keyOf = ({ ruleId, kind, lessonIds, professorIds }: Violation): string =>
    JSON.stringify([ruleId, kind, lessonIds.toSorted(), professorIds.toSorted()]);
  const isEssential = ({ tier }: Violation): boolean => tier === 'essential';
  const known = new Map<string, number>();
  for (const violation of then.violations.filter(isEssential))
    known.set(keyOf(violation), Math.max(violation.count, known.get(keyOf(violation)) ?? 0));
  return now.violations.filter(
    (violation) => isEssential(violation) && violation.count > (known.get(keyOf(violation)) ?? -1),
  );
}

/** Why a timetable no longer fits its term. Causes come first, and what follows from one is left out. */
export function reasonsOfMisfit(then: Judged, now: Judged): Sentence[] {
  const reasons: Reason[] = [];
  for (const found of [absences(then, now), editedLessons(then, now), newBreaches(then, now)]) {
    const explained = new Set(reasons.flatMap(({ lessonIds }) => lessonIds));
    for (const reason of found)
      if (reason.lessonIds.length === 0 || reason.lessonIds.some((id) => !explained.has(id)))
        reasons.push(reason);
  }
  const sentences = [
    ...reasons.map(({ sentence }) => sentence),
    ...changeOfDates(then.problem, now.problem),
  ];
  return [...new Map(sentences.map((sentence) => [JSON.stringify(sentence), sentence])).values()];
}
