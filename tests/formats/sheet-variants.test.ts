import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { isRefusal } from '@/domain/refusal';
import { writeFile } from '@/server/formats/write-file';
import { fixture } from '../support/fixtures';
import { read } from '../support/read';
import {
  CLASSES,
  FORMS,
  imported,
  meaningOf,
  PREFERENCES,
  rowsOf,
  workbookOf,
} from '../support/sheets';
import { refusal, say } from '../support/terms';

const csv = (rows, options = {}) => Papa.unparse(rows, { newline: '\n', ...options });
const eachCell = (rows, change) => rows.map((row) => row.map(change));

const WAYS = {
  'with a byte-order mark and CRLF': (rows) => `\ufeff${csv(rows, { newline: '\r\n' })}`,
  'with CR alone': (rows) => csv(rows, { newline: '\r' }),
  'in UTF-16 with tabs': (rows) =>
    iconv.encode(csv(rows, { delimiter: '\t' }), 'utf-16le', { addBOM: true }),
  'in big-endian UTF-16': (rows) => iconv.encode(csv(rows), 'utf-16be', { addBOM: true }),
  'in Windows-1252 with semicolons': (rows) =>
    iconv.encode(csv(rows, { delimiter: ';' }), 'windows-1252'),
  "with Excel's separator line": (rows) => `sep=;\n${csv(rows, { delimiter: ';' })}`,
  'with every cell quoted': (rows) => csv(rows, { quotes: true }),
  'with spaces around the separators': (rows) => csv(rows, { delimiter: ' , ', quotes: true }),
  'in capitals': (rows) => csv(eachCell(rows, (text) => text.toUpperCase())),
  'with stray spaces': (rows) =>
    csv(eachCell(rows, (text) => ` ${text.replaceAll(' ', ' \u00a0')}  `)),
  'with decomposed accents': (rows) => csv(rows).normalize('NFD'),
  'with empty rows': (rows) => csv([[''], ...rows.flatMap((row) => [row, row.map(() => '')])]),
  'under a title': (rows) =>
    `Professores, disciplinas; turmas\nDCC 2027.1\n\n${csv(rows, { delimiter: ';' })}`,
  'with reordered columns': (rows) => csv(rows.map((row) => row.toReversed())),
  'with extra columns': (rows) =>
    csv(rows.map((row, at) => ['', at ? at : 'Nº', ...row, at ? 'ok' : 'Obs.', ''])),
  'with a rule and a total under it': (rows) => csv([...rows, ['-----'], ['Total', '6']]),
  'with the rows reversed': ([header, ...body]) => csv([header, ...body.toReversed()]),
  'as a workbook': (rows) => workbookOf({ Notes: [['Draft']], Data: [['Title'], [], ...rows] }),
};

const clean = meaningOf(read({ 'classes.csv': CLASSES, 'preferences.csv': PREFERENCES }).problem);

test('the clean sheets are read whole', () => {
  expect(clean).toHaveLength(10 + 12);
  expect(clean).toContain('professor b b@example.edu otimização linear very-high one');
  expect(clean).toContain('otimização linear t1 5º período+7º período 35 ');
  expect(clean).toContain('compiladores t1 5º período 28 professora d');
});

describe.for([
  ['a list', PREFERENCES],
  ['a Google Forms export', FORMS],
])('classes with %s', ([, preferences]) => {
  test.for(Object.entries(WAYS))('%s', async ([, save]) => {
    const files = {
      'b.txt': await save(rowsOf(preferences)),
      'a.txt': await save(rowsOf(CLASSES)),
    };
    expect(meaningOf(read(files).problem)).toEqual(clean);
  });
});

test('a stray byte in UTF-8 is refused, and does not garble the rest', () => {
  const mixed = Buffer.concat([Buffer.from(CLASSES), Buffer.from('L\xf3gica,T1', 'latin1')]);
  expect(refusal(() => read({ mixed }))).toMatch(/^mixed: Line 8: .*UTF-8/);
});

describe('limits', () => {
  const sheetWith = (rows) =>
    zipSync({
      'xl/workbook.xml': strToU8(
        '<workbook><sheets><sheet name="S" r:id="1"/></sheets></workbook>',
      ),
      'xl/_rels/workbook.xml.rels': strToU8(
        '<r><Relationship Id="1" Target="worksheets/s.xml"/></r>',
      ),
      'xl/worksheets/s.xml': strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
    });
  const cell = (at, text) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;

  test.for([
    ['rows', () => `Room\n${'a\n'.repeat(100_001)}`, '100,000 rows'],
    ['columns', () => `Room${',a'.repeat(5000)}`, '5,000 columns'],
    ['a far cell', () => sheetWith(`<row>${cell('XFD1', 'x')}</row>`), '5,000 columns'],
    ['what a workbook unpacks to', () => sheetWith(' '.repeat(21e6)), 'more than 20 MB'],
    ['nesting in XML', () => `<fet>${'<a>'.repeat(101)}${'</a>'.repeat(101)}</fet>`, 'nested'],
    ['nesting in JSON', () => '['.repeat(101) + ']'.repeat(101), 'nested'],
  ])('on %s', ([, make, words]) => {
    expect(refusal(() => read({ big: make() }))).toContain(words);
  });

  test('a far row costs nothing, and keeps its number', () => {
    const rows = `<row r="1">${cell('A1', 'Room')}${cell('B1', 'Capacity')}</row>
      <row r="1048576">${cell('A1048576', 'R')}<c r="B1048576" t="e"><v>#N/A</v></c></row>`;
    expect(imported({ 'w.xlsx': sheetWith(rows) }).objections[0]).toMatch(
      /^w.xlsx › S: Row 1048576, column B: The cell shows the error #N\/A/,
    );
  });
});

test('a damaged file of any kind is read or refused in words', async () => {
  const term = { 'term.xml': fixture('small.m-fet.xml') };
  const contents = read({ ...term, solution: fixture('small.solutions.json') });
  const samples = [
    ...[CLASSES, PREFERENCES, FORMS, term['term.xml']].map((content) => [{}, content]),
    ...['a.json', 'a.fet'].map((name) => [{}, writeFile(name, contents).content]),
    [term, fixture('small.solutions.json')],
    [{}, await workbookOf({ Classes: rowsOf(CLASSES) })],
    [{ CLASSES }, 'Subject;Day;Start;SIGAA\nCompiladores;Monday;8:00;\nBanco de Dados;;;24M12\n'],
  ];
  const junk = fc.oneof(
    fc.constantFrom('', '"', ',', '\n', '<', '\0', '-1', '[', '{', '9999999999'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const damage = fc.record({ at: fc.nat(), cut: fc.nat(12), put: junk });
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(damage, { minLength: 1, maxLength: 3 }),
      ([before, sample], damages) => {
        const bytes = damages.reduce((file, { at, cut, put }) => {
          const start = at % file.length;
          return Buffer.concat([
            file.subarray(0, start),
            Buffer.from(put),
            file.subarray(start + cut),
          ]);
        }, Buffer.from(sample));
        try {
          read({ ...before, damaged: bytes });
          outcomes.add('read');
        } catch (error) {
          if (!isRefusal(error)) throw error;
          expect(say(error.sentence)).toMatch(/^damaged.*: .{10}/s);
          outcomes.add('refused');
        }
      },
    ),
    { seed: 8, numRuns: 800 },
  );
  expect(outcomes).toEqual(new Set(['read', 'refused']));
});
