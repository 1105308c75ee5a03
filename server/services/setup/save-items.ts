import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { byId } from '@/domain/names';
import { roomSchema, studentSetSchema, subjectSchema } from '@/domain/problem';
import { professorSchema } from '@/domain/professor';
import { someOf } from '@/server/solver/rules/wording';
import { prefillAnswers } from '../answers/prefill';
import type { Context } from '../context';
import { mergeSave } from '../saving/merge-save';
import { fieldsIn, withUnsentFields } from '../saving/unsent-fields';
import { editSetup, goneMeanwhile, newId, saveInput, type SetupResult } from './edit-setup';

const optionalId = { id: idSchema.optional() };
const many = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).min(1).max(1000);

const subjects = many(subjectSchema.extend(optionalId));
const ITEMS = {
  subjects,
  tags: subjects,
  professors: many(
    professorSchema.omit({ preferences: true, availability: true }).extend(optionalId),
  ),
  studentSets: many(studentSetSchema.extend(optionalId)),
  rooms: many(roomSchema.extend(optionalId)),
};

/** An item with no id is added; one with an id changes what has it. */
const listSchema = z.discriminatedUnion('collection', [
  z.object({ collection: z.enum(['subjects', 'tags']), items: subjects }),
  z.object({ collection: z.literal('professors'), items: ITEMS.professors }),
  z.object({ collection: z.literal('studentSets'), items: ITEMS.studentSets }),
  z.object({ collection: z.literal('rooms'), items: ITEMS.rooms }),
]);

export const saveItemsInput = saveInput.extend({ list: listSchema });

interface Item {
  id: string;
  name: string;
}

export function saveItems(
  context: Context,
  input: z.infer<typeof saveItemsInput>,
  asSent: z.input<typeof saveItemsInput>,
): Promise<SetupResult> {
  const { collection } = input.list;
  return editSetup(context, input, async (problem, access) => {
    const all: Item[] = problem[collection];
    const earlier = byId(all);
    const items = withUnsentFields(ITEMS[collection], asSent.list.items, all, {
      base: input.base,
      holder: collection,
    });
    const added = items.filter(({ id }) => id === undefined);
    const changed = byId(
      items.flatMap(({ id, ...fields }): Item[] => (id === undefined ? [] : [{ ...fields, id }])),
    );
    const stored = [...changed.keys()].map((id) => {
      const item = earlier.get(id);
      if (!item) throw goneMeanwhile(input);
      return fieldsIn(ITEMS[collection].element, item);
    });
    const { list } = await mergeSave(access, input, {
      subject: input.termId,
      sent: { list: { collection, items: [...changed.values()] } },
      stored: { list: { collection, items: stored } },
    });
    const saved = byId(list.items);
    return {
      problem: {
        ...problem,
        [collection]: [
          ...all.map((item) => (saved.has(item.id) ? { ...item, ...saved.get(item.id) } : item)),
          ...added.map((item) => ({ ...item, id: newId() })),
        ],
      },
      action: changed.size === 0 ? 'itemsAdded' : 'itemsChanged',
      values: {
        collection: { key: `collections.${collection}` },
        names: someOf([...list.items, ...added].map(({ name }) => name)),
      },
      concernsProfessors: collection === 'subjects' || collection === 'professors',
      afterwards: async (): Promise<void> => {
        if (collection === 'professors' && access.term.collection === 'open')
          await prefillAnswers(access);
      },
    };
  });
}
