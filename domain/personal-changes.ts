import { changesBetween } from './changes';
import { giveWay } from './give-way';
import { dateInWords } from './inbox';
import { describeWeeks } from './meetings';
import { byId } from './names';
import type { Problem } from './problem';
import type { Sentence } from './sentence';
import type { LessonView, TimetableView } from './timetable-view';
import { slotKey, slotPositions } from './week';
import { sumOfHours, type Workload } from './workload';

const PROFESSORS_A_PASS = 100;

/** A published version, as far as it bears on those who teach in it. */
export interface Edition extends Pick<Problem, 'startsOn' | 'endsOn'> {
  view: TimetableView;
  workload: Workload;
}

function emptied(view: TimetableView): TimetableView {
  return { ...view, lessons: [], professors: [], rooms: [] };
}

/** Each professor's own lessons, in the week's order, with only the people and rooms that those name. */
function viewsByProfessor(view: TimetableView): Map<string, TimetableView> {
  const [professors, rooms] = [byId(view.professors), byId(view.rooms)];
  const positions = slotPositions(view.week);
  const positionOf = ({ start }: LessonView): number =>
    (start && positions.get(slotKey(start))) ?? positions.size;
  const views = new Map<string, TimetableView>();
  for (const lesson of view.lessons.toSorted((one, other) => positionOf(one) - positionOf(other)))
    for (const id of lesson.professorIds) {
      const own = views.get(id) ?? emptied(view);
      own.lessons.push(lesson);
      own.professors.push(...lesson.professorIds.flatMap((one) => professors.get(one) ?? []));
      own.rooms.push(...[lesson.roomId].flatMap((one) => rooms.get(one ?? '') ?? []));
      views.set(id, own);
    }
  return views;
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
export async function personalChanges(
  before: Edition | undefined,
  after: Edition,
): Promise<Map<string, Sentence[]>> {
  const nothing = emptied(after.view);
  const [taught, teaches] = [before?.view ?? nothing, after.view].map(viewsByProfessor);
  const [hadHours, hasHours] = [before, after].map(
    (edition) => edition && hoursByProfessor(edition.workload),
  );
  const dates = before ? changeOfDates(before, after) : [];
  const changes = new Map<string, Sentence[]>();
  let done = 0;
  for (const id of new Set([...teaches.keys(), ...taught.keys()])) {
    const [from, to] = [hadHours?.get(id) ?? 0, hasHours?.get(id) ?? 0];
    const hours = { key: before ? 'news.hoursChanged' : 'news.hours', values: { from, to } };
    const lines = [
      ...(from === to ? [] : [hours]),
      ...lessonChanges(taught.get(id) ?? nothing, teaches.get(id) ?? nothing, !before),
      ...(teaches.has(id) ? dates : []),
    ];
    if (lines.length > 0) changes.set(id, lines);
    if (++done % PROFESSORS_A_PASS === 0) await giveWay(after.view.lessons.length);
  }
  return changes;
}
