import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readTables } from '@/server/formats/sheets/read-tables';
import { fixturePath } from '../support/fixtures';
import { readFileSync } from 'node:fs';
import { read } from '../support/read';
import { classLines, imported } from '../support/sheets';
import { refusal } from '../support/terms';

const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
const cellsOf = (bytes) => readTables('book', bytes)[0].rows.map(({ cells }) => cells);

function xlsx(rows, after = '') {
  return zipped({
    'xl/workbook.xml':
      '<x:workbook xmlns:x="main" xmlns:rel="links"><x:sheets><x:sheet name="S" rel:id="a"/></x:sheets></x:workbook>',
    'xl/_rels/workbook.xml.rels': '<r><Relationship Id="a" Target="/xl/worksheets/s.xml"/></r>',
    'xl/styles.xml': `<s><numFmts><numFmt numFmtId="164" formatCode="00"/><numFmt numFmtId="165" formatCode="0 &quot;h&quot;"/></numFmts>
      <cellXfs>${[0, 20, 14, 22, 164, 165, 46].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></s>`,
    'xl/worksheets/s.xml': `<worksheet><sheetData>${rows.map((cells) => `<row>${cells.join('')}</row>`).join('')}</sheetData>${after}</worksheet>`,
  });
}

const ods = (rows) =>
  zipped({
    'content.xml': `<office:document-content><office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet></office:document-content>`,
  });
const text = (words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;

describe.for(['xlsx', 'ods'])('an .%s file that another program wrote', (ending) => {
  test('has its merged cells filled and its times read', () => {
    expect(
      classLines(read({ book: readFileSync(fixturePath(`sheets/merged.${ending}`)) })),
    ).toEqual([
      'Solos 1 [Agronomia 1] (Ana Sá, Rui Lima): mon 08:00-10:00 101',
      'Água 1 [Agronomia 1] (Ana Sá): tue 10:00-12:00 101',
      'Clima 1 [Agronomia 1] (Rui Lima): wed 14:00-16:00 102',
    ]);
  });
});

test.for([
  ['<c><v>101.0</v></c>', '101'],
  ['<c><v>0.30000000000000004</v></c>', '0.3'],
  ['<c s="1"><v>0.3541666666666667</v></c>', '08:30'],
  ['<c s="2"><v>46090</v></c>', '2026-03-09'],
  ['<c s="3"><v>46090.5</v></c>', '2026-03-09 12:00:00'],
  ['<c s="4"><v>1</v></c>', '01'],
  ['<c s="5"><v>60</v></c>', '60'],
  ['<c s="6"><v>2.5</v></c>', '60:00'],
  ['<c t="d"><v>08:00:00</v></c>', '08:00'],
  ['<c t="d"><v>1899-12-30T14:00:00.000Z</v></c>', '14:00'],
  ['<c t="d"><v>2026-03-09T00:00:00</v></c>', '2026-03-09'],
  ['<c t="str"><f>A9</f><v>Ana</v></c>', 'Ana'],
])('%s is %j', ([cell, shown]) => {
  expect(cellsOf(xlsx([[cell]]))).toEqual([[shown]]);
});

test.for([
  ['<c t="e"><v>#REF!</v></c>', 'The cell shows the error #REF!'],
  ['<c><f>Z1</f></c>', 'a formula whose result was not saved'],
  ['<c><f>Z1</f><v/></c>', 'a formula whose result was not saved'],
])('%s is no professor', ([cell, words]) => {
  const book = xlsx([
    ['Subject', 'Class', 'Professor'].map(text),
    [text('Soils'), text('A'), cell],
  ]);
  expect(imported({ book }).objections).toEqual([expect.stringContaining(words)]);
});

test('a range merged to the edge of the grid fills only what the sheet uses', () => {
  const book = xlsx(
    [[text('Title')], [text('a'), text('b')]],
    '<mergeCells><mergeCell ref="A1:XFD1"/></mergeCells>',
  );
  expect(cellsOf(book)).toEqual([
    ['Title', 'Title'],
    ['a', 'b'],
  ]);
});

test('a hidden sheet of an .ods file is passed over', () => {
  const sheet = (name) =>
    `<table:table table:name="${name}" table:style-name="${name}"><table:table-row><table:table-cell><text:p>x</text:p></table:table-cell></table:table-row></table:table>`;
  const style =
    '<style:style style:name="old"><style:table-properties table:display="false"/></style:style>';
  const book = zipped({
    'content.xml': `<d>${style}<office:spreadsheet>${sheet('old')}${sheet('new')}</office:spreadsheet></d>`,
  });
  expect(readTables('book', book).map(({ name }) => name)).toEqual(['book › new']);
});

describe('repeats in an .ods file', () => {
  const repeated = (content) =>
    `<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1000">${content}</table:table-cell></table:table-row>`;

  test('cost nothing when empty, and keep the numbers of later rows', () => {
    const last =
      '<table:table-row><table:table-cell><text:p>a<text:s/>b</text:p></table:table-cell></table:table-row>';
    expect(readTables('book', ods(repeated('') + last))[0].rows).toEqual([
      { number: 1_048_001, cells: ['a b'] },
    ]);
  });

  test('are held to the limits when filled', () => {
    expect(refusal(() => read({ book: ods(repeated('<text:p>x</text:p>')) }))).toContain(
      'larger than Horarium reads',
    );
  });
});
