import { departmentExample } from '@/server/presets/department-example';
import { parseProblem } from '@/server/solver/problem/parse-problem';
import { say } from './terms';

/** The second example, with some of its things edited by id. */
export function departmentWith({
  professors = {},
  classes = {},
  lessons = {},
  rooms = {},
  sets = {},
}) {
  const term = departmentExample(say);
  const edited = (items, edits) => items.map((item) => ({ ...item, ...edits[item.id] }));
  return parseProblem({
    ...term,
    professors: edited(term.professors, professors),
    classes: edited(term.classes, classes),
    lessons: edited(term.lessons, lessons),
    rooms: edited(term.rooms, rooms),
    studentSets: edited(term.studentSets, sets),
  });
}

/** The same edit for each of some ids. */
export const each = (ids, edit) => Object.fromEntries(ids.split(' ').map((id) => [id, edit]));

const BY_DAY = { shifts: ['morning', 'afternoon'] };
export const THREE_AWAY = { professors: each('ana bruno carla', { active: false }) };
export const FEW_AT_NIGHT = {
  professors: each('ana bruno carla daniel eduarda fabio gabriela henrique isabel joao', BY_DAY),
};
