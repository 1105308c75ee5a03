import {
  type Class,
  classSchema,
  type Lesson,
  lessonSchema,
  type Room,
  roomSchema,
  type StudentSet,
  studentSetSchema,
} from './problem';
import { type Professor, professorSchema } from './professor';
import { type Period, periodSchema } from './week';

// Each thing with nothing said about it yet, straight from its schema, so that a new field needs no line here.

const NAMED = { id: 'blank', name: 'blank' };

export function blankPeriod(): Omit<Period, 'id' | 'name'> {
  const { id, name, ...blank } = periodSchema.parse(NAMED);
  return blank;
}

export function blankProfessor(): Omit<Professor, 'id' | 'name'> {
  const { id, name, ...blank } = professorSchema.parse(NAMED);
  return blank;
}

export function blankStudentSet(): Omit<StudentSet, 'id' | 'name'> {
  const { id, name, ...blank } = studentSetSchema.parse(NAMED);
  return blank;
}

export function blankRoom(): Omit<Room, 'id' | 'name'> {
  const { id, name, ...blank } = roomSchema.parse(NAMED);
  return blank;
}

export function blankClass(): Omit<Class, 'id' | 'subjectId'> {
  const { id, subjectId, ...blank } = classSchema.parse({ id: NAMED.id, subjectId: NAMED.id });
  return blank;
}

export function blankLesson(): Omit<Lesson, 'id' | 'classId'> {
  const { id, classId, ...blank } = lessonSchema.parse({ id: NAMED.id, classId: NAMED.id });
  return blank;
}
