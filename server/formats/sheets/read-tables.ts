import { LIMITS } from '@/domain/limits';
import { badInput } from '@/domain/refusal';
import { decodeText } from '../decode-text';
import { readCsv } from './grid/read-csv';
import { ODS_PART, readOds } from './grid/read-ods';
import { readXlsx, XLSX_PARTS } from './grid/read-xlsx';
import type { Table } from './table';
import { isZip, unzip } from './grid/unzip';

/** Excel before 2007, and any workbook with a password. */
const OLD_OFFICE = 'd0cf11e0';

export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || Buffer.from(bytes.subarray(0, 4)).toString('hex') === OLD_OFFICE;
}

function tablesIn(name: string, bytes: Uint8Array): Table[] {
  if (bytes.length > LIMITS.fileBytes)
    throw badInput('files.tooLarge', { megabytes: LIMITS.fileBytes / 1e6 });
  if (isZip(bytes)) {
    const entries = unzip(bytes, (path) => path === ODS_PART || XLSX_PARTS.test(path));
    return (entries.has(ODS_PART) ? readOds : readXlsx)(entries, name);
  }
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
