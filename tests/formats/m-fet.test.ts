import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { writeFile } from '@/server/formats/write-file';
import { exampleTerm } from '@/server/presets/example-term';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { fixture } from '../support/fixtures';
import { read } from '../support/read';
import { refusal, say, solveInMoves } from '../support/terms';

const xml = fixture('small.m-fet.xml');
const solutions = fixture('small.solutions.json');

test('reads a term, keeping its weights and ids, and its solution by active activity and all teachers', () => {
  const { problem, timetable } = read({ 'small.m-fet.xml': xml, s: solutions });
  expect(problem).toMatchObject({
    name: 'small',
    institution: 'Instituto d’Água & Cia',
    weights: { essential: 70, important: 20, preference: 10 },
  });
  expect(problem.week.periods[0]).toMatchObject({ startsAt: '08:00', endsAt: '10:00' });
  expect(problem.classes.map(({ name }) => name)).toEqual(['T1', 'T1', 'T2']);
  expect(timetable.placements.at(-1)).toMatchObject({
    lessonId: '7',
    professorId: 'professor-3',
    start: { day: 'day-2', period: 'period-1' },
  });
  expect(assessTimetable(problem, timetable).score).toMatchObject({
    feasible: true,
    desirable: 1,
    cost: 6,
  });
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${xml.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 with a mark', iconv.encode(xml, 'utf-16be', { addBOM: true })],
  ['UTF-16 without one', iconv.encode(xml, 'utf-16le')],
  ['Windows-1252 that claims to be UTF-8', iconv.encode(xml, 'windows-1252')],
  ['a declared code page', iconv.encode(xml.replace('UTF-8', 'macintosh'), 'macintosh')],
  ['decomposed accents', Buffer.from(xml.normalize('NFD'))],
  ['blank lines first and padded names', Buffer.from(`\n\n${xml.replaceAll('<Name>', '<Name> ')}`)],
])('a file saved with %s reads the same', (_, bytes) => {
  expect(read({ a: bytes }).problem).toEqual(read({ a: xml }).problem);
});

describe('bad input is refused with its place and cause', () => {
  test.each([
    [
      '<Teacher_Name>Anna',
      '<Teacher_Name>Ana',
      'Line 42: “Ana” is not in the list of professors. Did you mean “Anna”?',
    ],
    [
      '<Students>Turma B',
      '<Students>Calouros',
      'Line 37: “Calouros” is not in the list of student sets.',
    ],
    ['<Activity_Id>2<', '<Activity_Id>99<', 'Line 43: “99” is not in the list of lessons.'],
    ['<Name>João', '<Name>Anna', 'Line 24: “Anna” is already in the list of professors.'],
    ['<MinDays>2', '<MinDays>two', 'Line 43: “MinDays” must be a whole number, not “two”.'],
    ['<MinDays>2', '<MinDays>0', 'Line 43: At days: The value must be 1 at least.'],
    [
      '>High<',
      '>Alta<',
      'Line 25: “Preference” is “Alta”, but must be one of: Very_High, High, Indifferent, Low, Very_Low.',
    ],
    [
      '<Preference>High</Preference>',
      '',
      'Line 25: Preferences must come in pairs: a “Subject”, then its “Preference”.',
    ],
    ['<Duration>2</Duration>', '', 'Line 38: “Activity” needs a “Duration” element.'],
    [
      '<Duration>2',
      '<Duration>3',
      '“Programação T2”: The lesson lasts 3 periods, and a day has only 2.',
    ],
    [
      '<Number_of_Days>3',
      '<Number_of_Days>4',
      'Line 5: “Number_of_Days” says 4, but the list has 3.',
    ],
    [
      '</Days_List>',
      '</Day_List>',
      'Line 9: The XML is broken (Missing end tag for element Days_List).',
    ],
  ])('%s changed to %s', (before, after, message) => {
    expect(refusal(() => read({ 'a.xml': xml.replace(before, after) }))).toBe(`a.xml: ${message}`);
  });

  test('a file cut short anywhere', () => {
    const bytes = Buffer.from(xml);
    for (let length = 1; length < bytes.length - 1; length += 7) {
      expect(refusal(() => read({ a: bytes.subarray(0, length) }))).toMatch(
        /^a: Line \d+: The file ends too soon/,
      );
    }
    for (let length = 1; length < solutions.length - 1; length++) {
      expect(refusal(() => read({ a: xml, b: solutions.slice(0, length) }))).toMatch(
        /^b: Line 1: The file ends too soon/,
      );
    }
  });

  test.each([
    [
      { teachers: [1, 1], times: [0, 5] },
      '“teachers” has 2 entries, but the term has 3 active lessons. Is it another term’s solution?',
    ],
    [
      { teachers: [1, 1, 3], times: [0, 5, 2] },
      'At teachers[2]: There is no professor number 3; the term’s go from 0 to 2.',
    ],
    [
      { teachers: [1, 1, 2], times: [0, 6, 2] },
      'At times[1]: There is no slot number 6; the week’s go from 0 to 5.',
    ],
    [
      { teachers: [1, 1, 2], times: [0, 5, 3] },
      '“Programação T2”: The lesson lasts 2 periods, and would run past the end of the day.',
    ],
  ])('the solution %j', (solution, message) => {
    expect(refusal(() => read({ a: xml, b: JSON.stringify({ solutions: [solution] }) }))).toBe(
      `b: Solution 1: ${message}`,
    );
  });

  test('files in the wrong order, of no known kind, or nested without end', () => {
    expect(refusal(() => read({ a: solutions, b: xml }))).toMatch(/Give its term’s file first/);
    expect(refusal(() => read({ a: xml, b: xml }))).toMatch(/second term/);
    expect(refusal(() => read({ a: '<html></html>' }))).toMatch(/not a file that Horarium reads/);
    expect(refusal(() => read({ a: ' \n' }))).toMatch(/empty/);
    expect(refusal(() => read({ a: `<fet>${'<a>'.repeat(20_000)}` }))).toMatch(/nested/);
  });
});

test('a rule that cannot be scored is never dropped in silence', () => {
  const withRule = (active) =>
    xml.replace(
      '</Time_Constraints_List>',
      `<ConstraintMoonPhase><Active>${active}</Active></ConstraintMoonPhase>$&`,
    );
  expect(read({ a: withRule(true) }).problem.unhonoured).toEqual([
    { what: 'rule', name: 'ConstraintMoonPhase', count: 1 },
  ]);
});

test('a term written for m-FET scores as before, but for the losses that it lists', () => {
  const example = exampleTerm(say);
  const { timetable } = solveInMoves(example, 500);
  const term = writeFile('a.m-fet.xml', { problem: example });
  expect(term.losses.map(say)).toContain(
    'Left out, since the format cannot hold it: a “Lessons in the laboratory at once” rule.',
  );
  const again = read({
    a: term.content,
    b: writeFile('a.solutions.json', { problem: example, timetable }).content,
  });
  const withoutLab = {
    ...example,
    rules: example.rules.filter(({ kind }) => kind !== 'lab-capacity'),
  };
  expect(assessTimetable(again.problem, again.timetable).score).toEqual(
    assessTimetable(withoutLab, timetable).score,
  );
});
