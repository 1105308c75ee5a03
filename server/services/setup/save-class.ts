import { z } from 'zod';
import { idSchema } from '@/domain/fields';
import { byId, namesOf } from '@/domain/names';
import { classSchema, lessonSchema } from '@/domain/problem';
import { notFound } from '../access';
import type { Context } from '../context';
import { mergeSave } from '../saving/merge-save';
import { withUnsentFields } from '../saving/unsent-fields';
import { editSetup, goneMeanwhile, newId, saveInput, type SetupResult } from './edit-setup';

const formSchema = z.object({
  offering: classSchema.extend({ id: idSchema.optional() }),
  /** All of its lessons: those left out are deleted. */
  lessons: z
    .array(lessonSchema.omit({ classId: true }).extend({ id: idSchema.optional() }))
    .min(1)
    .max(100),
});

export const saveClassInput = saveInput.extend(formSchema.shape);

export function saveClass(
  context: Context,
  input: z.infer<typeof saveClassInput>,
  asSent: unknown,
): Promise<SetupResult> {
  return editSetup(context, input, async (before, access) => {
    const classId = input.offering.id ?? newId();
    const earlier = before.classes.find(({ id }) => id === classId);
    if (input.offering.id !== undefined && !earlier) throw goneMeanwhile(input);
    const stored = {
      offering: earlier,
      lessons: before.lessons
        .filter((lesson) => lesson.classId === classId)
        .map(({ classId, ...lesson }) => lesson),
    };
    const form = withUnsentFields(formSchema, asSent, stored, input);
    const own = byId(stored.lessons);
    // With a base, a lesson that is gone is for the merge to settle.
    if (!input.base && form.lessons.some(({ id }) => id !== undefined && !own.has(id)))
      throw notFound();
    const sent = {
      offering: { ...form.offering, id: classId },
      lessons: form.lessons.map((lesson) => ({ ...lesson, id: lesson.id ?? newId() })),
    };
    const { offering, lessons } = earlier
      ? await mergeSave(access, input, { subject: `${input.termId} ${classId}`, sent, stored })
      : sent;
    // Each of two people may have taken out the lessons that the other kept.
    if (lessons.length === 0) throw goneMeanwhile(input);
    const saved = lessons.map((lesson) => ({ ...lesson, classId }));
    // Lessons keep their places, since m-FET's solutions go by order.
    const kept = before.lessons.flatMap((lesson) =>
      lesson.classId === classId ? saved.filter(({ id }) => id === lesson.id) : lesson,
    );
    const problem = {
      ...before,
      classes: earlier
        ? before.classes.map((other) => (other === earlier ? offering : other))
        : [...before.classes, offering],
      lessons: [...kept, ...saved.filter(({ id }) => !own.has(id))],
    };
    return {
      problem,
      action: earlier ? 'itemsChanged' : 'itemsAdded',
      values: {
        collection: { key: 'collections.classes' },
        names: namesOf(problem).classes.get(classId) ?? '',
      },
      concernsProfessors: true,
    };
  });
}
