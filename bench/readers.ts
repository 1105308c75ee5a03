import { isRefusal } from '@/domain/refusal';
import { listSheet, writeWorkbook } from '@/server/formats/handouts/write-xlsx';
import { readFiles } from '@/server/formats/read-files';
import { writeCsv } from '@/server/formats/sheets/write-csv';
import { against, rounded } from './support/figures';
import { preferenceRows } from './support/generated-term';

const WRITERS = {
  csv: (rows: string[][]): Promise<Buffer> => Promise.resolve(Buffer.from(writeCsv(rows))),
  xlsx: (rows: string[][]): Promise<Buffer> => writeWorkbook([listSheet('Answers', rows)]),
};

function timeToRead(bytes: Buffer): { seconds: number; outcome: string } {
  const began = performance.now();
  let outcome = 'read';
  try {
    readFiles([{ name: 'sheet', bytes }]);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    outcome = 'refused';
  }
  return { seconds: rounded((performance.now() - began) / 1000), outcome };
}

for (const [format, write] of Object.entries(WRITERS)) {
  const results = [];
  for (const rows of [10_000, 40_000, 80_000, 120_000]) {
    const timed = timeToRead(await write(preferenceRows(rows)));
    results.push({
      format,
      rows,
      ...timed,
      'peak MB so far': rounded(process.resourceUsage().maxRSS / 1024, 0),
    });
  }
  console.table(results);
  against(
    `${format}: time for eight times the rows, as a factor`,
    results[2].seconds / results[0].seconds,
    { atMost: 12 },
  );
}
