import { changesBetween } from './changes';
import { dateInWords } from './inbox';
import { describeWeeks } from './meetings';
import { byId } from './names';
import type { Problem } from './problem';
import type { Sentence } from './sentence';
import type { LessonView, TimetableView } from './timetable-view';
import { slotKey, slotPositions } from './week';
import { sumOfHours, type Workload } from './workload';

/** A published version, as far as it bears on those who teach in it. */
export interface Edition extends Pick<Problem, 'startsOn' | 'endsOn'> {
  view: TimetableView;
  workload: Workload;
}

function lessonsByProfessor({ week, lessons }: TimetableView): Map<string, LessonView[]> {
  const positions = slotPositions(week);
  const positionOf = ({ start }: LessonView): number =>
    (start && positions.get(slotKey(start))) ?? positions.size;
  const taught = new Map<string, LessonView[]>();
  for (const lesson of lessons.toSorted((first, second) => positionOf(first) - positionOf(second)))
    for (const id of lesson.professorIds) taught.set(id, [...(taught.get(id) ?? []), lesson]);
  return taught;
}

/** To someone who is handed a lesson it is new, though not to the department: they need all of it. */
function lessonChanges(before: TimetableView, after: TimetableView, isFirst: boolean): Sentence[] {
  const [lessons, rooms] = [byId(after.lessons), byId(after.rooms)];
  const order = new Map(after.lessons.map(({ id }, position) => [id, position]));
  return changesBetween(before, after)
    .toSorted((one, other) => (order.get(one.lessonId) ?? -1) - (order.get(other.lessonId) ?? -1))
    .map(({ lessonId, sentence }): Sentence => {
      const { who, ...values } = sentence.values ?? {};
      if (sentence.key === 'changes.removed') return { key: 'news.lost', values };
      const lesson = lessons.get(lessonId);
      if (sentence.key !== 'changes.added' || !lesson) return sentence;
      const room = rooms.get(lesson.roomId ?? '')?.name;
      const where = room
        ? { key: 'news.inRoom', values: { room } }
        : lesson.lab
          ? { key: 'news.inLab' }
          : '';
      const weeks =
        lesson.weeks === 'all'
          ? ''
          : { key: 'news.inWeeks', values: { weeks: describeWeeks(lesson.weeks) } };
      return { key: isFirst ? 'news.lesson' : 'news.gained', values: { ...values, where, weeks } };
    });
}

function hoursByProfessor({ professors }: Workload): Map<string, number> {
  return new Map(professors.map(({ professorId, duties }) => [professorId, sumOfHours(duties)]));
}

export function changeOfDates(
  before: Pick<Problem, 'startsOn' | 'endsOn'>,
  { startsOn, endsOn }: Pick<Problem, 'startsOn' | 'endsOn'>,
): Sentence[] {
  if (!startsOn || !endsOn || (startsOn === before.startsOn && endsOn === before.endsOn)) return [];
  return [{ key: 'news.dates', values: { from: dateInWords(startsOn), to: dateInWords(endsOn) } }];
}

/**
 * By professor's id, what a version changes for them; or with no earlier one, what it gives them.
 * Those whom it does not touch are left out.
 */
export function personalChanges(
  before: Edition | undefined,
  after: Edition,
): Map<string, Sentence[]> {
  const earlierView = before?.view ?? { ...after.view, lessons: [] };
  const [taught, teaches] = [earlierView, after.view].map(lessonsByProfessor);
  const [hadHours, hasHours] = [before, after].map(
    (edition) => edition && hoursByProfessor(edition.workload),
  );
  const dates = before ? changeOfDates(before, after) : [];
  const changes = new Map<string, Sentence[]>();
  for (const id of new Set([...teaches.keys(), ...taught.keys()])) {
    const [from, to] = [hadHours?.get(id) ?? 0, hasHours?.get(id) ?? 0];
    const hours = { key: before ? 'news.hoursChanged' : 'news.hours', values: { from, to } };
    const lines = [
      ...(from === to ? [] : [hours]),
      ...lessonChanges(
        { ...earlierView, lessons: taught.get(id) ?? [] },
        { ...after.view, lessons: teaches.get(id) ?? [] },
        !before,
      ),
      ...(teaches.has(id) ? dates : []),
    ];
    if (lines.length > 0) changes.set(id, lines);
  }
  return changes;
}
