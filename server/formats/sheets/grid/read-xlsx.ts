import { badInput } from '@/domain/refusal';
import type { XmlNode } from '@/server/formats/xml/xml-node';
import { CellBudget, NO_STORED_VALUE, type Table, type TableRow } from '../table';
import { isoText, numberText } from './cell-text';
import { Worksheet } from './worksheet';
import { childrenOf, itemsOf, parsed, takePart } from './workbook-xml';

export const XLSX_PARTS =
  /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|worksheets\/[^/]+\.xml)$/i;

/** The built-in formats that show a date, a time of day or hours elapsed. */
const BUILT_IN_FORMATS = new Map([
  ...[14, 15, 16, 17, 22].map((id) => [String(id), 'd'] as const),
  ...[18, 19, 20, 21].map((id) => [String(id), 'h'] as const),
  ['46', '[h]'],
]);
/** Old Macs count their days from 1904. */
const DAYS_TO_1904 = 1462;

interface Workbook {
  strings: string[];
  /** By a cell's style. */
  formats: string[];
  firstDay: number;
}

/** Plain, or in runs of differing style. */
function stringOf(node: XmlNode | undefined): string {
  return [...childrenOf(node, 't'), ...childrenOf(node, 'r', 't')]
    .map(({ exactText }) => exactText)
    .join('')
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function formatsOf(styles: XmlNode | undefined): string[] {
  const own = new Map(
    childrenOf(styles, 'numFmts', 'numFmt').map((format) => [
      format.attribute('numFmtId'),
      format.attribute('formatCode'),
    ]),
  );
  return childrenOf(styles, 'cellXfs', 'xf').map((style) => {
    const id = style.attribute('numFmtId') ?? '';
    return own.get(id) ?? BUILT_IN_FORMATS.get(id) ?? '';
  });
}

function textOf(cell: XmlNode, { strings, formats, firstDay }: Workbook): string {
  const type = cell.attribute('t');
  if (type === 'inlineStr') return stringOf(childrenOf(cell, 'is').at(0));
  const stored = childrenOf(cell, 'v').at(0);
  const value = stored?.exactText ?? '';
  // A formula may well give an empty text, but never an empty number.
  if (value === '')
    return childrenOf(cell, 'f').length > 0 && !(stored && type === 'str') ? NO_STORED_VALUE : '';
  switch (type) {
    case 's':
      return strings.at(Number(value)) ?? '';
    case 'b':
      return String(value === '1');
    case 'd':
      return isoText(value);
    case 'e':
    case 'str':
      return value;
    default:
      return numberText(value, formats.at(Number(cell.attribute('s') ?? 0)), firstDay);
  }
}

/** From 0, for a reference such as C7. */
function columnOf(reference: string): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0].split('');
  return letters && letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function rowsOf(xml: string, workbook: Workbook, budget: CellBudget): TableRow[] {
  const sheet = new Worksheet(budget);
  let number = 0;
  for (const row of itemsOf(xml, 'sheetData', 'row')) {
    number = Number(row.attribute('r')) || number + 1;
    let column = -1;
    for (const cell of childrenOf(row, 'c')) {
      column = columnOf(cell.attribute('r') ?? '') ?? column + 1;
      sheet.put(number, column, textOf(cell, workbook));
    }
  }
  const merges = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)/g;
  for (const [, left, top, right, bottom] of xml.matchAll(merges))
    sheet.merge({
      top: Number(top),
      bottom: Number(bottom),
      left: columnOf(left) ?? 0,
      right: columnOf(right) ?? 0,
    });
  return sheet.finish();
}

/** The visible worksheets. */
export function readXlsx(entries: Map<string, Buffer>, fileName: string): Table[] {
  const part = (path: string): XmlNode | undefined => {
    const xml = takePart(entries, path);
    return xml === undefined ? undefined : parsed(xml);
  };
  const book = part('xl/workbook.xml');
  const sheets = childrenOf(book, 'sheets', 'sheet');
  if (sheets.length === 0) throw badInput('sheets.notAWorkbook');
  const targets = new Map(
    childrenOf(part('xl/_rels/workbook.xml.rels'), 'Relationship').map((link) => [
      link.attribute('Id'),
      link.attribute('Target')?.replace(/^(\/xl\/)?/, 'xl/') ?? '',
    ]),
  );
  const workbook = {
    strings: Array.from(
      itemsOf(takePart(entries, 'xl/sharedStrings.xml') ?? '<sst/>', 'sst', 'si'),
      stringOf,
    ),
    formats: formatsOf(part('xl/styles.xml')),
    firstDay: /^(1|true)$/.test(childrenOf(book, 'workbookPr').at(0)?.attribute('date1904') ?? '')
      ? DAYS_TO_1904
      : 0,
  };
  const budget = new CellBudget();
  return sheets.flatMap((sheet) => {
    const target = targets.get(sheet.prefixedAttribute('id'));
    if (/hidden/i.test(sheet.attribute('state') ?? '') || target?.includes('chartsheets'))
      return [];
    const content = takePart(entries, target ?? '');
    if (!content) throw badInput('sheets.damagedWorkbook');
    return {
      file: fileName,
      name: `${fileName} › ${sheet.attribute('name') ?? ''}`,
      rows: rowsOf(content, workbook, budget),
    };
  });
}
