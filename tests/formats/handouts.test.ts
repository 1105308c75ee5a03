import { unzipSync } from 'fflate';
import ICAL from 'ical.js';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { Sigaa } from '@/domain/sigaa';
import { exportFile } from '@/server/formats/export-file';
import { readTimetableFor } from '@/server/formats/read-files';
import { exampleTerm } from '@/server/presets/example-term';
import { closedSlotsOf } from '@/server/solver/problem/view';
import { rowsOf } from '../support/sheets';
import { say, solveInMoves } from '../support/terms';

const example = exampleTerm(say);
const renamed = (name) => ({
  ...example,
  subjects: example.subjects.with(0, { ...example.subjects[0], name }),
});
const { timetable } = solveInMoves(example, 50_000);

function write(name, problem, options = {}, placements = timetable.placements) {
  const usual = {
    selection: {},
    locale: 'en',
    timeZone: 'UTC',
    captions: [],
    calendarId: 'term',
    sequence: 1,
  };
  return exportFile(name, { problem, timetable: { placements } }, { ...usual, ...options });
}

describe('SIGAA codes', () => {
  const sigaaOf = (week) => new Sigaa(week, closedSlotsOf(example));
  const at = (day, period) => day * example.week.periods.length + period;

  test.for([
    ['24M12', [at(0, 0), at(2, 0)]],
    ['3M1234', [at(1, 0), at(1, 1)]],
    ['2T45 5M34', [at(0, 4), at(3, 1)]],
    ['6M34 6T23', [at(4, 1), at(4, 3)]],
  ])('%s is written and read', ([code, slots]) => {
    expect(sigaaOf(example.week).codeOf(slots)).toBe(code);
    expect(sigaaOf(example.week).slotsOf(code)).toHaveLength(slots.length);
  });

  test("follow the coordinator's mapping", () => {
    const { days, periods } = example.week;
    const week = {
      days: days.with(0, { ...days[0], weekday: 7 }),
      periods: periods.with(0, { ...periods[0], sigaa: 'M23' }),
    };
    expect(sigaaOf(week).codeOf([at(0, 0), at(1, 0)])).toBe('13M23');
  });
});

test.for([
  ['list.csv', 'en'],
  ['list.csv', 'pt-BR'],
  ['book.xlsx', 'pt-BR'],
])('our %s in %s imports again', async ([name, locale]) => {
  const problem = renamed('=1+1, "x"');
  const { content } = await write(name, problem, { locale });
  expect(readTimetableFor(problem, { name, bytes: Buffer.from(content) })).toEqual(timetable);
});

test('a list has the separator that Excel expects in its language', async () => {
  expect((await write('a.csv', example)).content).toMatch(/^\ufeffSubject,Class,/);
  expect((await write('a.csv', example, { locale: 'pt-BR' })).content).toMatch(
    /^\ufeffDisciplina;Turma;/,
  );
});

test('a name that starts with = stays text', async () => {
  const problem = renamed('=SUM(A1)');
  expect(rowsOf((await write('a.csv', problem)).content)[1][0]).toBe("'=SUM(A1)");
  const { content } = await write('a.xlsx', problem);
  const sheets = await readXlsxFile(content);
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Department', 'Students', 'Professor', 'List']);
  expect(sheets.at(-1).data[1][0]).toBe('=SUM(A1)');
  expect(Buffer.concat(Object.values(unzipSync(content))).toString()).not.toContain('<f>');
});

test('every sheet of a workbook prints one page wide, and each week from a new page', async () => {
  const parts = unzipSync((await write('a.xlsx', example)).content);
  const sheets = [1, 2, 3, 4].map((number) =>
    Buffer.from(parts[`xl/worksheets/sheet${number}.xml`]).toString(),
  );
  for (const sheet of sheets)
    expect(sheet).toMatch(/fitToPage="1".*<pageSetup [^>]*fitToHeight="0"/s);
  expect(sheets[2].match(/<brk /g)).toHaveLength(example.professors.length - 1);
});

test('a PDF has a page for each week, and names the characters that no font has', async () => {
  const problem = renamed('Ação Ωμέγα Физика رياضيات 数学 \u{10fffd}');
  const { content, losses } = await write('a.pdf', problem, { selection: { of: 'professors' } });
  const teaching = new Set(timetable.placements.flatMap(({ professorId }) => professorId ?? []));
  expect(content.toString('latin1').match(/\/Type \/Page\n/g).length).toBeGreaterThanOrEqual(
    teaching.size,
  );
  expect(losses.map(say)).toEqual([expect.stringMatching(/boxes: \u{10fffd}$/u)]);
});

describe('a calendar', () => {
  const holidays = [
    { name: 'First day', from: '2027-03-01', to: '2027-03-01' },
    { name: 'Recess', from: '2027-03-20', to: '2027-03-23' },
  ];
  const term = {
    ...renamed('Art; law,\nEND:VEVENT'),
    startsOn: '2027-02-27',
    endsOn: '2027-04-05',
    holidays,
  };
  const monday = [{ ...timetable.placements[0], start: { day: 'mon', period: '8' } }];

  test.for([
    ['UTC', /DTSTART:20270308T080000Z\r\n[^]*EXDATE:20270322T080000Z\r\n/],
    ['Asia/Tokyo', /DTSTART;TZID=Asia\/Tokyo:20270308T080000\r\n[^]*EXDATE;TZID=Asia\/Tokyo:/],
  ])('in %s is stamped in UTC, and starts and skips in one zone', async ([timeZone, times]) => {
    const revisedAt = new Date('2027-01-02T03:04:05Z');
    const { content } = await write('a.ics', term, { timeZone, revisedAt }, monday);
    expect(content).toContain('DTSTAMP:20270102T030405Z\r\n');
    expect(content).toMatch(times);
  });

  test('folds long lines between characters', async () => {
    const name = 'Ação数学😀'.repeat(20);
    const { content } = await write(
      'a.ics',
      { ...term, ...{ subjects: renamed(name).subjects } },
      {},
      monday,
    );
    expect(content.split('\r\n').filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
    expect(content.replaceAll('\r\n ', '')).toContain(`SUMMARY:CC101 ${name}`);
  });

  async function eventsIn(timeZone, placements = monday, sequence = 1) {
    const { content } = await write('a.ics', term, { timeZone, sequence }, placements);
    const calendar = new ICAL.Component(ICAL.parse(content));
    expect(calendar.getFirstSubcomponent('vtimezone').getFirstPropertyValue('tzid')).toBe(timeZone);
    return calendar.getAllSubcomponents('vevent').map((event) => new ICAL.Event(event));
  }

  test.for([
    ['America/Sao_Paulo', ['03-08T11', '03-15T11', '03-29T11', '04-05T11']],
    ['America/New_York', ['03-08T13', '03-15T12', '03-29T12', '04-05T12']],
    ['Europe/Lisbon', ['03-08T08', '03-15T08', '03-29T07', '04-05T07']],
  ])('repeats at 08:00 in %s, but for holidays', async ([zone, hours]) => {
    const [event] = await eventsIn(zone);
    const starts = [];
    for (let times = event.iterator(), next = times.next(); next; next = times.next())
      starts.push(next.toJSDate().toISOString());
    expect(starts).toEqual(hours.map((hour) => `2027-${hour}:00:00.000Z`));
    expect(event.duration.toSeconds()).toBe(7200);
    expect(event.summary).toMatch(/^CC101 Art; law,\nEND:VEVENT/);
  });

  test('keeps its UIDs when lessons move', async () => {
    const [before] = await eventsIn('America/Sao_Paulo');
    const [after] = await eventsIn(
      'America/Sao_Paulo',
      [{ ...monday[0], start: { day: 'fri', period: '14' } }],
      2,
    );
    expect([after.uid, after.sequence]).toEqual([before.uid, 2]);
  });

  test("needs the term's dates", async () => {
    await expect(write('a.ics', { ...term, endsOn: null })).rejects.toThrow('exports.noDates');
  });
});
