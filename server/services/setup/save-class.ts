import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { namesOf } from '@/domain/names';
import { classSchema, lessonSchema } from '@/domain/problem';
import type { Context } from '../context';
import { editSetup, itemWithId, newId, setupInput, type SetupResult, withItem } from './edit-setup';

export const saveClassInput = setupInput.extend({
  offering: classSchema.extend({ id: idSchema.optional() }),
  /** All of its lessons: those left out are deleted. */
  lessons: z
    .array(lessonSchema.omit({ classId: true }).extend({ id: idSchema.optional() }))
    .min(1)
    .max(100),
});

export function saveClass(
  context: Context,
  input: z.infer<typeof saveClassInput>,
): Promise<SetupResult> {
  return editSetup(context, input, (before) => {
    const classes = withItem(before.classes, input.offering.id, (id) => ({
      ...input.offering,
      id,
    }));
    const classId = input.offering.id ?? classes[classes.length - 1].id;
    const own = before.lessons.filter((lesson) => lesson.classId === classId);
    const saved = input.lessons.map((lesson) => ({
      ...lesson,
      classId,
      id: lesson.id === undefined ? newId() : itemWithId(own, lesson.id).id,
    }));
    // Lessons keep their places, since m-FET's solutions go by order.
    const kept = before.lessons.flatMap((lesson) =>
      lesson.classId === classId ? saved.filter(({ id }) => id === lesson.id) : lesson,
    );
    const problem = {
      ...before,
      classes,
      lessons: [...kept, ...saved.filter((lesson) => !kept.includes(lesson))],
    };
    return {
      problem,
      action: input.offering.id === undefined ? 'itemsAdded' : 'itemsChanged',
      values: {
        collection: { key: 'collections.classes' },
        names: namesOf(problem).classes.get(classId) ?? '',
      },
      concernsProfessors: true,
    };
  });
}
