import { describe, expect, test } from 'vitest';
import { TABLE_KINDS } from '@/domain/sheet-import';
import { speaker } from '@/messages';
import { templateOf } from '@/server/formats/sheets/templates';
import { writeCsv } from '@/server/formats/sheets/write-csv';
import { read } from '../support/read';
import { CLASSES, FORMS, imported, PREFERENCES, workbookOf } from '../support/sheets';
import { solveInMoves } from '../support/terms';

const ROOMS = 'Sala;Capacidade;Prédio;Laboratório\nA1;50;PAP;não\nLab 1;45;IM;sim';
const { problem: into } = imported({ CLASSES, PREFERENCES, ROOMS });
const answersOf = ({ professors, subjects }, name) =>
  professors
    .find((professor) => professor.name === name)
    .preferences.map(
      ({ subjectId, level, lab }) =>
        `${subjects.find(({ id }) => id === subjectId).name} ${level} ${lab}`,
    );

test('sheets alone make a term that can be solved', () => {
  const { problem } = read({ CLASSES, PREFERENCES, ROOMS });
  const { score, timetable } = solveInMoves(problem, 50_000);
  expect(score.feasible).toBe(true);
  const lab = problem.rooms.find(({ laboratory }) => laboratory).id;
  const inLab = timetable.placements.filter((placement) => placement.lab);
  expect(new Set(inLab.map(({ roomId }) => roomId))).toEqual(new Set([lab]));
});

test('an import that is repeated changes nothing, in either form', () => {
  const again = imported({ CLASSES, FORMS, ROOMS }, { into });
  expect([again.added, again.changed, again.objections]).toEqual([[], [], []]);
  expect(again.problem).toBe(into);
  expect(again.skipped).toEqual(['FORMS: Row 2: The same person answered later, in row 4.']);
});

test('a grid either way round changes just the cells that are filled', () => {
  for (const grid of [
    '\tcomputacao i\tBanco de dados\nPROFESSORA A\tlow\t\nProfessor C\t\tvery high',
    'Disciplina,Professora A,Professor C\nComputação I,Restrição parcial,\nBanco de Dados,,Muito alta',
  ]) {
    const { problem, changed, added } = imported({ grid }, { into });
    expect([added, changed]).toEqual([
      [],
      [
        'Professora A, on Computação I: from Very high (laboratory: All lessons) to Low (laboratory: All lessons)',
      ],
    ]);
    expect(answersOf(problem, 'Professora A')).toHaveLength(3);
  }
});

test.for([
  ['day first', '02/06/2026 09:00:00', '13/05/2026 09:00:00'],
  ['month first', '6/2/2026 9:00:00', '5/13/2026 9:00:00'],
  ['year first, by the half day', '2021/04/14 1:57:33 PM GMT-3', '2021/04/14 9:57:33 AM GMT-3'],
  ["a workbook's serial numbers", '46000.5', '45999.9'],
])("a person's latest submission counts, with dates %s", ([, later, earlier]) => {
  const form = `Timestamp,Name,Q [Art]\n${later},Ana,high\n${earlier},Ana,low`;
  expect(answersOf(imported({ form }).problem, 'Ana')).toEqual(['Art high no']);
});

test('fewer lessons switches the last off, and more brings it back', () => {
  const fewer = imported({ sheet: 'Subject,Class,Lessons\nCompiladores,T1,1' }, { into });
  expect(fewer.changed).toEqual(['Class “Compiladores T1”: Lessons']);
  expect(fewer.problem.lessons.filter(({ active }) => !active)).toHaveLength(1);
  expect(imported({ CLASSES }, { into: fewer.problem }).problem).toEqual(into);
});

describe('a near miss', () => {
  const sheet = 'Professor,Subject,Preference\nProfessor B,Compiladroes,high';

  test('is offered, and taken only when chosen', () => {
    const { objections, offers, problem } = imported({ sheet }, { into });
    expect(objections[0]).toMatch(/^sheet: Row 2, column B: .* Did you mean “Compiladores”\?/);
    expect(problem).toBe(into);
    const [same, other] = offers.map((offer) => imported({ sheet }, { into, meanings: [offer] }));
    expect(same.added).toEqual(['1 answer of Professor B']);
    expect(other.added).toEqual(['Subject “Compiladroes”', '1 answer of Professor B']);
  });

  test('is not seen in a numeral or an initial', () => {
    const result = imported(
      { sheet: 'Subject,Class,Lessons,Professor\nComputação II,T1,2,Professor E' },
      { into },
    );
    expect([result.objections, result.warnings]).toEqual([[], []]);
  });

  test('within a list of its own kind is only pointed out', () => {
    const { added, warnings } = imported({ 'docentes.csv': 'Nome\nSilva, Paulo\nSilva, Paula' });
    expect(added).toEqual(['Professor “Silva, Paulo”', 'Professor “Silva, Paula”']);
    expect(warnings).toHaveLength(1);
  });
});

test.for([
  [
    'Professor,Subject,Preference\nProfessor B,Compiladores,5',
    'Row 2, column C: “5” is not a preference',
  ],
  [
    'Professor,Subject,Preference,Lab\nX,Y,high,sim',
    'Row 2, column D: “sim” does not say how many',
  ],
  ['Professor,Subject,Preference\nX,Y,high\nX,Y,low', 'Row 3: Row 2 says something else'],
  ['Professor,Subject,Preference\n,Y,high', 'Row 2, column A: This cell is empty'],
  ['Professor,Preference\nX,high', 'Row 1: There is no “Subject” column'],
  [
    'Subject,Class,Proffesor\nY,T1,X',
    'column C: The header “Proffesor” is not known. Did you mean “Professor”?',
  ],
  ['Subject,Class,Turma\nY,T1,T2', 'column C: Column B holds “Class” too'],
  ['Subject,Class\nArt, craft,T1', 'Row 2, column C: “T1” has no header above it'],
  ['Subject,Class\n"Art,T1\nLaw,T1', 'Row 2: A quotation mark is not closed'],
  ['Room,Capacity\nA,1.000', 'Row 2, column B: “1.000” is not a whole number'],
  [
    'Professor,Email\nProfessor B,a@example.edu',
    'column B: a@example.edu is the address of Professora A',
  ],
  ['Name,Q [Art],Q [Art]\nAna,high,low', 'Row 2, column C: An earlier column has another answer'],
  ['Timestamp,Name,Q [Art]\nMay,Ana,high\nJune,Ana,low', 'do not show which is later'],
  ['Subject,Day,Start\nCompiladores,Monday,9:00', 'column C: No period starts at “9:00”'],
  ['Subject,Day,Start,Professor\nCompiladores,Monday,8h,Professor B', 'no place for Professor B'],
  ['Subject,SIGAA\nCompiladores,24M1', 'column B: “24M1” is not a SIGAA code'],
  ['Subject,SIGAA\nCompiladores,246M12', 'no lesson left'],
  ['Fruit,Colour\nFig,Green', 'no header in it says what it holds'],
])('%j is refused with its place and cause', ([sheet, words]) => {
  let said;
  try {
    [said] = imported({ sheet }, { into }).objections;
  } catch (error) {
    said = speaker('en')(error.sentence);
  }
  expect(said).toContain(words);
});

test('columns and kinds can be remapped', () => {
  const tables = { 0: { kind: 'rooms', columns: { 0: 'room', 1: 'capacity' } } };
  const { problem } = imported({ sheet: 'Onde,Quantos\nA1,30' }, { tables });
  expect(problem.rooms).toMatchObject([{ name: 'A1', capacity: 30 }]);
});

test("a timetable is read by day and time in any spelling, or by SIGAA's codes", async () => {
  const starts = (sheet) =>
    imported({ sheet }, { into }).timetable.placements.map(({ start }) => start);
  const expected = [
    { day: 'mon', period: '8' },
    { day: 'wed', period: '14' },
  ];
  expect(
    starts('Disciplina;Dia;Horário\ncompiladores;segunda-feira;8h\nCompiladores;4ª;2:00 PM'),
  ).toEqual(expected);
  expect(starts('Disciplina;Turma;Horário\nCompiladores;T1;2M12 4t12')).toEqual(expected);
  const rows = [
    ['Subject', 'Day', 'Start'],
    ['Compiladores', 'Mon', String(8 / 24)],
    ['Compiladores', 'Wed', String(14 / 24)],
  ];
  expect(starts(await workbookOf({ rows }))).toEqual(expected);
});

test.for(['en', 'pt-BR'])(
  'each template in %s is known for what it is, and changes nothing',
  (locale) => {
    for (const kind of TABLE_KINDS) {
      const rows = templateOf(kind, into, speaker(locale));
      if (kind === 'grid') rows[1][1] = 'indifferent';
      const { tables, objections, changed } = imported({ sheet: writeCsv(rows) }, { into });
      expect([tables[0].kind, objections, changed]).toEqual([kind, [], []]);
    }
  },
);
