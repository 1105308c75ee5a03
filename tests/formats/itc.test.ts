import { describe, expect, test } from 'vitest';
import { readFiles } from '@/server/formats/read-files';
import { writeFile } from '@/server/formats/write-file';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { read } from '../support/read';
import { hasSharedData, sharedFile } from '../support/shared-data';
import { refusal, say } from '../support/terms';

const CTT = `Name: Small term
Courses: 3
Rooms: 3
Days: 3
Periods_per_day: 4
Curricula: 2
Constraints: 1

COURSES:
Álgebra Ana 2 2 30
Botany Bia 2 1 10
Civics Ana 1 1 10

ROOMS:
Hall 30
Nook 12
Yard 0

CURRICULA:
First 2 Álgebra Botany
Second 2 Botany Civics

UNAVAILABILITY_CONSTRAINTS:
Civics 2 3

END.
`;

const SOL = `Álgebra Hall 0 0
Álgebra Hall 1 0
Botany Nook 0 1
Botany Nook 1 1
Civics Nook 0 2
`;

const open = (ctt, sol) => read({ 'small.ctt': ctt, 'small.sol': sol });
const assessed = ({ problem, timetable }) => assessTimetable(problem, timetable);
const costsOf = (ctt, sol) =>
  assessed(open(ctt, sol)).violations.map(({ kind, count }) => [kind, count]);

describe('the cost', () => {
  // With a second lecture of Civics, no lecture is isolated.
  const ctt = CTT.replace('Civics Ana 1', 'Civics Ana 2');
  const sol = `${SOL}Civics Nook 1 2\n`;

  test('is nothing for a timetable that keeps every rule', () => {
    expect(assessed(open(ctt, sol)).score).toMatchObject({ feasible: true, cost: 0 });
  });

  test('has 1 for each student too many in each lecture, also in a room with no seats', () => {
    expect(costsOf(ctt, sol.replaceAll('Hall', 'Nook'))).toEqual([
      ['room-capacity', 18],
      ['room-capacity', 18],
    ]);
    expect(costsOf(ctt, sol.replaceAll('Hall', 'Yard'))).toEqual([
      ['room-capacity', 30],
      ['room-capacity', 30],
    ]);
  });

  test('has 5 for each day that a course is short, even of a minimum out of reach', () => {
    expect(costsOf(ctt.replace('Ana 2 2 30', 'Ana 2 4 30'), sol)).toEqual([
      ['spread-over-days', 10],
    ]);
  });

  test('has 2 for each isolated lecture, once for each curriculum', () => {
    const apart = sol.replace('Botany Nook 1 1', 'Botany Nook 2 1');
    // Botany in both curricula, and the lecture that it left alone in each.
    expect(costsOf(ctt, apart)).toEqual(Array(4).fill(['no-isolated-lessons', 2]));
  });

  test('has 1 for each room beyond a course’s first', () => {
    expect(costsOf(ctt, sol.replace('Botany Nook 1', 'Botany Hall 1'))).toEqual([['max-rooms', 1]]);
  });
});

test.each([
  [
    'a teacher’s clash',
    'Civics Nook 0 0',
    'Prof. Ana has Álgebra (1/2) and Civics at the same time, on D1 P1.',
  ],
  [
    'a curriculum’s clash',
    'Civics Hall 0 1',
    'Second has Botany (1/2) and Civics at the same time, on D1 P2.',
  ],
  ['an unavailable slot', 'Civics Nook 2 3', 'Civics, on D3 P4, is outside its preferred slots.'],
])('%s is not feasible', (_, line, sentence) => {
  const { score, violations } = assessed(open(CTT, SOL.replace('Civics Nook 0 2', line)));
  expect(score).toMatchObject({ feasible: false, essential: 1 });
  expect(say(violations[0].sentence)).toBe(sentence);
});

test('a room’s clash is not feasible', () => {
  const { score } = assessed(
    open(CTT.replace('Civics Ana', 'Civics Caio'), SOL.replace('Nook 0 2', 'Hall 0 0')),
  );
  expect(score).toMatchObject({ feasible: false, essential: 1 });
});

test('a solution that lacks a lecture is not feasible, and its export says so', () => {
  const short = SOL.replace('Civics Nook 0 2\n', '');
  const contents = open(CTT, short);
  const { content, losses } = writeFile('out.sol', contents);
  expect(assessed(contents).score.feasible).toBe(false);
  expect(content).toBe(short);
  expect(losses.map((loss) => say(loss))).toEqual(['Left out: lessons with no time or no room.']);
});

test('a solution is written as it was read', () => {
  expect(writeFile('out.sol', open(CTT, SOL))).toEqual({ content: SOL, losses: [] });
});

test.each([
  ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['tabs and no last line end', (text) => text.replaceAll(' ', '\t').trimEnd()],
])('files saved with %s mean the same', (_, saved) => {
  expect(open(saved(CTT), saved(SOL))).toEqual(open(CTT, SOL));
});

test.each([
  [
    'Courses: 3',
    'Courses: 2',
    'Line 12: “ROOMS:” should come here, not “Civics”. Do the counts in the header match the lists?',
  ],
  [
    'Nook 12',
    'Nook 12.5',
    'Line 16: A whole number from 0 to 999,999 should come here, not “12.5”.',
  ],
  ['Nook 12', 'Hall 12', 'Line 16: “Hall” is already in the list of rooms.'],
  [
    '2 Botany',
    '2 Botanny',
    'Line 21: “Botanny” is not in the list of classes. Did you mean “Botany”?',
  ],
  ['Civics 2 3', 'Civics 3 3', 'Line 24: A whole number from 0 to 2 should come here, not “3”.'],
  ['Days: 3', 'Days: 0', 'Line 4: The value must be 1 at least.'],
  [
    'END.',
    '',
    'Line 24: The file ends too soon: it seems to have been cut short. Copy or export it again.',
  ],
])('an instance with “%s” as “%s” is refused by line', (right, wrong, message) => {
  expect(refusal(() => open(CTT.replace(right, wrong), SOL))).toBe(`small.ctt: ${message}`);
});

test.each([
  ['Civics Nok 0 2', 'Line 5: “Nok” is not in the list of rooms. Did you mean “Nook”?'],
  ['Civics Nook 0 4', 'Line 5: A whole number from 0 to 3 should come here, not “4”.'],
  ['Botany Nook 2 2', 'Line 5: “Botany” has more lines than lectures.'],
  [
    'Civics Nook 0',
    'Line 5: The file ends too soon: it seems to have been cut short. Copy or export it again.',
  ],
])('a solution that ends in “%s” is refused by line', (line, message) => {
  expect(refusal(() => open(CTT, SOL.replace('Civics Nook 0 2', line)))).toBe(
    `small.sol: ${message}`,
  );
});

test('a solution needs its instance first', () => {
  expect(refusal(() => read({ 'small.sol': SOL }))).toBe(
    'small.sol: This file holds only a timetable. Give its term’s file first.',
  );
});

describe.skipIf(!hasSharedData)('the competition’s files', () => {
  const names = Array.from(
    { length: 21 },
    (_, index) => `comp${String(index + 1).padStart(2, '0')}`,
  );

  test.each(names)('%s opens with the courses and rooms that its header counts', (name) => {
    const file = sharedFile(`itc2007/${name}.ctt`);
    const [, courses, rooms] = /Courses: (\d+)\s+Rooms: (\d+)/.exec(file.bytes.toString());
    const { problem } = readFiles([file]);
    expect([problem.classes.length, problem.rooms.length]).toEqual([
      Number(courses),
      Number(rooms),
    ]);
  });

  test.each(
    Object.entries({ comp01: 463, comp02: 36, comp05: 305, comp07: 14, comp12: 1516, comp21: 726 }),
  )('%s’s solution costs the validator’s %i, and is written back whole', (name, cost) => {
    const solution = sharedFile(`itc2007/solutions/${name}.sol`);
    const contents = readFiles([sharedFile(`itc2007/${name}.ctt`), solution]);
    const linesOf = (text) => text.trim().split(/\s*\n/).sort();
    expect(assessed(contents).score).toMatchObject({ feasible: true, cost });
    expect(linesOf(writeFile('out.sol', contents).content)).toEqual(
      linesOf(solution.bytes.toString()),
    );
  });
});
