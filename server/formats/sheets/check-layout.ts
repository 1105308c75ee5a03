import { distance } from 'fastest-levenshtein';
import { badInput } from '@/domain/refusal';
import { type TableChoices, type Field, FIELDS_OF, type TableKind } from '@/domain/sheet-import';
import { foldWords, HEADERS, isHeader } from './headers';
import type { SheetReader } from './sheet-reader';
import { columnLetters } from './table';

/** A table needs one field of each group. */
const NEEDED: Record<TableKind, Field[][]> = {
  rooms: [['room']],
  professors: [['professor']],
  subjects: [['subject']],
  classes: [['subject']],
  preferences: [['professor', 'email'], ['subject'], ['level', 'lab']],
  grid: [
    ['professor', 'email', 'subject'],
    ['gridLevel', 'gridLab'],
  ],
  timetable: [['subject'], ['day', 'sigaa', 'start']],
};

const labelOf = (field: Field): { key: string } => ({ key: `sheets.fields.${field}` });

function nearlyNamed(header: string, fields: Field[]): Field | undefined {
  const word = foldWords(header);
  if (word.length < 5 || isHeader(header)) return undefined;
  const near = [...HEADERS].filter(
    ([spelling]) => distance(word, spelling) <= (word.length > 7 ? 2 : 1),
  );
  return fields.find((field) => near.some(([, meaning]) => meaning === field));
}

/** Objects to a header that would lose a column in silence, and lists the columns that are passed over. */
export function checkLayout(
  reader: SheetReader,
  kind: TableKind,
  chosen: TableChoices | undefined,
): void {
  const { header, columns, body } = reader.layout;
  const absent = FIELDS_OF[kind].filter((field) => !reader.has(field));
  const checkColumn = (text: string, column: number): void => {
    const field = columns[column];
    if (field === 'ignored') {
      const meant = chosen?.columns[column] ? undefined : nearlyNamed(text, absent);
      if (meant) throw badInput('sheets.misspeltHeader', { text, meant: labelOf(meant) });
      if (body.some(({ cells }) => cells.at(column)))
        reader.note('skipped', 'sheets.ignoredColumn', { text });
    } else if (!field.startsWith('grid') && columns.indexOf(field) < column) {
      const other = columnLetters(columns.indexOf(field));
      throw badInput('sheets.repeatedColumn', { field: labelOf(field), other });
    }
  };
  reader.eachRow(() => {
    header.cells.forEach((text, column) => reader.at(column, () => checkColumn(text, column)));
    const lacking = NEEDED[kind].find((group) => !group.some((field) => reader.has(field)));
    if (lacking) throw badInput('sheets.missingColumn', { field: labelOf(lacking[0]) });
  }, [header]);
  reader.eachRow(() => reader.note('skipped', 'sheets.notData'), reader.layout.asides);
  reader.eachRow(({ cells }) => {
    if (cells.length > columns.length)
      reader.cell(cells.length - 1, (text) => {
        throw badInput('sheets.pastHeader', { text });
      });
  });
}
