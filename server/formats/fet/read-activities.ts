import { blankClass } from '@/domain/blanks';
import type { Class, Lesson } from '@/domain/problem';
import type { NameList } from '../name-list';
import type { XmlNode } from '../xml/xml-node';
import type { Declared, Dialect } from './vocabulary';

export function idsOf(nodes: XmlNode[], list: NameList): string[] {
  return [...new Set(nodes.map((node) => node.locate((name) => list.idOf(name))))];
}

/** Activities are lessons, and keep their ids; those that share a group id make one class. */
export function readActivities(
  root: XmlNode,
  dialect: Dialect,
  declared: Declared,
): { classes: Class[]; lessons: Lesson[] } {
  const classes = new Map<string, Class>();
  const groups = new Map<number, { subjectId: string; size: number }>();
  const lessons = root
    .one('Activities_List')
    .all('Activity')
    .map((node): Lesson => {
      const id = String(node.one('Id').integer());
      node.one('Id').locate(() => declared.lessons.declare(id, id));
      const group = node.optional('Activity_Group_Id')?.integer() ?? 0;

      const subjectId = node.one('Subject').locate((name) => declared.subjects.idOf(name));
      const siblings = (group === 0 ? undefined : groups.get(group)) ?? { subjectId, size: 0 };
      groups.set(group, siblings);
      declared.components.set(id, ++siblings.size);
      // A class is of one subject, so a group of several is a class for each.
      const classId =
        group === 0
          ? `class-of-${id}`
          : siblings.subjectId === subjectId
            ? `class-${group}`
            : `class-${group}-${subjectId}`;
      const offering = classes.get(classId) ?? {
        ...blankClass(),
        id: classId,
        name: node.textOf('Name'),
        subjectId,
        professorPerLesson: node.optional('Allow_Multiple_Teachers')?.boolean() ?? false,
      };

      classes.set(classId, offering);
      const fixedProfessorIds = idsOf(node.all('Teacher'), declared.professors);
      return {
        id,
        classId,
        active: node.optional('Active')?.boolean() ?? true,
        duration: node.one('Duration').integer(),
        studentSetIds: idsOf(node.all('Students'), declared.studentSets),
        size:
          (node.optional('Number_Of_Students') ?? node.optional('Number_of_Students'))?.integer() ??
          null,
        tagIds: idsOf(node.all('Activity_Tag'), declared.tags),
        fixedProfessorIds,
        needsProfessor: dialect === 'm-fet' && fixedProfessorIds.length === 0,
        needsRoom: false,
        fixedStart: null,
        note: node.textOf('Comments'),
      };
    });
  return { classes: [...classes.values()], lessons };
}
