import { z } from 'zod';
import { merge } from '@/domain/merge';
import { byId } from '@/domain/names';
import { parseShape } from '@/domain/parse-shape';
import { type Problem, problemSchema } from '@/domain/problem';
import type { Sentence } from '@/domain/sentence';
import { itemsOf, type Listed, listsOf } from '@/domain/term-lists';
import type { Remains } from '@/server/db/schema/deletions';
import { ruleKind } from '@/server/solver/rules/catalogue';
import { Pruning } from '../setup/prune';

/** The lists in which no two things may have one name. */
const UNIQUELY_NAMED = ['subjects', 'tags', 'professors', 'studentSets', 'rooms'] as const;

export interface PutBack {
  problem: Problem;
  /** How it differs from what was deleted. */
  notes: Sentence[];
}

/** Gives what an earlier release kept the defaults of the fields that have come since. */
function upToDate(part: Partial<Problem>): Partial<Problem> {
  const lists = listsOf(part).map((list) => [list, problemSchema.shape[list]] as const);
  const parsed = parseShape(z.object(Object.fromEntries(lists)), part) as Partial<Problem>;
  const rules = parsed.rules?.map((rule) => ({
    ...rule,
    params: parseShape(ruleKind(rule.kind).params, rule.params),
  }));
  return rules ? { ...parsed, rules } : parsed;
}

/** Each returning thing goes after the one that it followed, or last if that is gone too. */
function inOldPlaces(
  items: Listed[],
  returning: Listed[],
  predecessors: Remains['predecessors'][string] = [],
): Listed[] {
  const waiting = byId(returning);
  const successors = new Map(predecessors.map(([id, predecessor]) => [predecessor, id]));
  const list: Listed[] = [];
  const addAfter = (id: string | null): void => {
    for (let next; (next = waiting.get(successors.get(id) ?? '')); id = next.id) {
      list.push(next);
      waiting.delete(next.id);
    }
  };
  addAfter(null);
  for (const item of items) {
    list.push(item);
    addAfter(item.id);
  }
  return [...list, ...waiting.values()];
}

/** What came meanwhile keeps its name and its e-mail address; what returns gives way. */
function withoutNamesakes(now: Problem, restored: Problem, notes: Sentence[]): Problem {
  const lists = UNIQUELY_NAMED.filter((list) => restored[list] !== now[list]).map((list) => {
    const present: { id: string; name: string; email?: string | null }[] = now[list];
    const ids = byId(present);
    const names = new Set(present.map(({ name }) => name));
    const emails = new Set(present.map(({ email }) => email));
    const items = (restored[list] as typeof present).map((item) => {
      if (ids.has(item.id)) return item;
      let name = item.name;
      for (let copy = 2; names.has(name); copy++) name = `${item.name.slice(0, 290)} (${copy})`;
      if (name !== item.name)
        notes.push({ key: 'deleted.notes.renamed', values: { taken: item.name, name } });
      if (!item.email || !emails.has(item.email)) return { ...item, name };
      notes.push({ key: 'deleted.notes.emailTaken', values: { email: item.email } });
      return { ...item, name, email: null };
    });
    return [list, items] as const;
  });
  return { ...restored, ...Object.fromEntries(lists) };
}

/** Undoes a deletion's changes in the term as it is now. Whatever was done since stands. */
export function putBack(now: Problem, { setup, predecessors }: Remains): PutBack {
  const [before, after] = [upToDate(setup.before), upToDate(setup.after)];
  const overtaken = new Set<string>();
  const lists = listsOf(before).map((list) => {
    const [whole, left] = [byId(itemsOf(before, list)), byId(itemsOf(after, list))];
    const present = byId(itemsOf(now, list));
    for (const id of left.keys()) if (!present.has(id)) overtaken.add(id);
    const mended = itemsOf(now, list).map((item) =>
      left.has(item.id)
        ? merge(left.get(item.id), whole.get(item.id) ?? item, item, () => {
            overtaken.add(item.id);
            return 'theirs';
          })
        : item,
    );
    const returning = [...whole.values()].filter(({ id }) => !left.has(id) && !present.has(id));
    return [list, inOldPlaces(mended, returning, predecessors[list])] as const;
  });
  const notes: Sentence[] = overtaken.size > 0 ? [{ key: 'deleted.notes.overtaken' }] : [];
  const restored = withoutNamesakes(now, { ...now, ...Object.fromEntries(lists) }, notes);
  const { problem, dependents } = new Pruning(restored, restored, { dropsUnknown: true });
  if (dependents.length > 0) notes.push({ key: 'deleted.notes.goneSince' });
  return { problem, notes };
}
