import { LIMITS } from '@/domain/limits';
import { badInput } from '@/domain/refusal';
import { decodeText } from '../decode-text';
import { readCsv } from './read-csv';
import { readXlsx } from './read-xlsx';
import type { Table } from './table';
import { isZip } from './unzip';

/** Excel before 2007, and any workbook with a password. */
const OLD_OFFICE = 'd0cf11e0';

export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || Buffer.from(bytes.subarray(0, 4)).toString('hex') === OLD_OFFICE;
}

function tablesIn(name: string, bytes: Uint8Array): Table[] {
  if (bytes.length > LIMITS.fileBytes)
    throw badInput('files.tooLarge', { megabytes: LIMITS.fileBytes / 1e6 });
  if (isZip(bytes)) return readXlsx(bytes, name);
  if (isWorkbook(bytes)) throw badInput('sheets.notAWorkbook');
  const text = decodeText(bytes);
  if (text.includes('\0') || text.startsWith('%PDF')) throw badInput('files.unknownFormat');
  return [readCsv(text, name)];
}

/** The tables of a CSV or TSV file, or of a workbook. None is empty. */
export function readTables(name: string, bytes: Uint8Array): Table[] {
  const tables = tablesIn(name, bytes).filter(({ rows }) => rows.length > 0);
  if (tables.length === 0) throw badInput('files.empty');
  return tables;
}
