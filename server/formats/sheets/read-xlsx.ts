// The libraries that we tried pad a sheet out to its farthest cell before any limit can apply, and
// refuse a whole workbook for one #N/A. Only the cells' text is wanted here.
import { badInput, isRefusal } from '@/domain/refusal';
import { decodeText } from '../decode-text';
import { requireUnpaddedWorksheet } from '../padding';
import { readXml, type XmlNode } from '../xml/xml-node';
import { CellBudget, type Table, type TableRow, tidyCell } from './table';
import { unzip } from './unzip';

const WANTED =
  /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|worksheets\/[^/]+\.xml)$/i;

const BATCH_CHARACTERS = 200_000;

function parsed(xml: string): XmlNode {
  try {
    return readXml(xml);
  } catch (error) {
    const isDamage = isRefusal(error) && error.sentence.key !== 'files.padded';
    throw isDamage ? badInput('sheets.damagedWorkbook') : error;
  }
}

/** A long list's items, parsed a batch at a time: as one tree, a full sheet would take a gigabyte. */
function* itemsOf(xml: string, list: string, item: string): Generator<XmlNode> {
  requireUnpaddedWorksheet(xml);
  const opening = new RegExp(`<((?:\\w+:)?${list})(?:\\s[^<>]*)?(?<!/)>`).exec(xml);
  const end = opening ? xml.lastIndexOf(`</${opening[1]}`) : -1;
  if (!opening || end < opening.index) return void parsed(xml);
  let start = opening.index + opening[0].length;
  parsed(xml.slice(0, start) + xml.slice(end));
  const closing = new RegExp(`</(?:\\w+:)?${item}>`, 'g');
  while (start < end) {
    closing.lastIndex = start + BATCH_CHARACTERS;
    const cut = closing.test(xml) ? Math.min(closing.lastIndex, end) : end;
    yield* childrenOf(parsed(`<batch>${xml.slice(start, cut)}</batch>`), item);
    start = cut;
  }
}

/** Some programs put a namespace's prefix before every name. */
function childrenOf(node: XmlNode | undefined, ...path: string[]): XmlNode[] {
  return path.reduce(
    (nodes, name) =>
      nodes.flatMap(({ children }) =>
        children.filter((child) => child.name.replace(/^\w+:/, '') === name),
      ),
    node ? [node] : [],
  );
}

/** Plain, or in runs of differing style. */
function stringOf(node: XmlNode | undefined): string {
  return [...childrenOf(node, 't'), ...childrenOf(node, 'r', 't')]
    .map(({ exactText }) => exactText)
    .join('')
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function textOf(cell: XmlNode, strings: string[]): string {
  const value = childrenOf(cell, 'v').at(0)?.text ?? '';
  switch (cell.attribute('t')) {
    case 's':
      return value === '' ? '' : (strings.at(Number(value)) ?? '');
    case 'inlineStr':
      return stringOf(childrenOf(cell, 'is').at(0));
    case 'b':
      return String(value === '1');
    default:
      return value;
  }
}

function rowsOf(sheet: string, strings: string[], budget: CellBudget): TableRow[] {
  let number = 0;
  return Array.from(itemsOf(sheet, 'sheetData', 'row'), (row) => {
    number = Number(row.attribute('r')) || number + 1;
    const filled = new Map<number, string>();
    let column = -1;
    let width = 0;
    for (const cell of childrenOf(row, 'c')) {
      const letters = /^[A-Z]{1,3}/.exec(cell.attribute('r') ?? '')?.[0].split('');
      column =
        (letters?.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) ?? column + 2) -
        1;
      const text = tidyCell(textOf(cell, strings));
      if (text === '') continue;
      filled.set(column, text);
      width = Math.max(width, column + 1);
    }
    if (width === 0) return [];
    budget.spend(width);
    return { number, cells: Array.from({ length: width }, (_, place) => filled.get(place) ?? '') };
  }).flat();
}

/** The visible worksheets. Dates and times come as the serial numbers that they are stored as. */
export function readXlsx(bytes: Uint8Array, fileName: string): Table[] {
  const entries = unzip(bytes, (path) => WANTED.test(path));
  const textAt = (path: string): string | undefined => {
    const content = entries.get(path);
    // Taken out, so that a workbook cannot have one sheet read over and over.
    entries.delete(path);
    try {
      return content && decodeText(content);
    } catch (error) {
      throw isRefusal(error) ? badInput('sheets.damagedWorkbook') : error;
    }
  };
  const part = (path: string): XmlNode | undefined => {
    const xml = textAt(path);
    return xml === undefined ? undefined : parsed(xml);
  };
  const sheets = childrenOf(part('xl/workbook.xml'), 'sheets', 'sheet');
  if (sheets.length === 0) throw badInput('sheets.notAWorkbook');
  const targets = new Map(
    childrenOf(part('xl/_rels/workbook.xml.rels'), 'Relationship').map((link) => [
      link.attribute('Id'),
      link.attribute('Target')?.replace(/^(\/xl\/)?/, 'xl/') ?? '',
    ]),
  );
  const strings = Array.from(
    itemsOf(textAt('xl/sharedStrings.xml') ?? '<sst/>', 'sst', 'si'),
    stringOf,
  );
  const budget = new CellBudget();
  return sheets.flatMap((sheet) => {
    const target = targets.get(sheet.attribute('r:id'));
    if (/hidden/i.test(sheet.attribute('state') ?? '') || target?.includes('chartsheets'))
      return [];
    const content = textAt(target ?? '');
    if (!content) throw badInput('sheets.damagedWorkbook');
    const rows = rowsOf(content, strings, budget);
    return rows.length === 0
      ? []
      : { file: fileName, name: `${fileName} › ${sheet.attribute('name') ?? ''}`, rows };
  });
}
