import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/node';
import { importTables } from '@/server/formats/sheets/import-tables';
import { readTables } from '@/server/formats/sheets/read-tables';
import { emptyTerm } from '@/server/presets/empty-term';
import { speaker } from '@/messages';
import { fixture } from './fixtures';
import { say } from './terms';

export const CLASSES = fixture('sheets/classes.csv');
export const PREFERENCES = fixture('sheets/preferences.csv');
export const FORMS = fixture('sheets/preferences-google-forms.csv');

export const rowsOf = (csv) => Papa.parse(csv, { delimiter: ',', skipEmptyLines: true }).data;

export function workbookOf(sheets) {
  const cell = (text) => (text === '' ? null : /^[\d.]+$/.test(text) ? Number(text) : text);
  return writeXlsxFile(
    Object.entries(sheets).map(([sheet, rows]) => ({
      sheet,
      data: rows.map((row) => row.map(cell)),
    })),
  ).toBuffer();
}

/** Imports `{ name: content }`, and puts the report into words, which Portuguese must have too. */
export function imported(
  files,
  { into = emptyTerm('Term', say), tables = {}, meanings = [] } = {},
) {
  const all = Object.entries(files).flatMap(([name, content]) =>
    readTables(name, Buffer.from(content)),
  );
  const { report, ...result } = importTables(into, all, { tables, meanings });
  const words = (sentences) =>
    sentences.map((sentence) => speaker('pt-BR')(sentence) && say(sentence));
  return {
    ...result,
    tables: report.tables,
    added: words(report.added),
    changed: words(report.changed),
    skipped: words(report.skipped),
    warnings: words(report.warnings),
    objections: words(report.objections.map(({ sentence }) => sentence)),
    offers: report.objections.flatMap(({ offers }) => offers),
  };
}

/** What a term says, whatever the order, the ids and the letter case. */
export function meaningOf({ subjects, professors, studentSets, classes, lessons }) {
  const names = new Map(
    [...subjects, ...professors, ...studentSets].map(({ id, name }) => [id, name]),
  );
  const named = (ids) => ids.map((id) => names.get(id)).join('+');
  return [
    ...professors.flatMap(({ name, email, preferences }) =>
      preferences.map(
        ({ subjectId, level, lab }) => `${name} ${email} ${names.get(subjectId)} ${level} ${lab}`,
      ),
    ),
    ...lessons.map(({ classId, studentSetIds, fixedProfessorIds, size }) => {
      const { subjectId, name } = classes.find(({ id }) => id === classId);
      return `${names.get(subjectId)} ${name} ${named(studentSetIds)} ${size} ${named(fixedProfessorIds)}`;
    }),
  ]
    .map((line) => line.toLowerCase())
    .sort();
}
