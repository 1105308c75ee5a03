import { describe, expect, test } from 'vitest';
import { hourLimitsOf } from '@/domain/hour-limits';
import { TABLE_KINDS } from '@/domain/sheet-import';
import { speaker } from '@/messages';
import { exportFile } from '@/server/formats/export-file';
import { readTimetableFor } from '@/server/formats/read-files';
import { templateOf } from '@/server/formats/sheets/templates';
import { writeCsv } from '@/server/formats/sheets/write-csv';
import { fixture } from '../support/fixtures';
import { judgeDepartment } from '../support/judge-department';
import { read } from '../support/read';
import { imported } from '../support/sheets';
import { solveInMoves } from '../support/terms';

const SHEETS = ['horarios', 'salas', 'grupos', 'professores', 'turmas', 'preferencias'];
const filesOf = (folder) =>
  Object.fromEntries(
    SHEETS.map((name) => [`${name}.csv`, fixture(`sheets/${folder}/${name}.csv`)]),
  );

describe.for([
  ['department', 400_000],
  ['night-school', 60_000],
])('the sheets of the %s', ([folder, moves]) => {
  const files = filesOf(folder);
  const { problem } = read(files);

  test('give a timetable with nothing broken or unusual', () => {
    const { timetable } = solveInMoves(problem, moves);
    expect(judgeDepartment(files, { problem, timetable })).toEqual([]);

    const [{ start, roomId }] = timetable.placements;
    const piled = {
      placements: timetable.placements.map((placement) => ({ ...placement, start, roomId })),
    };
    expect(judgeDepartment(files, { problem, timetable: piled }).join()).toMatch(
      /room twice.*fixed time/,
    );
  });

  test('change nothing when they are imported again', () => {
    const { added, changed, objections } = imported(files, { into: problem });
    expect([added, changed, objections]).toEqual([[], [], []]);
  });

  test.for(['en', 'pt-BR'])('come back whole from the templates in %s', (locale) => {
    const kinds = TABLE_KINDS.filter(
      (kind) => !['preferences', 'grid', 'timetable'].includes(kind),
    );
    const templates = Object.fromEntries(
      kinds.map((kind) => [kind, writeCsv(templateOf(kind, problem, speaker(locale)), locale)]),
    );
    const { tables, changed, objections } = imported(templates, { into: problem });
    expect([tables.map(({ kind }) => kind), changed, objections]).toEqual([kinds, [], []]);
    const again = read(templates).problem;
    expect([again.classes, again.lessons]).toEqual([problem.classes, problem.lessons]);
  });
});

describe('facts that only some rows have', () => {
  const files = filesOf('night-school');
  const { problem } = read(files);

  test('a contract takes the hours that its professors share, and limits nobody who has none', () => {
    expect(problem.contracts.map(({ name }) => name)).toEqual([
      'Dedicação Exclusiva',
      '40h',
      '20h',
      'Substituto',
    ]);
    const limits = problem.professors.map((professor) =>
      Object.values(hourLimitsOf(professor, problem.contracts)).join('–'),
    );
    expect(limits).toEqual(['8–12', '8–12', '–', '4–8.5', '–6', '8–12']);
  });

  test('a fixed time on Saturday adds the day, and every period states its shift', () => {
    expect(problem.week.days).toHaveLength(6);
    expect(problem.week.periods.map(({ shift }) => shift[0]).join('')).toBe('mmmmmmaaaaaannnn');
  });

  test('a fixed professor who is inactive is pointed out', () => {
    const { warnings } = imported(
      { sheet: 'Disciplina;Turma;Docente\nDidática;01;Rui Teles' },
      { into: problem },
    );
    expect(warnings).toEqual([
      expect.stringContaining('Rui Teles is fixed to this class, but is not active'),
    ]);
  });

  test('reductions, features and a fixed room have columns', () => {
    const { problem: after } = imported(
      {
        people: 'Professor;Reduções\nMauro Dias;Chefia (4h) + NDE: 2h',
        rooms: 'Sala;Recursos\nA1;projetor, rampa',
        classes: 'Disciplina;Turma;Sala;Recursos;Id externo\nOrgânica;01;A1;projetor;88123',
      },
      { into: problem },
    );
    expect(after.professors[1].reductions).toEqual([
      { name: 'Chefia', hours: 4 },
      { name: 'NDE', hours: 2 },
    ]);
    expect(after.rooms[0].features).toEqual(['projetor', 'rampa']);
    expect(after.classes[7]).toMatchObject({
      fixedRoomId: after.rooms[0].id,
      features: ['projetor'],
      outsideId: '88123',
    });
  });

  test('a set cannot be a part of its own part', () => {
    const { objections } = imported(
      { sheet: 'Grupo;Parte de\nFarmácia 1;Farmácia 1 A' },
      { into: problem },
    );
    expect(objections).toEqual([expect.stringContaining('a part of itself')]);
  });
});

test.for(['en', 'pt-BR'])(
  'the list of lessons in %s imports again, and starts a term by itself',
  async (locale) => {
    const { problem } = read(filesOf('night-school'));
    const { timetable } = solveInMoves(problem, 5000);
    const options = {
      selection: {},
      locale,
      timeZone: 'UTC',
      captions: [],
      calendarId: 'term',
      sequence: 1,
    };
    const { content } = await exportFile('list.csv', { problem, timetable }, options);
    const { placements } = readTimetableFor(problem, {
      name: 'list.csv',
      bytes: Buffer.from(content),
    });
    expect(placements).toEqual(
      timetable.placements.map((placement) => ({ ...placement, pinned: [] })),
    );
    const facts = ({ name, codes, toBeHired }) => [name, codes, toBeHired];
    expect(read({ content }).problem.classes.map(facts)).toEqual(problem.classes.map(facts));
  },
);
