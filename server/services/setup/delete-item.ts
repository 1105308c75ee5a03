import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { namesOf } from '@/domain/names';
import { notFound } from '../access';
import type { Context } from '../context';
import { plainName } from '../deletions/keep-deletion';
import { editSetup, setupInput, type SetupResult } from './edit-setup';

export const deleteItemInput = setupInput.extend({
  collection: z.enum(['subjects', 'tags', 'professors', 'studentSets', 'rooms', 'classes']),
  id: idSchema,
});

export function deleteItem(
  context: Context,
  input: z.infer<typeof deleteItemInput>,
): Promise<SetupResult> {
  const { collection } = input;
  return editSetup(context, input, (problem) => {
    const name = namesOf(problem)[collection].get(input.id);
    if (name === undefined) throw notFound();
    return {
      problem: {
        ...problem,
        [collection]: problem[collection].filter(({ id }) => id !== input.id),
      },
      action: 'itemDeleted',
      values: { collection: { key: `collections.${collection}` }, name },
      deletes: { kind: collection, itemId: input.id, name: plainName(name) },
      concernsProfessors: true,
    };
  });
}
