// A backup is gzipped text, a JSON value a line: the header; for each table its name and then its
// rows; and last the number of lines before. Rows are PostgreSQL's own JSON, so any server reads them.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { badInput, isSystemError } from '@/domain/refusal';

export const BACKUP_FORMAT = 'horarium-backup';

/** These stay with their installation, so a backup cannot be used to sign in, and a restore sends no old mail. */
export const LEFT_BEHIND = ['outbox', 'secrets', 'sessions', 'throttles'];

const headerSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  madeAt: z.iso.datetime(),
  migrations: z.array(z.number()).min(1),
});

export type BackupHeader = z.infer<typeof headerSchema>;
export type BackupLine = { header: BackupHeader } | { table: string; row: string };

/** Not readline, which also ends a line at a separator that text may hold. */
async function* linesIn(file: string): AsyncGenerator<string> {
  const text = pipeline(createReadStream(file), createGunzip(), () => undefined).setEncoding(
    'utf8',
  );
  let rest = '';
  for await (const chunk of text as AsyncIterable<string>) {
    const lines = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines;
  }
}

/** Ends in a refusal unless the file is whole: gzip checks the bytes, and the last line the count. */
export async function* readBackup(file: string): AsyncGenerator<BackupLine> {
  let table = '';
  let count = 0;
  let stated: number | undefined;
  try {
    for await (const line of linesIn(file)) {
      if (count++ === 0) yield { header: headerSchema.parse(JSON.parse(line)) };
      else if (line.startsWith('{')) yield { table, row: line };
      else if (line.startsWith('"')) table = z.string().parse(JSON.parse(line));
      else stated = Number(line);
    }
  } catch (error) {
    throw isSystemError(error) ? error : badInput('backup.damaged');
  }
  if (stated !== count - 1) throw badInput('backup.damaged');
}
