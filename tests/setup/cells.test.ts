import { describe, expect, test } from 'vitest';
import { addLabGroups } from '@/components/setup/columns/lab-groups';
import { readBlock } from '@/components/setup/table/clipboard';
import { groupBy } from '@/domain/names';
import { shiftTotals } from '@/domain/shift-totals';
import { speaker } from '@/messages';
import { departmentExample } from '@/server/presets/department-example';
import { departmentTerm, emptyTerm } from '@/server/presets/empty-term';
import { fixture } from '../support/fixtures';
import { read } from '../support/read';
import { hasSharedData, sharedFile } from '../support/shared-data';
import { refusal, say } from '../support/terms';
import { Tables } from './tables';

const EXAMPLE = departmentExample(say);
const LISTS = ['contracts', 'rooms', 'studentSets', 'professors', 'subjects', 'classes'];
const CLASS = 'dcc301-t01';

function emptied(problem) {
  const lists = Object.fromEntries([...LISTS, 'lessons'].map((list) => [list, []]));
  return { ...problem, ...lists, rules: problem.rules.filter(({ kind }) => kind === 'no-clashes') };
}

/** Enters each of these in turn in one class, and answers with its row. */
function classAfter(...steps) {
  const tables = new Tables(EXAMPLE);
  const faults = steps.flatMap((texts) => tables.enter('classes', { [CLASS]: texts }));
  const offering = tables.problem.classes.find(({ id }) => id === CLASS);
  return { ...tables.texts('classes')[CLASS], faults, offering, lessons: tables.lessonsOf(CLASS) };
}

test.for(['en', 'pt-BR'])(
  'what the tables show in %s, entered again, is the same department',
  (locale) => {
    const [shown, entered] = [new Tables(EXAMPLE, locale), new Tables(emptied(EXAMPLE), locale)];
    for (const list of LISTS) expect(entered.enter(list, shown.texts(list))).toEqual([]);
    const factsOf = ({ classes, lessons, professors, ...rest }) => ({
      ...Object.fromEntries(
        ['contracts', 'rooms', 'studentSets', 'subjects'].map((list) => [list, rest[list]]),
      ),
      classes: classes.map(({ hours, ...offering }) => offering),
      lessons: groupBy(
        lessons.map(({ id, ...lesson }) => lesson),
        ({ classId }) => classId,
      ),
      professors: professors.map(({ preferences, availability, ...professor }) => professor),
    });
    expect(factsOf(entered.problem)).toEqual(factsOf(EXAMPLE));
  },
);

test.skipIf(!hasSharedData)('a department’s own sheets are pasted as they stand', () => {
  const tables = new Tables(
    { ...departmentTerm('2027-1', 'ufrrj', say), week: EXAMPLE.week },
    'pt-BR',
  );
  const files = {
    rooms: 'salas',
    studentSets: 'grupos',
    professors: 'professores',
    classes: 'turmas',
  };
  for (const [list, name] of Object.entries(files)) {
    const text = sharedFile(`department/${name}.csv`).bytes.toString();
    const { lines, columnIds, unknownHeadings } = readBlock(text, tables.specs[list].columns, []);
    const rows = lines.map((line, at) => [
      `row-${at}`,
      Object.fromEntries(line.map((cell, column) => [columnIds[column], cell])),
    ]);
    expect([unknownHeadings, tables.enter(list, Object.fromEntries(rows))]).toEqual([[], []]);
  }
  expect(Object.values(tables.texts('classes'))).toEqual(
    Object.values(new Tables(departmentExample(speaker('pt-BR')), 'pt-BR').texts('classes')),
  );
});

describe('hours and times', () => {
  test.for([
    [[{ hours: '3' }], '3 (2+1)', ''],
    [[{ hours: '3+1' }, { hours: '4h' }], '4 (3+1)', ''],
    [[{ time: '35t23' }], '4 (2+2)', '35T23'],
    [[{ time: 'Tue/Thu 14:00' }], '4 (2+2)', '35T23'],
    [[{ time: '4T2345' }], '4 (4)', '4T2345'],
    [[{ time: '246M12' }], '6 (2+2+2)', '246M12'],
    [[{ hours: '4', time: '6M12' }], '4 (2+2)', '6M12 + ?'],
    [[{ hours: '4', time: '6M12' }, { hours: '2' }], '2', '6M12'],
    [[{ time: '24M12' }, { time: '' }], '4 (2+2)', ''],
    [[{ time: '24M12' }, { hours: '3', time: '3M123' }], '3 (3)', '3M123'],
  ])('%j gives %s at “%s”', ([steps, hours, time]) => {
    expect(classAfter(...steps)).toMatchObject({ hours, time, faults: [] });
  });

  test('a lesson keeps its id when the split changes, and a new one has the same students', () => {
    const [first, second] = EXAMPLE.lessons.filter(({ classId }) => classId === CLASS);
    expect(classAfter({ hours: '6' }).lessons).toEqual([
      first,
      second,
      { ...first, id: expect.any(String) },
    ]);
  });

  test('in periods of two hours, 4 is two lessons of one period, and a guessed code is shown by the clock', () => {
    const tables = new Tables(emptyTerm('Old', say));
    tables.enter('classes', {
      a: { subject: 'Logic', hours: '4', time: '24M12' },
      b: { subject: 'Logic', hours: '3' },
    });
    expect(tables.lessonsOf('a').map(({ duration }) => duration)).toEqual([1, 1]);
    expect(tables.texts('classes')).toMatchObject({
      a: { time: 'Mon/Wed 08:00–10:00' },
      b: { hours: '3 (2+2)' },
    });
  });
});

describe('professors of a class', () => {
  test.for([
    ['ana', 'Ana Souza'],
    ['Ana + a contratar', 'Ana Souza (2h) + To be hired'],
    ['Ana + To be hired (1h)', 'Ana Souza (3h) + To be hired'],
    ['A definir + A definir', 'To be decided (2h) + To be decided (2h)'],
    ['Ana (1,5h) + ?', 'Ana Souza (1.5h) + To be decided'],
    ['Profa. Ana Souza (75%) e Bruno Carvalho', 'Ana Souza (3h) + Bruno Carvalho'],
    ['nobody', 'Nobody'],
  ])('“%s” is %s', ([staff, shown]) => {
    expect(classAfter({ staff })).toMatchObject({ staff: shown, faults: [] });
  });

  test('shares keep their proportions when the hours change', () => {
    expect(classAfter({ staff: 'Ana (3h) + Bruno (1h)' }, { hours: '6' }).staff).toBe(
      'Ana Souza (4.5h) + Bruno Carvalho (1.5h)',
    );
  });
});

test.for([
  [{ hours: '0' }, 'more than 0 hours'],
  [{ hours: 'four' }, 'not a number of hours'],
  [{ hours: '9+1' }, 'no lesson can last more than'],
  [{ hours: '4 (2+1)' }, 'add up to 3 h, not 4 h'],
  [{ time: '7M12' }, 'Sat'],
  [{ time: 'Mon 08:00-10:00; Mon 09:00-11:00' }, 'overlap'],
  [{ time: 'Mon/Wed 11:00' }, 'would run into lunch'],
  [{ seats: '1.000' }, 'not a whole number'],
  [{ staff: 'Ana Sousa' }, 'Did you mean “Ana Souza”?'],
  [{ staff: 'Ana + Ana Souza' }, 'named twice'],
  [{ staff: 'Ana (1h) + Bruno (1h)' }, 'cover 2 h of the class’s 4 h'],
  [{ staff: '? + ? + ? + ?' }, '3'],
  [{ staff: 'Ana | Bruno' }, 'Lesson by lesson'],
  [{ studentSetIds: 'CC' }, 'not in the list of student sets'],
  [{ weeks: '31/02/2027' }, 'no date'],
  [{ weeks: '2027-05-01 to 2027-04-01' }, 'before'],
  [{ needsLab: 'maybe' }, 'neither yes nor no'],
  [{ subject: '' }, 'needs a subject'],
  [{ code: 'NEW1' }, 'in its other classes too'],
  [{ name: 'T\u00001' }, 'control characters'],
])('%j is refused with its cause, and changes nothing', ([texts, cause]) => {
  const tables = new Tables(EXAMPLE);
  expect(tables.enter('classes', { [CLASS]: texts })).toEqual([expect.stringContaining(cause)]);
  expect(tables.problem).toBe(EXAMPLE);
});

test('hours that a fixed time cannot hold are refused', () => {
  expect(classAfter({ time: '24M12' }, { hours: '2' }).faults).toEqual([
    expect.stringContaining('do not fit'),
  ]);
});

test('a code finds its subject, and a new row waits for one', () => {
  const tables = new Tables(EXAMPLE);
  expect(
    tables.enter('classes', {
      a: { code: 'dcc102 / MAT9' },
      b: { code: 'NEW1' },
      c: { code: 'DCC102', subject: 'Other' },
    }),
  ).toEqual([
    'Fill in “Subject” to add this row.',
    expect.stringContaining('DCC102 is the code of'),
    'Fill in “Subject” to add this row.',
  ]);
  expect(tables.texts('classes').a.code).toBe('DCC102 / MAT9');
  expect(tables.problem.subjects).toEqual(EXAMPLE.subjects);
});

test('a subject that was just typed is corrected, and one that was there is left as it is', () => {
  const tables = new Tables(EXAMPLE);
  tables.enter('classes', { a: { code: 'NEW1', subject: 'Robotcs' } });
  tables.enter('classes', {
    a: { subject: 'Robotics' },
    'dcc401-t01': { subject: 'Compilers II' },
  });
  expect(tables.problem.subjects).toMatchObject([
    ...EXAMPLE.subjects,
    { code: 'NEW1', name: 'Robotics' },
    { code: '', name: 'Compilers II' },
  ]);
});

test('a number in a professor’s name is not a share', () => {
  const tables = new Tables(EXAMPLE);
  tables.enter('professors', { twin: { name: 'Ana Souza (2)' } });
  tables.enter('classes', { [CLASS]: { staff: 'Ana Souza (2) + Bruno' } });
  expect(tables.lessonsOf(CLASS)[0].fixedProfessorIds[0]).toBe('twin');
});

test('seats that were kept as lessons’ sizes show, and give way to what is typed', () => {
  const tables = new Tables({
    ...EXAMPLE,
    classes: EXAMPLE.classes.map((offering) => ({ ...offering, seats: null })),
    lessons: EXAMPLE.lessons.map((lesson) => ({ ...lesson, size: 55 })),
  });
  expect(tables.texts('classes')[CLASS].seats).toBe('55');
  tables.enter('classes', { [CLASS]: { seats: '25' } });
  expect(tables.problem.classes.find(({ id }) => id === CLASS).seats).toBe(25);
  expect(tables.lessonsOf(CLASS).map(({ size }) => size)).toEqual([null, null]);
});

test('entering a FET file’s cells as they show changes nothing', () => {
  const { problem } = read({ 'small.xml': fixture('small.m-fet.xml') });
  const tables = new Tables(problem);
  for (const list of LISTS) expect(tables.enter(list, tables.texts(list))).toEqual([]);
  expect(tables.problem).toBe(problem);
});

test('a professor’s limits follow the contract, personal figures and reductions', () => {
  const tables = new Tables(EXAMPLE);
  const enter = (texts) => [
    ...tables.enter('professors', { new: texts }),
    tables.texts('professors').new.limits,
  ];
  expect(enter({ name: 'Zélia', leastHours: '8', mostHours: '12' })).toEqual(['8–12 h']);
  expect(enter({ leastHours: '14', mostHours: '16' })).toEqual(['14–16 h']);
  expect(enter({ reductions: 'Head (4h) + Board (1.5)' })).toEqual(['8.5–10.5 h']);
  expect(enter({ mostHours: '2' })).toEqual([expect.stringContaining('14'), '8.5–10.5 h']);
  expect(enter({ name: 'ana  SOUZA' })[0]).toContain('already in the list');
});

test('a student set may name a parent further down, but not itself', () => {
  const tables = new Tables(EXAMPLE);
  expect(tables.enter('studentSets', { a: { name: 'A', parents: 'B' }, b: { name: 'B' } })).toEqual(
    [],
  );
  expect(tables.enter('studentSets', { b: { parents: 'A' } })).toEqual([
    expect.stringContaining('a subset of itself'),
  ]);
  expect(tables.problem.studentSets.at(-1).subsetIds).toEqual(['a']);
});

test('labs in halves bring their subsets, or use those that there are', () => {
  const tables = new Tables(EXAMPLE);
  const split = (id, groups) =>
    tables.apply((setup) =>
      addLabGroups(setup.get('classes', id), { theoryHours: 2, labHours: 2, groups }, setup),
    );
  split('dcc402-t01', 2);
  split('dcc401-t01', 2);
  const rows = Object.values(tables.texts('classes')).filter(({ code }) => code === 'DCC402');
  expect(
    rows.map((row) => [row.name, row.studentSetIds, row.hours, row.seats, row.needsLab]),
  ).toEqual([
    ['T01', 'CC 7', '2', '25', 'No'],
    ['T01A', 'CC 7 A', '2', '13', 'Yes'],
    ['T01B', 'CC 7 B', '2', '12', 'Yes'],
  ]);
  expect(tables.problem.studentSets).toHaveLength(EXAMPLE.studentSets.length + 2);
  expect(refusal(() => split('dcc102-t01', 3))).toContain('has 2 subsets already');
});

test('totals count each class in the shifts that it is tied to', () => {
  const totals = shiftTotals(EXAMPLE);
  expect(
    totals.map(({ shifts, offered, toBeHired, rooms }) => [
      shifts.join(),
      offered,
      toBeHired,
      rooms.available,
    ]),
  ).toEqual([
    ['', 124, 4, 360],
    ['morning', 10, 0, 120],

    ['afternoon', 12, 0, 120],
    ['night', 36, 4, 120],
    ['morning,afternoon', 84, 0, 240],
  ]);
  expect(totals[0].professors).toEqual({ needed: 120, least: 102, most: 148 });
  expect(totals[3].professors).toEqual({ needed: 32, least: 10, most: 132 });
});

describe('a pasted block', () => {
  const { columns } = new Tables(EXAMPLE).specs.rooms;
  const linesOf = (text) => readBlock(text, columns, ['name', 'building']).lines;

  test('keeps quoted line breaks and stray quotation marks', () => {
    expect(linesOf('"Two\nlines"\tA\r\nB\t\r\n')).toEqual([
      ['Two\nlines', 'A'],
      ['B', ''],
    ]);
    expect(linesOf('"Big hall\tA\nB\tC')).toEqual([
      ['"Big hall', 'A'],
      ['B', 'C'],
    ]);
  });

  test('is refused whole if it is too wide, and names the headings that it cannot place', () => {
    expect(refusal(() => linesOf('A\tB\tC'))).toContain('has 3 columns, and there is room for 2');
    expect(readBlock('capacity\tRoom\tFloor\n9\tA\t2', columns, [])).toMatchObject({
      columnIds: ['capacity', 'name', undefined],
      unknownHeadings: ['Floor'],
    });
  });
});
