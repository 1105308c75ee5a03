// Invented look-alikes of the ways in which real departments lay their sheets out.
import { describe, expect, test } from 'vitest';
import { read } from '../support/read';
import { classLines, imported, started } from '../support/sheets';
import { refusal, say } from '../support/terms';

const SOLOS = 'Solos 01: mon 08:00-10:00, wed 14:00-16:00';

test.for([
  [
    'days as columns',
    'Disciplina;Turma;Seg;Ter;Qua\nSolos;01;8h-10h;-;14h-16h\nÁgua;01;;8-10;',
    [SOLOS, 'Água 01: tue 08:00-10:00'],
  ],
  [
    'days ticked',
    'Title,Section,M,T,W,R,F,Begin,End\nSoils,A,X,,X,,,0800,0915\nWater,A,,X,,X,,1400,1515',
    ['Soils A: mon 08:00-09:15, wed 08:00-09:15', 'Water A: tue 14:00-15:15, thu 14:00-15:15'],
  ],
  [
    'pairs in any order',
    'Horário 2;Dia 1;Disciplina;Turma;Dia 2;Horário 1\n14:00-16:00;seg;Solos;01;qua;08:00-10:00',
    [SOLOS],
  ],
  [
    'a column for each meeting',
    'Componente;Turma;Aula 1;Aula 2\nSolos;01;2ª 8-10;4ª 14-16',
    [SOLOS],
  ],
  [
    'a header of two rows',
    'Disciplina;Turma;Segunda;;Quarta;\n;;Início;Fim;Início;Fim\nSolos;01;08:00;10:00;14:00;16:00',
    [SOLOS],
  ],
  [
    'a row for each hour',
    'Disciplina;Turma;Dia;Hora\nSolos;01;2;08:00-09:00\nSolos;01;2;09:00-10:00\nSolos;01;4;14:00-15:00\nSolos;01;4;15:00-16:00',
    [SOLOS],
  ],
  [
    'blanks under a merged cell',
    'Disciplina;Turma;Dia;Início;Fim\nSolos;01;seg;8;10\n;;qua;14;16',
    [SOLOS],
  ],
  [
    'a database export',
    'COD_DISC;NOME_DISC;COD_TURMA;DIA_SEMANA;HR_INICIO;HR_FIM\nAG01;Solos;01;2ª feira;08:00:00;10:00:00\nAG01;Solos;01;4ª feira;14:00:00;16:00:00',
    [SOLOS],
  ],
  ['times under any header', 'Disciplina;Turma;Info\nSolos;01;Seg 8h-10h, Qua 14h-16h', [SOLOS]],
  [
    'rooms beside the times',
    'Disciplina;Turma;Horário\nSolos;01;Seg 8-10 (Sala 3), Qua 14-16 (Lab 1)',
    ['Solos 01: mon 08:00-10:00 Sala 3, wed 14:00-16:00 Lab 1'],
  ],
  [
    'a room for each meeting',
    'Disciplina;Turma;Horário;Sala\nSolos;01;Seg 8-10, Qua 14-16;P1 / P2',
    ['Solos 01: mon 08:00-10:00 P1, wed 14:00-16:00 P2'],
  ],
  [
    'each 50-minute start listed',
    'Disciplina,CH,Horarios\nSolos,4,"Segunda 08h:50, Segunda 09h:50, Terça 08h:00, Terça 08h:50"\nSolos,4,"Quinta 19h:00, Quinta 19h:50, Sexta 19h:00, Sexta 19h:50"',
    ['Solos: mon 08:50-10:40, tue 08:00-09:40', 'Solos: thu 19:00-20:40, fri 19:00-20:40'],
  ],
  [
    'uneven starts',
    'Course,Days,Time\nSoils,MW,9:00-9:50\nWater,TR,9:30-10:45\nRocks,F,11:30-1:20',
    [
      'Soils: mon 09:00-09:50, wed 09:00-09:50',
      'Water: tue 09:30-10:45, thu 09:30-10:45',
      'Rocks: fri 11:30-13:20',
    ],
  ],
  [
    'times down and days across, with details',
    'Hora,Seg,Ter,Qua\n8:00-10:00,"Solos - T1\nProfa. Ana Sá\nSala 3",,\n10:00-11:00,Intervalo,Intervalo,Intervalo\n14:00-16:00,,,"Solos - T1\nProfa. Ana Sá\nSala 3"',
    ['Solos T1 (Ana Sá): mon 08:00-10:00 Sala 3, wed 14:00-16:00 Sala 3'],
  ],
  [
    'days down and times across',
    'Dia,08:00-10:00,14:00-16:00\nSegunda,Solos,\nQuarta,,Solos',
    ['Solos: mon 08:00-10:00, wed 14:00-16:00'],
  ],
  [
    'a grid for each semester',
    '1º Período\nHora,Seg,Qua\n08:00-10:00,Solos,Água\n3º Período\nHora,Seg,Qua\n08:00-10:00,Solos,',
    [
      'Solos [1º Período]: mon 08:00-10:00',
      'Água [1º Período]: wed 08:00-10:00',
      'Solos [3º Período]: mon 08:00-10:00',
    ],
  ],
  [
    'codes down and rooms across',
    ';B1-10;B1-12;B2-01\n2M12;AG0101 - SOLOS - T1;AG0102 - ÁGUA;\n4T23;;;AG0101 - SOLOS - T1',
    ['SOLOS T1: mon 08:00-10:00 B1-10, wed 14:00-16:00 B2-01', 'ÁGUA: mon 08:00-10:00 B1-12'],
  ],
  [
    'semesters as headings',
    'Disciplina;Turma;Horário\n1º SEMESTRE;;\nSolos;01;2M12\nOptativas;;\nÁgua;01;2M12\n* Sujeito a alteração.',
    ['Solos 01 [1º SEMESTRE]: mon 08:00-10:00', 'Água 01: mon 08:00-10:00'],
  ],
  [
    'two classes of a subject in one semester',
    'Período;Disciplina;Turma;Horário\n1;Solos;A;2M12\n1;Solos;B;2M12\n1;Água;A;3M12',
    [
      'Solos A [Período 1 · A]: mon 08:00-10:00',
      'Solos B [Período 1 · B]: mon 08:00-10:00',
      'Água A [Período 1]: tue 08:00-10:00',
    ],
  ],
  [
    'a professor for each meeting',
    'Disciplina;Turma;Docente;Horário\nSolos;01;Ana;2M12\nSolos;01;Rui;2M12\nSolos;01;Rui;4T23',
    ['Solos 01 (Ana, Rui; Rui): mon 08:00-10:00, wed 14:00-16:00'],
  ],
  [
    'a column for each professor',
    'Disciplina;Turma;Docente 1;Docente 2;Horário\nSolos;01;Ana;Rui;2M12 4T23',
    ['Solos 01 (Ana, Rui): mon 08:00-10:00, wed 14:00-16:00'],
  ],
  [
    'no time yet',
    'Subject,Number,Title,Days,Time,Credits,Instructor\nGEO,101,Soils,TBA,TBA,3,Staff\nGEO,102,Water,M,8-10,2,Staff',
    ['Soils: ?, ?', 'Water: mon 08:00-10:00'],
  ],
  [
    'rows with no header',
    'Solos;24M12\nÁgua;6T23',
    ['Solos: mon 08:00-10:00, wed 08:00-10:00', 'Água: fri 14:00-16:00'],
  ],
  [
    'professors parted only by their hours',
    'Disciplina;Docente;Horário\nSolos;ANA SÁ (15h) RUI SÁ (15h);2M12',
    ['Solos (ANA SÁ, RUI SÁ): mon 08:00-10:00'],
  ],
  [
    'a class A in each year',
    'Disciplina;Série;Turma;Horário\nArte;1;A;2M12\nArte;2;A;3M12',
    ['Arte A [Série 1]: mon 08:00-10:00', 'Arte A [Série 2]: tue 08:00-10:00'],
  ],
  [
    'a catalogue with empty and unsure columns',
    'Subject,Number,Name,Section Title,Credit Hours,Days,Time\nGEO,101,Soils,,3 hours.,M,8-10\nGEO,199,Seminar,,1 TO 5 hours.,T,8-10\nGEO,200,Rocks,,4 hours.,W,8-10',
    ['Soils: mon 08:00-10:00', 'Seminar: tue 08:00-10:00', 'Rocks: wed 08:00-10:00'],
  ],
])('%s', ([, sheet, lines]) => {
  expect(classLines(read({ sheet }))).toEqual(lines);
});

test.for([
  ['CH;60;30;90', [4, 2, 6]],
  ['Carga horária;72h;36h;54 h/a', [4, 2, 3]],
  ['C.H.;4;3;5', [4, 3, 5]],
  ['Créditos;4;2;6', [4, 2, 6]],
  ['Horas/semana;2+1;4;1,5', [3, 4, 1.5]],
])('hours written as %s are %j a week', ([column, hours]) => {
  const sheet = column
    .split(';')
    .map((text, row) => (row === 0 ? `Disciplina;Turma;${text}` : `Solos;${row};${text}`));
  expect(
    read({ sheet: sheet.join('\n') }).problem.classes.map((offering) => offering.hours),
  ).toEqual(hours);
});

test("a term's hours are shared as the brackets say, and 75 minutes twice are three hours", () => {
  const { classes } = read({
    sheet: 'Disciplina,Docente,Horário\nSolos,Ana (45h) e Rui (15h),MW 8-10\nÁgua,Ana,TR 8:00-9:15',
  }).problem;
  expect(classes.map(({ shares, hours }) => [shares[0]?.hours, hours])).toEqual([
    [3, null],
    [undefined, 3],
  ]);
});

test('hours of theory and of practice add up', () => {
  const sheet = 'Disciplina;Turma;CH Teórica;CH Prática\nSolos;A;30;30\nÁgua;A;45;0';
  expect(read({ sheet }).problem.classes.map(({ hours }) => hours)).toEqual([4, 3]);
});

test('hours on the row of each meeting add up', () => {
  const sheet =
    'Disciplina;Turma;Horas;Horário\nSolos;01;2;2M12\nSolos;01;2;4M12\nÁgua;01;4;3M12\nÁgua;01;4;5M12';
  expect(read({ sheet }).problem.classes.map(({ hours }) => hours)).toEqual([4, 4]);
});

test('more times than a day has periods for are rounded, and said to be', () => {
  const rows = Array.from(
    { length: 40 },
    (_, row) =>
      `S${row + 100},M ${7 + Math.floor(row / 3)}:${(row % 3) * 20 + 10}-${9 + Math.floor(row / 3)}:00`,
  );
  const { problem, notices } = read({ sheet: ['Course,Schedule', ...rows].join('\n') });
  expect(problem.week.periods).toHaveLength(32);
  expect(notices.map(say).join()).toContain('take a little longer than written');
});

describe('what is in doubt', () => {
  const FIGURES = 'Professor,Solos,Água,Clima\nAna,5,5,1\nRui,3,2,4';

  test('figures that could run either way stop the import until one column is answered for all', () => {
    expect(imported({ FIGURES }).objections).toEqual([
      expect.stringContaining('from 1 to 5. Is the lowest or the highest the best?'),
    ]);
    const { problem } = imported({ FIGURES }, { tables: { 0: { columns: { 1: 'gridScore' } } } });
    expect(problem.professors[0].preferences.map(({ level }) => level)).toEqual([
      'very-high',
      'very-high',
      'very-low',
    ]);
  });

  test('an answer is remembered by its header, in tables of that kind only', () => {
    const sheet = 'Disciplina;Turma;Quem\nSolos;01;Ana Sá';
    const { learnt } = started(
      { sheet },
      { tables: { 0: { columns: { 2: 'professor' } } } },
    ).report;
    expect(started({ sheet }).report.questions).toHaveLength(1);
    const again = started({ sheet, rooms: 'Sala;Quem\nA1;Rui Sá' }, {}, learnt);
    expect([again.problem.professors.map(({ name }) => name), again.report.questions]).toEqual([
      ['Ana Sá'],
      [],
    ]);
  });

  test('a lone name among full rows may be a heading that is not known as one', () => {
    expect(imported({ sheet: 'Sala,Lugares\nANEXO,\n11,45\n12,30' }).warnings).toEqual([
      expect.stringContaining('“ANEXO” is alone in its row'),
    ]);
  });

  test("a registrar's initials are codes in any letter case", () => {
    expect(
      read({ sheet: 'Subject,Number,Name,Section\nGeol,101,Rocks,A\nOcea,100,Tides,A' }).problem
        .subjects,
    ).toMatchObject([{ code: 'Geol 101', name: 'Rocks' }, { code: 'Ocea 100' }]);
  });

  test('a column of times that cannot be read is suspect', () => {
    expect(
      read({ sheet: 'Disciplina;Turma;Horário das aulas\nSolos;01;2LM 4NP' })
        .suspects.map(say)
        .join(),
    ).toContain('seems to hold times');
  });

  test.for([
    ['Disciplina;Turma;Horário\nSolos;01;24M12\nÁgua;01;24X12', 'Row 3, column C'],
    ['Disciplina;Turma;Horário\nSolos;01;Seg e Qxa 8-10\nÁgua;01;24M12', 'Row 2, column C'],
    [
      'Disciplina;Turma;Dia;Início;Fim\nSolos;01;seg;8:00;\nÁgua;01;Xeg;8:00;9:00',
      'Row 3, column C',
    ],
    ['Disciplina;Turma;Dia;Horário\nSolos;01;seg e xua;8-10\nÁgua;01;ter;8-10', 'Row 2, column C'],
    ['Disciplina;Turma;Semestre\nSolos;01;2026.1\nSolos;01;2026.2', 'several terms'],
    ['Disciplina;Turma;Vagas\nSolos;01;30\nSolos;01;40', 'Row 2 says something else'],
    ['Disciplina;Turma;Docente\nSolos;01;#N/D', 'the error #N/D'],
    ['Disciplina;Turma;CH semanal;Docente\nSolos;01;4;Ana (6h)', 'more than the class'],
  ])('%j is refused', ([sheet, words]) => {
    expect(refusal(() => read({ sheet }))).toContain(words);
  });
});

test('rooms are found under their buildings, in a map of who uses them', () => {
  const sheet =
    'BLOCO,MANHÃ,,NOITE,,CADEIRAS\n,SEG,TER,SEG,TER,\nBLOCO A,,,,,\n201,AGR 1ª,AGR 1ª,,LET 3ª,50\nBLOCO B,,,,,\n201,,MED 2ª,FIL 1ª,,30';
  expect(read({ sheet }).problem.rooms).toMatchObject([
    { name: '201 (BLOCO A)', capacity: 50 },
    { name: '201 (BLOCO B)', capacity: 30 },
  ]);
});
