import type { Problem } from './problem';
import type { Collection } from './rule';

/** Folds what people vary without meaning to: case, accents and spacing. */
export function foldName(name: string): string {
  return name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ').trim();
}

export function byId<Item extends { id: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export type Names = Record<Collection, Map<string, string>>;

/** Beyond this many, the rest of the names that tell two classes apart are left out. */
const MOST_TELLING = 2;

/**
 * What people call each thing, by id: a class is "Compilers T1", a lesson "Compilers T1 (2/3)".
 * Classes of one name, as a FET file's are, also say whose they are: "French · 7B".
 */
export function namesOf(problem: Pick<Problem, Collection>): Names {
  const plain = (items: { id: string; name: string }[]): Map<string, string> =>
    new Map(items.map(({ id, name }) => [id, name]));
  const subjects = plain(problem.subjects);
  const classes = new Map(
    problem.classes.map(({ id, name, subjectId }) => [
      id,
      `${subjects.get(subjectId) ?? ''} ${name}`.trim(),
    ]),
  );
  const [professors, studentSets] = [plain(problem.professors), plain(problem.studentSets)];
  const namesakes = groupBy(classes.values(), (name) => name);
  const lessons = new Map<string, string>();
  for (const [classId, siblings] of groupBy(problem.lessons, (lesson) => lesson.classId)) {
    const [{ studentSetIds, fixedProfessorIds }] = siblings;
    const name = classes.get(classId) ?? '';
    if ((namesakes.get(name)?.length ?? 0) > 1) {
      const whose =
        studentSetIds.length > 0
          ? studentSetIds.map((id) => studentSets.get(id))
          : fixedProfessorIds.map((id) => professors.get(id));
      const rest = whose.length > MOST_TELLING ? '…' : '';
      if (whose.length > 0)
        classes.set(classId, `${name} · ${whose.slice(0, MOST_TELLING).join('+')}${rest}`);
    }
    siblings.forEach(({ id }, position) => {
      const ordinal = siblings.length > 1 ? ` (${position + 1}/${siblings.length})` : '';
      lessons.set(id, `${classes.get(classId) ?? id}${ordinal}`);
    });
  }
  return {
    professors,
    studentSets,
    rooms: plain(problem.rooms),
    tags: plain(problem.tags),
    subjects,
    classes,
    lessons,
  };
}
