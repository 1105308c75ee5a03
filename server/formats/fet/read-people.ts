import { blankProfessor, blankStudentSet } from '@/domain/blanks';
import type { StudentSet } from '@/domain/problem';
import type { Preference, Professor } from '@/domain/professor';
import type { XmlNode } from '../xml/xml-node';
import { declare } from './read-week';
import { type Declared, LEVEL_WORDS } from './vocabulary';

export const STUDENT_LEVELS = ['Year', 'Group', 'Subgroup'];

function readPreferences(list: XmlNode | undefined, declared: Declared): Preference[] {
  const nodes = list?.children ?? [];
  return nodes.flatMap((node, position): Preference[] => {
    const expected = position % 2 === 0 ? 'Subject' : 'Preference';
    const unpaired = expected === 'Subject' && position === nodes.length - 1;
    if (node.name !== expected || unpaired) throw node.refusal('mfet.unpairedPreference');
    if (expected === 'Preference') return [];
    const subjectId = node.locate((name) => declared.subjects.idOf(name));
    const level = nodes[position + 1];
    return level.name === 'Preference'
      ? [{ subjectId, level: level.choice(LEVEL_WORDS), lab: 'no' }]
      : [];
  });
}

export function readProfessors(root: XmlNode, declared: Declared): Professor[] {
  return root
    .one('Teachers_List')
    .all('Teacher')
    .map((node) => ({
      ...blankProfessor(),
      ...declare(node.one('Name'), declared.professors),
      active: node.optional('Active')?.boolean() ?? true,
      note: node.textOf('Comments'),
      preferences: readPreferences(node.optional('Subjects_Preferences'), declared),
    }));
}

/** A set that stands under several parents is the same set each time. */
export function readStudentSets(root: XmlNode, declared: Declared): StudentSet[] {
  const sets = new Map<string, StudentSet>();
  const readLevel = (parent: XmlNode, depth: number): string[] =>
    parent.all(STUDENT_LEVELS[depth]).map((node) => {
      const written = node.one('Name').word();
      const set = sets.get(written) ?? {
        ...blankStudentSet(),
        ...declare(node.one('Name'), declared.studentSets),
        note: node.textOf('Comments'),
        size: node.optional('Number_of_Students')?.integer() ?? 0,
      };
      sets.set(written, set);
      set.subsetIds = [...new Set([...set.subsetIds, ...readLevel(node, depth + 1)])];
      return set.id;
    });
  readLevel(root.one('Students_List'), 0);
  return [...sets.values()];
}
