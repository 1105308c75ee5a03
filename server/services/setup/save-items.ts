import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { type Problem, roomSchema, studentSetSchema, subjectSchema } from '@/domain/problem';
import { professorSchema } from '@/domain/professor';
import { someOf } from '@/server/solver/rules/wording';
import { prefillAnswers } from '../answers/prefill';
import type { Context } from '../context';
import { editSetup, setupInput, type SetupResult, withItem } from './edit-setup';

const optionalId = { id: idSchema.optional() };
const many = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).min(1).max(1000);

/** An item with no id is added; one with an id replaces what had it. */
const listSchema = z.discriminatedUnion('collection', [
  z.object({
    collection: z.enum(['subjects', 'tags']),
    items: many(subjectSchema.extend(optionalId)),
  }),
  z.object({
    collection: z.literal('professors'),
    items: many(professorSchema.omit({ preferences: true, availability: true }).extend(optionalId)),
  }),
  z.object({
    collection: z.literal('studentSets'),
    items: many(studentSetSchema.extend(optionalId)),
  }),
  z.object({ collection: z.literal('rooms'), items: many(roomSchema.extend(optionalId)) }),
]);

export const saveItemsInput = setupInput.extend({ list: listSchema });

function saveAll<Item extends { id: string }>(
  items: Item[],
  saved: (Omit<Item, 'id'> & { id?: string })[],
): Item[] {
  return saved.reduce(
    (list, item) => withItem(list, item.id, (id) => ({ ...item, id }) as Item),
    items,
  );
}

function withList(problem: Problem, list: z.infer<typeof listSchema>): Problem {
  switch (list.collection) {
    case 'professors': {
      const professors = list.items.reduce(
        (all, item) =>
          withItem(all, item.id, (id, earlier) => ({
            preferences: [],
            availability: [],
            ...earlier,
            ...item,
            id,
          })),
        problem.professors,
      );
      return { ...problem, professors };
    }
    case 'studentSets':
      return { ...problem, studentSets: saveAll(problem.studentSets, list.items) };
    case 'rooms':
      return { ...problem, rooms: saveAll(problem.rooms, list.items) };
    default:
      return { ...problem, [list.collection]: saveAll(problem[list.collection], list.items) };
  }
}

export function saveItems(
  context: Context,
  input: z.infer<typeof saveItemsInput>,
): Promise<SetupResult> {
  const { collection, items } = input.list;
  return editSetup(context, input, (problem) => ({
    problem: withList(problem, input.list),
    action: items.every(({ id }) => id === undefined) ? 'itemsAdded' : 'itemsChanged',
    values: {
      collection: { key: `collections.${collection}` },
      names: someOf(items.map(({ name }) => name)),
    },
    concernsProfessors: collection === 'subjects' || collection === 'professors',
    afterwards: async (access): Promise<void> => {
      if (collection === 'professors' && access.term.collection === 'open')
        await prefillAnswers(access);
    },
  }));
}
