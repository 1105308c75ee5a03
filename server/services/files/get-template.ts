import { z } from 'zod';
import { TABLE_KINDS } from '@/domain/sheet-import';
import { speaker } from '@/messages';
import { loadProblem } from '@/server/db/term-store';
import { listSheet, writeWorkbook } from '@/server/formats/handouts/write-xlsx';
import { templateOf } from '@/server/formats/sheets/templates';
import { writeCsv } from '@/server/formats/sheets/write-csv';
import { readTerm, termInput } from '../access';
import type { Context } from '../context';
import { type Download, download } from '../download';

export const templateInput = termInput.extend({
  kind: z.enum(TABLE_KINDS),
  format: z.enum(['xlsx', 'csv']),
});

export async function getTemplate(
  context: Context,
  { termId, kind, format }: z.infer<typeof templateInput>,
): Promise<Download> {
  const say = speaker(context.locale);
  const problem = await readTerm(context, termId, ['coordinator'], ({ tx, term }) =>
    loadProblem(tx, term),
  );
  const name = say({ key: `sheets.kinds.${kind}` });
  const rows = templateOf(kind, problem, say);
  return download(
    `${name}.${format}`,
    format === 'csv'
      ? writeCsv(rows, context.locale)
      : await writeWorkbook([listSheet(name, rows)]),
  );
}
