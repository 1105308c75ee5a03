import type { z } from 'zod';
import { nameSchema } from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import type { ImportReport } from '@/domain/sheet-import';
import type { AnswerTo } from '@/server/pool/assistant-thread';
import { departmentInput, requireRole, type TermInput } from '../access';
import { askerIn } from '../asker';
import { reckon } from '../compiled';
import type { Context } from '../context';
import { addDraft } from '../drafts/create-draft';
import { addTerm } from '../terms/add-term';
import { draftNameFrom, markAnswered, sheetsInput } from './import-sheets';
import { loadKnownHeaders, rememberHeaders } from './known-headers';

export const previewTermInput = departmentInput.extend(sheetsInput);
export const startTermInput = previewTermInput.extend({ name: nameSchema });

async function readAsTerm(
  context: Context,
  { departmentId, files, choices }: z.infer<typeof previewTermInput>,
  name: string | undefined,
): Promise<AnswerTo<'startFromSheets'>> {
  requireRole(context, departmentId, 'coordinator');
  const knownHeaders = await loadKnownHeaders(context, departmentId);
  return context.assistant.ask(
    'startFromSheets',
    {},
    {
      name: name ?? '?',
      files,
      choices,
      knownHeaders,
      locale: context.locale,
      wantsTerm: name !== undefined,
    },
    askerIn(context, { departmentId }),
  );
}

export async function previewTerm(
  context: Context,
  input: z.infer<typeof previewTermInput>,
): Promise<ImportReport> {
  return (await readAsTerm(context, input, undefined)).report;
}

/** Makes a term from spreadsheets alone. The timetable in them, if any, is its first draft. */
export async function startFromSheets(
  context: Context,
  input: z.infer<typeof startTermInput>,
): Promise<TermInput & { draftId?: string }> {
  const { departmentId, files, name } = input;
  const { problem, timetable, report } = await readAsTerm(context, input, name);
  if (!problem || report.objections.length > 0)
    throw new Refusal('bad-input', report.objections[0].sentence);
  const score =
    timetable && (await reckon(context, { departmentId }, 'score', { problem, timetable }));
  let draft: { draftId: string } | undefined;
  const term = await addTerm(context, departmentId, problem, async (access) => {
    await rememberHeaders(access, report.learnt);
    await markAnswered(access, [], problem.professors);
    draft = timetable && (await addDraft(access, draftNameFrom(files), problem, timetable, score));
  });
  return { ...term, ...draft };
}
