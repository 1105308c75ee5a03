import { z } from 'zod';
import {
  type ClassOptions,
  type LessonOptions,
  type Plan,
  type RepairPlan,
  type SlotOption,
  type WhyNotPlan,
  wishSchema,
} from '@/domain/editing';
import { idSchema } from '@/domain/fields';
import { LIMITS } from '@/domain/limits';
import { timetableSchema } from '@/domain/timetable';
import type { AnswerTo, DetailOf, Question } from '@/server/pool/assistant-thread';
import { askerIn } from '../asker';
import type { Context } from '../context';
import { draftInput, type DraftInput, readDraft } from './open-draft';

export const lessonOptionsInput = draftInput.extend({ lessonId: idSchema });
export const classOptionsInput = draftInput.extend({ classId: idSchema });
export const groupOptionsInput = draftInput.extend({
  lessonIds: z.array(idSchema).min(1).max(LIMITS.lessons),
});
export const tryEditInput = draftInput.extend(timetableSchema.shape);
export const suggestInput = draftInput.extend({
  subject: z.union([z.object({ lessonId: idSchema }), z.object({ violation: z.string() })]),
});
export const whyNotInput = draftInput.extend({ wish: wishSchema });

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

export function adviseOnClass(
  context: Context,
  input: z.infer<typeof classOptionsInput>,
): Promise<Advice<ClassOptions>> {
  return advise(context, input, 'classOptions', input.classId);
}

export function adviseOnGroup(
  context: Context,
  input: z.infer<typeof groupOptionsInput>,
): Promise<Advice<SlotOption[]>> {
  return advise(context, input, 'groupOptions', input.lessonIds);
}

export function adviseOnEdit(
  context: Context,
  input: z.infer<typeof tryEditInput>,
): Promise<Advice<Plan>> {
  return advise(context, input, 'tryEdit', input.placements);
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
