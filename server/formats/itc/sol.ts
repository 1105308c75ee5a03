import { checkTimetable } from '@/domain/integrity';
import { groupBy } from '@/domain/names';
import type { Problem } from '@/domain/problem';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import type { Placement, Timetable } from '@/domain/timetable';
import { toAssignment } from '@/server/solver/model/assignment';
import { Instance, NONE } from '@/server/solver/model/instance';
import { NameList } from '../name-list';
import { Words } from './words';

export function isSol(text: string): boolean {
  return /^\s*\S+[ \t]+\S+[ \t]+\d+[ \t]+\d+[ \t]*(\n|$)/.test(text);
}

function asWord(name: string): string {
  return name.replace(/\s+/g, '_');
}

function listOf(collection: 'classes' | 'rooms', { names }: Instance): NameList {
  const list = new NameList(collection, '');
  for (const [id, name] of names[collection])
    if (!list.has(asWord(name))) list.declare(asWord(name), id);
  return list;
}

/** A line a lecture: course, room, day, period. A course's lines go to its lessons in order. */
export function readSol(problem: Problem, text: string): Timetable {
  const instance = new Instance(problem);
  const [classes, rooms] = [listOf('classes', instance), listOf('rooms', instance)];
  const waiting = groupBy(
    instance.lessons.slice(0, instance.ownLessonCount),
    ({ classId }) => classId,
  );
  const words = new Words(text);
  const placements: Placement[] = [];
  while (!words.isAtEnd) {
    const lessonId = words.next((name) => {
      const lesson = waiting.get(classes.idOf(name))?.shift();
      if (!lesson) throw badInput('itc.tooManyLectures', { name });
      return lesson.id;
    });
    const roomId = words.next((name) => rooms.idOf(name));
    const start =
      instance.slots[
        words.integer(instance.dayCount) * instance.periodCount +
          words.integer(instance.periodCount)
      ];
    placements.push({ lessonId, start, roomId, professorId: null, lab: false, pinned: [] });
  }
  checkTimetable(problem, { placements });
  return { placements };
}

export function writeSol(problem: Problem, timetable: Timetable, losses: Sentence[]): string {
  const instance = new Instance(problem);
  const { start, room, professor } = toAssignment(instance, timetable);
  if (professor.some((chosen) => chosen !== NONE)) losses.push({ key: 'losses.chosenProfessors' });
  if (instance.offerings.some(({ weeks }) => weeks !== 'all')) losses.push({ key: 'losses.weeks' });
  const lines = instance.lessons
    .slice(0, instance.ownLessonCount)
    .flatMap(({ classId }, lesson) => {
      if (start[lesson] === NONE || room[lesson] === NONE) {
        losses.push({ key: 'losses.roomless' });
        return [];
      }
      return `${asWord(instance.names.classes.get(classId) ?? '')} ${asWord(problem.rooms[room[lesson]].name)} ${instance.dayOf[start[lesson]]} ${instance.periodOf[start[lesson]]}\n`;
    });
  return lines.join('');
}
