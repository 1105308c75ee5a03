import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { isRefusal } from '@/domain/refusal';
import { COLUMNS, TABLE_KINDS, WEEK_CHOICES } from '@/domain/sheet-import';
import { speaker } from '@/messages';
import { linesOf } from '@/server/formats/sheets/unattended';
import { asFound, RIGHT_VALUES } from '../support/as-found';
import { classLines, started } from '../support/sheets';

const pick = (...options) => fc.constantFrom(...options);
const two = (number) => String(number).padStart(2, '0');
const DAY_IDS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat'];
const DAY_NAMES = [
  ['Seg', 'Ter', 'Qua', 'Qui', 'Sex', 'Sáb'],
  ['segunda-feira', 'terça-feira', 'quarta-feira', 'quinta-feira', 'sexta-feira', 'sábado'],
  ['2ª', '3ª', '4ª', '5ª', '6ª', 'Sáb.'],
  ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'],
  ['M', 'T', 'W', 'R', 'F', 'Sa'],
];
const CLOCKS = [
  (hour, minute) => `${two(hour)}:${two(minute)}`,
  (hour, minute) => `${hour}h${minute ? two(minute) : ''}`,
  (hour, minute) => `${hour % 12 || 12}:${two(minute)} ${hour < 12 ? 'AM' : 'PM'}`,
  (hour, minute) => `${two(hour)}:${two(minute)}:00`,
];
const SUBJECTS = [
  'Solos',
  'Cálculo II',
  'Teoria da Computação',
  'Laboratório de Física 1',
  'Ética',
];
const PEOPLE = ['Ana Souza', 'Rui de Sá', 'Célia Prates', 'Otávio Brandt'];

const offering = fc.uniqueArray(
  fc.record({
    subject: pick(...SUBJECTS),
    section: pick('A', 'B'),
    people: fc.shuffledSubarray(PEOPLE, { minLength: 1, maxLength: 2 }),
    days: fc.subarray([0, 1, 2, 3, 4, 5], { minLength: 1, maxLength: 3 }),
    start: pick(420, 480, 530, 600, 810, 840, 960, 1110, 1220),
    length: pick(50, 100, 120),
  }),
  { minLength: 2, maxLength: 6, selector: ({ subject, section }) => subject + section },
);

const style = fc.record({
  shape: pick(
    'one cell',
    'day and range',
    'start and end',
    'row for each meeting',
    'days as columns',
  ),
  dayNames: pick(...DAY_NAMES),
  clock: pick(...CLOCKS),
  to: pick('-', ' - ', ' às ', ' a ', '–'),
  and: pick('/', ' / ', '; ', ' e ', ' + ', '\n'),
  title: pick('', 'Prof. ', 'Profa. Dra. '),
  headers: fc.tuple(
    pick('Disciplina', 'Componente Curricular', 'NOME_DISCIPLINA', 'Course Title'),
    pick('Turma', 'Section'),
    pick('Docente(s)', 'Professor', 'Instructors'),
  ),
  delimiter: pick(',', ';', '\t'),
  isReversed: fc.boolean(),
});

function written(
  classes,
  { shape, dayNames, clock, to, and, title, headers, delimiter, isReversed },
) {
  const timeColumns = {
    'one cell': ['Horário'],
    'day and range': ['Dias', 'Horário'],
    'start and end': ['Dias', 'Início', 'Fim'],
    'row for each meeting': ['Dia', 'Hora início', 'Hora fim'],
    'days as columns': DAY_NAMES[0],
  }[shape];
  const rows = classes.flatMap(({ subject, section, people, days, start, length }) => {
    const ends = [start, start + length].map((minutes) =>
      clock(Math.floor(minutes / 60), minutes % 60),
    );
    const [range, names] = [ends.join(to), days.map((day) => dayNames[day])];
    const times = {
      'one cell': [[names.map((name) => `${name} ${range}`).join(', ')]],
      'day and range': [[names.join('/'), range]],
      'start and end': [[names.join(', '), ...ends]],
      'row for each meeting': names.map((name) => [name, ...ends]),
      'days as columns': [DAY_IDS.map((_, day) => (days.includes(day) ? range : ''))],
    }[shape];
    return times.map((cells) => [
      subject,
      section,
      people.map((name) => title + name).join(and),
      ...cells,
    ]);
  });
  return Papa.unparse(
    [[...headers, ...timeColumns], ...rows].map((row) => (isReversed ? row.toReversed() : row)),
    { delimiter },
  );
}

test('an offering is read the same in whatever style it is written', () => {
  fc.assert(
    fc.property(offering, style, (classes, chosen) => {
      const lines = classes.map(({ subject, section, people, days, start, length }) => {
        const range = [start, start + length]
          .map((minutes) => CLOCKS[0](Math.floor(minutes / 60), minutes % 60))
          .join('-');
        return `${subject} ${section} (${people.join(', ')}): ${days.map((day) => `${DAY_IDS[day]} ${range}`).join(', ')}`;
      });
      const result = started(
        { sheet: written(classes, chosen) },
        { given: { professors: 'fixed' } },
      );
      expect([result.report.objections, classLines(result)]).toEqual([[], lines]);
    }),
    { seed: 15, numRuns: Number(process.env.RUNS ?? 150) },
  );
});

test('a sample with cells spoilt or columns mistaken is read or objected to, in words', () => {
  const junk = pick(
    '',
    '0',
    '999',
    '-1',
    '24M12',
    '1N9',
    'seg',
    '23:59',
    '8-7',
    '0+0',
    '(0h)',
    'A contratar',
    'Ana (300h)',
    '31/02/2026',
    '#N/A',
    '1º Período',
    'Bloco A',
    '\u200b',
    'x'.repeat(400),
  );
  const spoiling = fc.record({ from: fc.nat(), to: fc.nat(), text: fc.option(junk, { freq: 3 }) });
  const seldom = (some) => fc.option(some, { freq: 2, nil: undefined });
  const columns = fc.dictionary(pick('0', '1', '2', '3', '4'), pick(...COLUMNS), { maxKeys: 2 });
  const choices = fc.record({
    week: seldom(pick(...WEEK_CHOICES)),
    table: seldom(fc.record({ columns, kind: seldom(pick(...TABLE_KINDS)) })),
  });
  const outcomes = new Set();
  fc.assert(
    fc.property(
      pick(...RIGHT_VALUES),
      fc.array(spoiling, { maxLength: 4 }),
      choices,
      ([numbers], spoilings, { table, ...chosen }) => {
        const files = Object.entries(asFound(numbers)).map(([name, csv]) => {
          const rows = Papa.parse(csv, {
            skipEmptyLines: true,
            delimiter: csv.split('\n')[0].includes(';') ? ';' : ',',
          }).data;
          const places = rows.flatMap((row) => row.map((_, column) => [row, column]));
          for (const { from, to, text } of spoilings) {
            const [[source, at], [target, column]] = [from, to].map(
              (place) => places[place % places.length],
            );
            target[column] = text ?? source[at];
          }
          return [name, Papa.unparse(rows, { delimiter: ';' })];
        });
        let sentences;
        try {
          const { report } = started(Object.fromEntries(files), {
            ...chosen,
            tables: { 0: table },
          });
          outcomes.add(report.objections.length > 0);
          sentences = linesOf(report);
        } catch (error) {
          if (!isRefusal(error)) throw error;
          sentences = [error.sentence];
        }
        for (const words of sentences.map(speaker('pt-BR')))
          expect(words).not.toMatch(/NaN|undefined|sheets\./);
      },
    ),
    { seed: 15, numRuns: Number(process.env.RUNS ?? 300) },
  );
  expect(outcomes).toEqual(new Set([true, false]));
});
