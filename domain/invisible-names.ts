import { isInvisible } from './fields';
import type { Problem } from './problem';
import { badInput } from './refusal';
import type { Sentence } from './sentence';

function invisiblyNamed(problem: Problem): { collection: string; id: string }[] {
  const { week, subjects, tags, professors, studentSets, rooms, classes } = problem;
  const term = [{ id: '', name: problem.name }];
  const lists = { term, ...week, subjects, tags, professors, studentSets, rooms, classes };
  return Object.entries(lists).flatMap(([collection, items]) =>
    items.filter(({ name }) => isInvisible(name)).map(({ id }) => ({ collection, id })),
  );
}

/** Release 0.1.0 took invisible names. What has one may keep it, but nothing else may get one. */
export function refuseNewInvisibleNames(before: Problem, after: Problem): void {
  const kept = new Set(invisiblyNamed(before).map((item) => JSON.stringify(item)));
  if (invisiblyNamed(after).some((item) => !kept.has(JSON.stringify(item))))
    throw badInput('shape.invisibleName');
}

/** A term's file may be an export of 0.1.0, so it opens, with a warning for each list that has one. */
export function invisibleNameNotices(problem: Problem): Sentence[] {
  return [...new Set(invisiblyNamed(problem).map(({ collection }) => collection))].map((list) =>
    list === 'term'
      ? { key: 'files.invisibleTermName' }
      : { key: 'files.invisibleName', values: { collection: { key: `collections.${list}` } } },
  );
}
