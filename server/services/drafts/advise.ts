import { z } from 'zod';
import type { LessonOptions, Plan, RepairPlan, WhyNotPlan } from '@/domain/editing';
import { idSchema } from '@/domain/fields';
import { slotSchema } from '@/domain/week';
import type { AnswerTo, DetailOf, Question } from '@/server/pool/assistant-thread';
import { askerIn } from '../asker';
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

async function advise<Asked extends Question>(
  context: Context,
  input: DraftInput,
  question: Asked,
  detail: DetailOf<Asked>,
): Promise<Advice<AnswerTo<Asked>>> {
  const opened = await readDraft(context, input);
  return {
    revision: opened.draft.revision,
    answer: await context.assistant.ask(question, opened, detail, askerIn(context, opened)),
  };
}

export function adviseOnLesson(
  context: Context,
  input: z.infer<typeof lessonOptionsInput>,
): Promise<Advice<LessonOptions>> {
  return advise(context, input, 'lessonOptions', input.lessonId);
}

export function suggestChains(
  context: Context,
  input: z.infer<typeof suggestInput>,
): Promise<Advice<Plan[]>> {
  return advise(context, input, 'suggest', input.subject);
}

export function askWhyNot(
  context: Context,
  input: z.infer<typeof whyNotInput>,
): Promise<Advice<WhyNotPlan>> {
  return advise(context, input, 'whyNot', input.wish);
}

export function planRepair(context: Context, input: DraftInput): Promise<Advice<RepairPlan>> {
  return advise(context, input, 'repair', undefined);
}
