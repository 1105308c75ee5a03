// OpenDocument spreadsheets, as LibreOffice saves them.
import { badInput } from '@/domain/refusal';
import { clockText } from '@/domain/written/times';
import { requireUnpaddedWorksheet } from '@/server/formats/padding';
import type { XmlNode } from '@/server/formats/xml/xml-node';
import { CellBudget, NO_STORED_VALUE, type Table, type TableRow, tidyCell } from '../table';
import { isoText, numberText } from './cell-text';
import { childrenOf, itemsOf, parsed, takePart } from './workbook-xml';
import { Worksheet } from './worksheet';

export const ODS_PART = 'content.xml';

const OPENING = /<(\w+:)table(?:\s[^<>]*)?(?<!\/)>/g;
/** Rows may be grouped, and spaces and line breaks are elements. */
const GROUPS = /<\/?\w+:table-(?:header-rows|row-group|rows)(?:\s[^<>]*)?>/g;
const SPACES = /<\w+:(?:s|tab|(line-break))(?:\s[^<>]*)?\/>/g;

function textOf(cell: XmlNode): string {
  const shown = childrenOf(cell, 'p')
    .map(({ exactText }) => exactText)
    .join('\n');
  // An error is typed as a number or a text, and only what is shown gives it away.
  if (/^(#|Err)/.test(shown)) return shown;
  const [value, date, time, answer] = ['value', 'date-value', 'time-value', 'boolean-value'].map(
    (name) => cell.prefixedAttribute(name),
  );
  const [, hours, minutes] = /^PT(\d+)H(\d+)M/.exec(time ?? '') ?? [];
  if (hours) return clockText(Number(hours) * 60 + Number(minutes));
  if (date) return isoText(date);
  if (value !== undefined) return /^0\d+$/.test(shown) ? shown : numberText(value);
  const isUnstored =
    cell.prefixedAttribute('formula') &&
    cell.children.length === 0 &&
    !cell.prefixedAttribute('value-type');
  return (
    answer ?? (isUnstored ? NO_STORED_VALUE : (cell.prefixedAttribute('string-value') ?? shown))
  );
}

const countOf = (node: XmlNode, name: string): number =>
  Math.max(1, parseInt(node.prefixedAttribute(`number-${name}`) ?? '') || 1);

function rowsOf(xml: string, budget: CellBudget): TableRow[] {
  const sheet = new Worksheet(budget);
  let top = 1;
  for (const row of itemsOf(xml, 'table', 'table-row')) {
    const height = countOf(row, 'rows-repeated');
    let left = 0;
    for (const cell of row.children) {
      const width = countOf(cell, 'columns-repeated');
      const text = cell.name.endsWith('covered-table-cell') ? '' : tidyCell(textOf(cell));
      // Empty cells are repeated to the edge of the grid, and only counted.
      for (let number = top; text !== '' && number < top + height; number++)
        for (let column = left; column < left + width; column++) sheet.put(number, column, text);
      const [bottom, right] = [
        top + countOf(cell, 'rows-spanned') - 1,
        left + countOf(cell, 'columns-spanned') - 1,
      ];
      if (bottom > top || right > left) sheet.merge({ top, bottom, left, right });
      left += width;
    }
    top += height;
  }
  return sheet.finish();
}

/** The visible sheets. */
export function readOds(entries: Map<string, Buffer>, fileName: string): Table[] {
  const content = takePart(entries, ODS_PART) ?? '';
  requireUnpaddedWorksheet(content);
  if (!/<\w+:spreadsheet[\s>]/.test(content)) throw badInput('sheets.notAWorkbook');
  const xml = content.replace(GROUPS, '').replace(SPACES, (_, isBreak) => (isBreak ? '\n' : ' '));
  const hidden = new Set(
    xml
      .split(/(?=<\w+:style\s)/)
      .flatMap((style) =>
        /<\w+:table-properties\s[^<>]*:display="false"/.test(style.slice(0, 1000))
          ? /:name="([^"]*)"/.exec(style)?.[1]
          : [],
      ),
  );
  const budget = new CellBudget();
  const tables: Table[] = [];
  const openings = new RegExp(OPENING);
  for (let opening = openings.exec(xml); opening; opening = openings.exec(xml)) {
    const closing = `</${opening[1]}table>`;
    const end = xml.indexOf(closing, opening.index);
    if (end === -1) throw badInput('sheets.damagedWorkbook');
    openings.lastIndex = end;
    const table = parsed(opening[0] + closing);
    const style = table.prefixedAttribute('style-name');
    if (style && hidden.has(style)) continue;
    const name = `${fileName} › ${table.prefixedAttribute('name') ?? ''}`;
    tables.push({
      file: fileName,
      name,
      rows: rowsOf(xml.slice(opening.index, end + closing.length), budget),
    });
  }
  return tables;
}
