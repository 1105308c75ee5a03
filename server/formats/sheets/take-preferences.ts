import { groupBy } from '@/domain/names';
import { type Preference, type Professor, UNANSWERED_LEVEL } from '@/domain/professor';
import { badInput } from '@/domain/refusal';
import { splitQuestion } from './headers';
import { Repeats } from './repeats';
import type { SheetReader } from './sheet-reader';
import type { TableRow } from './table';
import type { TermDraft } from './term-draft';
import { orderOfStamps, readLabNeed, readLevel } from './values';

type Answer = Partial<Omit<Preference, 'subjectId'>>;

/** Records answers. What a sheet leaves empty stays as the professor gave it. */
function answerBook(): (professor: Professor, subjectId: string, answer: Answer) => void {
  const books = new Map<Professor, Map<string, Preference>>();
  return (professor, subjectId, { level, lab }) => {
    const book =
      books.get(professor) ??
      new Map(professor.preferences.map((known) => [known.subjectId, known]));
    books.set(professor, book);
    const preference = book.get(subjectId) ?? { subjectId, level: UNANSWERED_LEVEL, lab: 'no' };
    if (!book.has(subjectId)) professor.preferences.push(preference);
    book.set(subjectId, preference);
    preference.level = level ?? preference.level;
    preference.lab = lab ?? preference.lab;
  };
}

export function takePreferences(reader: SheetReader, term: TermDraft): void {
  const repeats = new Repeats(reader);
  const record = answerBook();
  reader.eachRow((row) => {
    const professor = term.professorOf(reader, 'mention');
    const { id } = reader.required('subject', (name) => term.subjects.mention(name, reader));
    const answer = {
      level: reader.optional('level', readLevel),
      lab: reader.optional('lab', readLabNeed),
    };
    if (!answer.level && !answer.lab) reader.note('skipped', 'sheets.noAnswer');
    else if (!repeats.isRepeat(row, `${professor.id} ${id}`, answer)) record(professor, id, answer);
  });
}

/** A form keeps every submission, and a person's latest is the one that counts. */
function latestRows(reader: SheetReader, authors: Map<TableRow, unknown>): TableRow[] {
  const column = reader.layout.columns.indexOf('timestamp');
  const rows = [...authors.keys()];
  if (column === -1) return rows;
  const stamped = rows.filter(({ cells }) => cells.at(column));
  const order = orderOfStamps(stamped.map(({ cells }) => cells[column]));
  const ranks = new Map(stamped.map((row, position) => [row, order?.[position]]));
  return [...groupBy(rows, (row) => authors.get(row)).values()].map((own) => {
    const sorted = own.toSorted(
      (first, second) => (ranks.get(first) ?? 0) - (ranks.get(second) ?? 0),
    );
    const latest = sorted[sorted.length - 1];
    reader.eachRow(
      (row) => {
        if ([row, latest].some((either) => ranks.get(either) === undefined))
          reader.refuse('timestamp', 'sheets.unknownOrder', { row: latest.number });
        reader.note('skipped', 'sheets.superseded', { row: latest.number });
      },
      sorted.slice(0, -1),
    );
    return latest;
  });
}

/** Professors down and subjects across, as Google Forms has it, or the other way round. */
export function takeGrid(reader: SheetReader, term: TermDraft): void {
  const { header, columns, body } = reader.layout;
  const isByProfessor = reader.has('professor') || reader.has('email');
  const [across, down] = isByProfessor
    ? ([term.subjects, term.professors] as const)
    : ([term.professors, term.subjects] as const);
  const heads = new Map<number, { id: string }>();
  columns.forEach((field, column) => {
    if (!field.startsWith('grid') || !body.some(({ cells }) => cells.at(column))) return;
    const name = splitQuestion(header.cells[column]).item;
    reader.eachRow(
      () =>
        heads.set(
          column,
          reader.at(column, () => across.mention(name, reader)),
        ),
      [header],
    );
  });
  const authors = new Map<TableRow, { id: string }>();
  reader.eachRow((row) => {
    authors.set(
      row,
      isByProfessor
        ? term.professorOf(reader, 'mention')
        : reader.required('subject', (name) => down.mention(name, reader)),
    );
  });

  const repeats = new Repeats(reader);
  const record = answerBook();
  reader.eachRow(
    (row) => {
      const answers = new Map<{ id: string }, Answer>();
      for (const [column, head] of heads) {
        reader.cell(column, (text) => {
          const given: Answer =
            columns[column] === 'gridLab' ? { lab: readLabNeed(text) } : { level: readLevel(text) };
          const earlier = answers.get(head);
          if (
            JSON.stringify({ ...earlier, ...given }) !==
            JSON.stringify({ ...earlier, ...given, ...earlier })
          )
            throw badInput('sheets.answeredTwice');
          answers.set(head, { ...earlier, ...given });
        });
      }
      const author = authors.get(row) ?? { id: '' };
      if (
        repeats.isRepeat(
          row,
          author.id,
          [...answers].map(([{ id }, answer]) => [id, answer]),
        )
      )
        return;
      for (const [head, answer] of answers) {
        const [professor, subject] = isByProfessor ? [author, head] : [head, author];
        record(professor as Professor, subject.id, answer);
      }
    },
    latestRows(reader, authors),
  );
}
