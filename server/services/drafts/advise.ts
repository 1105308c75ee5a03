import { z } from 'zod';
import type { LessonOptions, Plan, RepairPlan, WhyNotPlan } from '@/domain/editing';
import { idSchema } from '@/domain/fields';
import { slotSchema } from '@/domain/week';
import type { Context } from '../context';
import { draftInput, type DraftInput, readDraft } from './open-draft';

export const lessonOptionsInput = draftInput.extend({ lessonId: idSchema });
export const suggestInput = draftInput.extend({
  subject: z.union([z.object({ lessonId: idSchema }), z.object({ violation: z.string() })]),
});
export const whyNotInput = draftInput.extend({
  wish: z.union([
    z.object({ lessonId: idSchema, start: slotSchema }),
    z.object({ lessonId: idSchema, professorId: idSchema }),
  ]),
});

/** Advice holds for one revision of the draft; an edit that follows it names that as its base. */
export interface Advice<Answer> {
  revision: number;
  answer: Answer;
}

export async function adviseOnLesson(
  context: Context,
  input: z.infer<typeof lessonOptionsInput>,
): Promise<Advice<LessonOptions>> {
  const opened = await readDraft(context, input);
  return {
    revision: opened.draft.revision,
    answer: await context.assistant.ask('lessonOptions', opened, input.lessonId),
  };
}

export async function suggestChains(
  context: Context,
  input: z.infer<typeof suggestInput>,
): Promise<Advice<Plan[]>> {
  const opened = await readDraft(context, input);
  return {
    revision: opened.draft.revision,
    answer: await context.assistant.ask('suggest', opened, input.subject),
  };
}

export async function askWhyNot(
  context: Context,
  input: z.infer<typeof whyNotInput>,
): Promise<Advice<WhyNotPlan>> {
  const opened = await readDraft(context, input);
  return {
    revision: opened.draft.revision,
    answer: await context.assistant.ask('whyNot', opened, input.wish),
  };
}

export async function planRepair(context: Context, input: DraftInput): Promise<Advice<RepairPlan>> {
  const opened = await readDraft(context, input);
  return {
    revision: opened.draft.revision,
    answer: await context.assistant.ask('repair', opened, undefined),
  };
}
