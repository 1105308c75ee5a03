import { spawnSync } from 'node:child_process';
import ICAL from 'ical.js';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { exportFile } from '@/server/formats/export-file';
import { gridOf } from '@/server/formats/handouts/grid';
import { Handout } from '@/server/formats/handouts/handout';
import { readTimetableFor } from '@/server/formats/read-files';
import { compile } from '@/server/solver/scoring/compile';
import { workloadWithWishes } from '@/server/solver/workload/table';
import { withFacts } from '../support/facts';
import { department, HANDOUT, timetable } from '../support/ordinary-department';
import { rowsOf } from '../support/sheets';
import { smallTerm, timetableOf } from '../support/terms';

const hasPoppler = spawnSync('pdftotext', ['-v']).status === 0;
if (!hasPoppler)
  process.stderr.write('NOTICE: pdftotext is absent, so the tests of a PDF’s text are skipped.\n');

const table = { ...workloadWithWishes(compile(department), timetable), changes: null };
const forMeeting = { ...table, wishes: null };
const LEVEL_WORDS = /Very high|High|Indifferent|Low|Very low|Preference/;

async function write(name, options = {}, problem = department) {
  return (await exportFile(name, { problem, timetable }, { ...HANDOUT, ...options })).content;
}

const textOf = (input) =>
  spawnSync('pdftotext', ['-raw', '-', '-'], { input, encoding: 'utf8' }).stdout;

describe('the list of lessons', () => {
  test('keeps its first columns, and gains codes, weeks and vacancies', async () => {
    const [header, ...rows] = rowsOf((await write('a.csv')).slice(1));
    expect(header.join()).toBe(
      'Subject,Class,Lesson,Students,Day,Start,SIGAA,Professor,Room,Laboratory,Id,Code,Further codes,Weeks,To be hired,Outside id',
    );
    const lesson = (id) => rows.find((row) => row[10] === id);
    expect(lesson('dcc501-t01.1').slice(11, 15)).toEqual(['DCC501', 'PPG802', '', 'No']);
    expect(lesson('dcc311-t01.1').slice(11, 15)).toEqual(['DCC311', '', 'Odd weeks', 'No']);
    expect(lesson('dcc304-t02.1').slice(11, 15)).toEqual(['DCC304', '', '', 'Yes']);
    expect(lesson('dcc403-t01.1')[7]).toBe('Eduarda Lima + Karina Matos');
  });

  test.for(['en', 'pt-BR'])('still imports again, in %s', async (locale) => {
    const bytes = Buffer.from(await write('a.csv', { locale }));
    expect(readTimetableFor(department, { name: 'a.csv', bytes })).toEqual(timetable);
  });
});

test('classes of alternate weeks share their periods in a grid, each whole and saying its weeks', () => {
  const { rows } = gridOf(new Handout(department, timetable, HANDOUT), {
    of: 'studentSets',
    id: 'si-5',
  });
  const cards = rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.cards));
  expect(
    rows[0].cells[4].cards.map(({ title, details, span }) => [
      title.slice(0, 6),
      ...details.slice(0, 2),
      span,
    ]),
  ).toEqual([
    ['DCC311', '18:30–20:10', 'Odd weeks', 2],
    ['DCC312', '18:30–20:10', 'Even weeks', 2],
  ]);
  expect(cards.find(({ title }) => title.startsWith('DCC304')).details[0]).toBe('To be hired');
});

describe('a calendar', () => {
  /** Nine weeks from a Wednesday, so the first has no Monday. Clocks in Lisbon change on 28 March. */
  const term = {
    startsOn: '2027-03-03',
    endsOn: '2027-04-30',
    holidays: [{ from: '2027-03-29', to: '2027-03-29' }],
  };
  const dates = [
    { from: '2027-03-08', to: '2027-03-16' },
    { from: '2027-04-19', to: '2027-06-30' },
  ];

  test.for([
    ['all', 'Mon', '03-08 03-15 03-22 04-05 04-12 04-19 04-26'],
    ['first-half', 'Mon', '03-08 03-15 03-22'],
    ['first-half', 'Thu', '03-04 03-11 03-18 03-25 04-01'],
    ['second-half', 'Mon', '04-05 04-12 04-19 04-26'],
    ['odd', 'Mon', '03-15 04-12 04-26'],
    ['odd', 'Thu', '03-04 03-18 04-01 04-15 04-29'],
    ['even', 'Mon', '03-08 03-22 04-05 04-19'],
    [dates, 'Mon', '03-08 03-15 04-19 04-26'],
    [[{ from: '2027-03-29', to: '2027-04-02' }], 'Mon', ''],
  ])('of a class in weeks %j, on %s, holds just its dates', async ([weeks, day, held]) => {
    const places = { A1: `${day} 1 Ana` };
    const problem = smallTerm({
      lessons: { A1: {} },
      ...withFacts(places, { classes: { A: { weeks } }, ...term }),
    });
    const options = { ...HANDOUT, timeZone: 'Europe/Lisbon' };
    const { content } = await exportFile(
      'a.ics',
      { problem, timetable: timetableOf(places) },
      options,
    );
    const starts = [];
    for (const event of new ICAL.Component(ICAL.parse(content)).getAllSubcomponents('vevent'))
      for (
        let times = new ICAL.Event(event).iterator(), next = times.next();
        next;
        next = times.next()
      )
        starts.push(next.toString());
    expect(starts).toEqual(
      held
        .split(' ')
        .filter(Boolean)
        .map((date) => `2027-${date}T08:00:00`),
    );
  });
});

describe('the workload table', () => {
  test('as a workbook has numbers that add up to the term’s hours, and levels only when asked for', async () => {
    const sheets = await readXlsxFile(await write('a.xlsx', { workload: forMeeting }));
    expect(sheets.map(({ sheet }) => sheet)).toEqual(['Workload', 'Professors', 'Classes']);
    const sumOf = ({ data: [header, ...rows] }) =>
      rows.reduce((sum, row) => sum + row[header.indexOf('Averaged over the term')], 0);
    expect(sheets.slice(1).map(sumOf)).toEqual([124, 124]);
    expect(sheets[0].data.find(([first]) => first === 'Total')).toContain(124);
    expect(JSON.stringify(sheets)).not.toMatch(LEVEL_WORDS);
    const confidential = await readXlsxFile(await write('a.xlsx', { workload: table }));
    expect(JSON.stringify(confidential)).toMatch(/Confidential.*Very high/);
  });

  test.skipIf(!hasPoppler)(
    'as a PDF has every professor and code, and levels only when asked for',
    async () => {
      const text = textOf(await write('a.pdf', { workload: forMeeting }));
      const names = department.professors.filter(({ active }) => active).map(({ name }) => name);
      for (const word of [
        ...names,
        ...department.subjects.map(({ code }) => code),
        'PPG802',
        'To be hired',
      ])
        expect(text).toContain(word);
      expect(text).not.toMatch(LEVEL_WORDS);
      expect(textOf(await write('a.pdf', { workload: table }))).toMatch(
        /Very high[^]*Confidential/,
      );
    },
  );

  test.skipIf(!hasPoppler)(
    'goes on over the page for someone with more classes than one holds',
    async () => {
      const [first] = table.workload.professors;
      const duties = Array.from({ length: 90 }, (_, number) => ({
        ...first.duties[0],
        title: `Class-${number}.`,
      }));
      const workload = { ...table.workload, professors: [{ ...first, duties }] };
      const text = textOf(await write('a.pdf', { workload: { ...forMeeting, workload } }));
      expect(text.match(/Class-\d+\./g)).toEqual(duties.map(({ title }) => title));
      expect(text).toContain(`${first.name} (continued)`);
    },
  );

  test('is no calendar', async () => {
    await expect(write('a.ics', { workload: table })).rejects.toThrow('workload.wrongFormat');
  });
});
