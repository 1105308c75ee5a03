import { groupBy } from '@/domain/names';
import { type Preference, type Professor, UNANSWERED_LEVEL } from '@/domain/professor';
import type { Answer, SheetRecord } from '../records/record';
import { orderOfStamps } from '../records/values';
import type { Reporter } from '../reporter';
import { takeClassCount } from './lists';
import { Repeats } from './repeats';
import type { TermDraft } from './term-draft';

type Word = Pick<Answer, 'level' | 'lab'>;

/** Records answers. What a sheet leaves empty stays as the professor gave it. */
function answerBook(): (professor: Professor, subjectId: string, word: Word) => void {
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

/** A form keeps every submission, and a person's latest is the one that counts. */
function latestOf(authors: Map<SheetRecord, unknown>, reporter: Reporter): SheetRecord[] {
  const records = [...authors.keys()];
  if (!reporter.has('timestamp')) return records;
  const stamped = records.filter(({ timestamp }) => timestamp);
  const order = orderOfStamps(stamped.map(({ timestamp = '' }) => timestamp));
  const ranks = new Map(stamped.map((record, position) => [record, order?.[position]]));
  return [...groupBy(records, (record) => authors.get(record)).values()].map((own) => {
    const sorted = own.toSorted(
      (first, second) => (ranks.get(first) ?? 0) - (ranks.get(second) ?? 0),
    );
    const latest = sorted[sorted.length - 1];
    for (const record of sorted.slice(0, -1))
      reporter.inRow(record.row, () => {
        if ([record, latest].some((either) => ranks.get(either) === undefined))
          reporter.refuse('timestamp', 'sheets.unknownOrder', { row: latest.row.number });
        reporter.note('skipped', 'sheets.superseded', { row: latest.row.number });
      });
    return latest;
  });
}

/** A row for each answer. */
function takeList(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  const repeats = new Repeats(reporter);
  const write = answerBook();
  for (const record of records)
    reporter.inRow(record.row, () => {
      const professor = term.professorOf(record, reporter, 'mention');
      const subjects = term.subjectsCalled(record, reporter);
      const word = { level: record.level, lab: record.lab };
      takeClassCount(professor, record, reporter, term);
      if (!word.level && !word.lab) reporter.note('skipped', 'sheets.noAnswer');
      else if (!repeats.isRepeat(record.row, `${professor.id} ${subjects[0].id}`, word))
        for (const { id } of subjects) write(professor, id, word);
    });
}

/** A row for each professor with subjects across or ranked; or for each subject with professors across. */
function takeRows(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  const isByProfessor = reporter.has('professor', 'email');
  const named = new Map<string, { id: string }[]>();
  const thingsIn = (about: string): { id: string }[] =>
    isByProfessor
      ? term.subjectsCalled({ subject: about }, reporter)
      : [term.professors.mention(term.nameOfProfessor(about), reporter)];
  const firsts = groupBy(
    records.flatMap(({ row, answers = [] }) => answers.map((answer) => ({ ...answer, row }))),
    ({ about }) => about,
  );
  for (const [about, [{ row, column }]] of [...firsts].sort(
    ([, [first]], [, [second]]) => first.column - second.column,
  ))
    reporter.inRow(reporter.has('choice') ? row : reporter.layout.header, () =>
      named.set(
        about,
        reporter.at(column, () => thingsIn(about)),
      ),
    );
  const authors = new Map<SheetRecord, { id: string }>();
  for (const record of records)
    reporter.inRow(record.row, () =>
      authors.set(
        record,
        isByProfessor
          ? term.professorOf(record, reporter, 'mention')
          : term.subjectOf(record, reporter, 'mention'),
      ),
    );

  const repeats = new Repeats(reporter);
  const write = answerBook();
  for (const record of latestOf(authors, reporter))
    reporter.inRow(record.row, () => {
      const words = new Map<{ id: string }, Word>();
      for (const { about, column, level, lab } of record.answers ?? [])
        for (const thing of named.get(about) ?? []) {
          const earlier = words.get(thing) ?? {};
          const differs =
            (level && (earlier.level ?? level) !== level) ?? (lab && (earlier.lab ?? lab) !== lab);
          if (differs && !reporter.has('choice')) reporter.refuse(column, 'sheets.answeredTwice');
          words.set(thing, {
            level: earlier.level === 'very-high' ? earlier.level : (level ?? earlier.level),
            lab: earlier.lab ?? lab,
          });
        }
      const author = authors.get(record) ?? { id: '' };
      if (
        repeats.isRepeat(
          record.row,
          author.id,
          [...words].map(([{ id }, word]) => [id, word]),
        )
      )
        return;
      if (isByProfessor) takeClassCount(author as Professor, record, reporter, term);
      for (const [thing, word] of words) {
        const [professor, subject] = isByProfessor ? [author, thing] : [thing, author];
        write(professor as Professor, subject.id, word);
      }
    });
}

export function takePreferences(records: SheetRecord[], reporter: Reporter, term: TermDraft): void {
  (reporter.layout.kind === 'grid' || reporter.has('choice') ? takeRows : takeList)(
    records,
    reporter,
    term,
  );
}
