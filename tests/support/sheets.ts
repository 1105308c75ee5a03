import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/node';
import { NO_CHOICES } from '@/domain/sheet-import';
import { importTables } from '@/server/formats/sheets/import-tables';
import { readTables } from '@/server/formats/sheets/read-tables';
import { startTerm } from '@/server/formats/sheets/start-term';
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

const tablesIn = (files) =>
  Object.entries(files).flatMap(([name, content]) => readTables(name, Buffer.from(content)));

/** Starts a term from `{ name: content }`, as the browser does. */
export function started(files, choices = {}, knownHeaders = []) {
  return startTerm(
    { name: 'Term' },
    tablesIn(files),
    { ...NO_CHOICES, ...choices },
    { say, knownHeaders, isPreviewed: true },
  );
}

/** Each class as "Subject 01 [students] (professors): mon 08:00-10:00 room". */
export function classLines({ problem, timetable }) {
  const { periods } = problem.week;
  const named = (list, ids) =>
    ids.flatMap((id) => problem[list].find((item) => item.id === id)?.name ?? []).join(', ');
  return problem.classes.map(({ id, subjectId, name }) => {
    const lessons = problem.lessons.filter(({ classId, active }) => active && classId === id);
    const times = lessons.map((lesson) => {
      const { start = lesson.fixedStart, roomId } =
        timetable?.placements.find(({ lessonId }) => lessonId === lesson.id) ?? {};
      const first = periods.findIndex((period) => period.id === start?.period);
      return start
        ? `${start.day} ${periods[first].startsAt}-${periods[first + lesson.duration - 1].endsAt} ${named('rooms', [roomId])}`.trim()
        : '?';
    });
    const students = named('studentSets', lessons[0].studentSetIds);
    const professors = [
      ...new Set(lessons.map((lesson) => named('professors', lesson.fixedProfessorIds))),
    ].join('; ');
    const title = [
      named('subjects', [subjectId]),
      name,
      students && `[${students}]`,
      professors && `(${professors})`,
    ];
    return `${title.filter(Boolean).join(' ')}: ${times.join(', ')}`;
  });
}

/** Imports `{ name: content }`, and puts the report into words, which Portuguese must have too. */
export function imported(files, { into = emptyTerm('Term', say), ...choices } = {}) {
  const { report, ...result } = importTables(into, tablesIn(files), { ...NO_CHOICES, ...choices });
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
