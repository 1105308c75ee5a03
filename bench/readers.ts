import { isRefusal } from '@/domain/refusal';
import { NO_CHOICES } from '@/domain/sheet-import';
import { listSheet, writeWorkbook } from '@/server/formats/handouts/write-xlsx';
import { readFiles } from '@/server/formats/read-files';
import { startFromUploads } from '@/server/formats/sheets/previewed';
import { writeCsv } from '@/server/formats/sheets/write-csv';
import { against, rounded } from './support/figures';
import { preferenceRows } from './support/generated-term';
import { offeringRows } from './support/offering-rows';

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
  for (const times of ['sigaa', 'clock'] as const) {
    const files = [{ name: 'offering', bytes: await write(offeringRows(10_000, times)) }];
    const began = performance.now();
    const { report } = startFromUploads({
      name: 'Term',
      files,
      choices: NO_CHOICES,
      knownHeaders: [],
      locale: 'en',
      wantsTerm: false,
    });
    const seconds = (performance.now() - began) / 1000;
    if (!report.summary) throw new Error(JSON.stringify(report.objections[0]));
    against(`${format}: seconds to preview 10,000 classes with ${times} times`, seconds, {
      atMost: 3,
    });
  }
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
