import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { listSheet, writeWorkbook } from '@/server/formats/handouts/write-xlsx';
import { readFiles, tablesOf } from '@/server/formats/read-files';

const read = (content) => () => readFiles([{ name: 'padded', bytes: Buffer.from(content) }]);

test.for([
  ['XML elements', () => `<fet>${'<a/>'.repeat(500_000)}</fet>`],
  ['XML references', () => `<fet>${'&lt;'.repeat(500_000)}</fet>`],
  ['JSON objects', () => `[${'{},'.repeat(500_000)}{}]`],
  ['JSON numbers', () => `[${'0,'.repeat(600_000)}0]`],
  ['CSV cells', () => `Professor,Subject\nAna,Art${','.repeat(500_000)}`],
  ['CSV lines', () => `Professor,Subject\nAna,Art${'\n'.repeat(1_100_000)}`],
])('a file padded with %s is refused', ([, make]) => {
  expect(read(make())).toThrow('files.padded');
});

test('a long worksheet is read whole, and a padded one refused', async () => {
  const rows = Array.from({ length: 6000 }, (_, row) => [`Professor number ${row}`, 'Art']);
  const bytes = await writeWorkbook([listSheet('List', rows)]);
  expect(tablesOf({ name: 'a', bytes })[0].rows.map(({ cells }) => cells)).toEqual(rows);
  const sheet = `<worksheet><sheetData><row>${'<c/>'.repeat(500_000)}</row></sheetData></worksheet>`;
  const padded = zipSync({ ...unzipSync(bytes), 'xl/worksheets/sheet1.xml': strToU8(sheet) });
  expect(read(padded)).toThrow('files.padded');
});
