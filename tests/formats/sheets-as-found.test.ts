import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { Sigaa } from '@/domain/sigaa';
import { slotKey, slotPositions } from '@/domain/week';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { asFound, figuresOf, RIGHT_VALUES } from '../support/as-found';
import { read } from '../support/read';
import { imported, started, workbookOf } from '../support/sheets';
import { say, solveInMoves } from '../support/terms';

const wordsOf = (numbers) => read(asFound(numbers)).notices.map(say).join('\n');

describe.for(RIGHT_VALUES)('sample %s', ([numbers, right, clashing]) => {
  const files = asFound(numbers);

  test('gives its right values unseen, in a preview, and a second time', () => {
    const contents = read(files);
    expect(figuresOf(contents)).toMatchObject(right);
    expect(figuresOf(started(files, { given: { professors: 'fixed' } }))).toMatchObject(right);
    const again = imported(files, { into: contents.problem });
    expect([again.objections, again.added]).toEqual([[], []]);
    expect(figuresOf(again)).toMatchObject(right);
    if (!clashing) return;
    const { violations } = assessTimetable(contents.problem, contents.timetable);
    const broken = violations.flatMap(
      ({ sentence }) => /^Prof\. (.*) has .* at the same time/.exec(say(sentence))?.[1] ?? [],
    );
    expect([...new Set(broken)]).toEqual(clashing);
  });

  test('gives them however it is saved', async () => {
    const unquoted = (csv) =>
      Papa.parse(csv, {
        delimiter: csv.split('\n')[0].includes(';') ? ';' : ',',
        skipEmptyLines: true,
      }).data;
    const ways = [
      (rows) =>
        Papa.unparse([['Oferta de disciplinas – 2026.1'], [], ...rows], { delimiter: '\t' }),
      (rows) =>
        Papa.unparse(
          rows.map((row) => row.map((text) => ` ${text.toUpperCase()} `)),
          { delimiter: ';' },
        ),
      (rows) => workbookOf({ Planilha1: rows }),
    ];
    for (const save of ways) {
      const saved = await Promise.all(
        Object.entries(files).map(async ([name, csv]) => [name, await save(unquoted(csv))]),
      );
      expect(figuresOf(read(Object.fromEntries(saved)))).toMatchObject(right);
    }
  });
});

test('SIGAA codes come back as they were written', () => {
  const { problem } = read(asFound('01'));
  const positions = slotPositions(problem.week);
  const slotsOf = ({ fixedStart, duration }) =>
    Array.from({ length: duration }, (_, offset) => positions.get(slotKey(fixedStart)) + offset);
  const codes = problem.classes.map(({ id }) =>
    new Sigaa(problem.week, []).codeOf(
      problem.lessons.filter(({ classId }) => classId === id).flatMap(slotsOf),
    ),
  );
  expect(codes).toEqual(['24M12', '35M34', '24M34', '6M1234', '246T12', '3T12']);
});

test("the bracket after a code is its class's dates, in a week with nights and Saturday", () => {
  const { classes, week } = read(asFound('02')).problem;
  expect(classes.map(({ weeks }) => weeks)).toEqual([
    [{ from: '2026-03-09', to: '2026-07-11' }],
    'all',
    'all',
    'all',
    'all',
  ]);
  expect([week.days.at(-1).id, week.periods.at(-1).shift]).toEqual(['sat', 'night']);
});

test("a registrar's ends, days and names are kept", () => {
  const { problem } = read(asFound('07'));
  expect(problem.professors.map(({ name }) => name)).toEqual([
    'Okafor, N',
    'Lindqvist, P',
    'Haddad, R',
  ]);
  expect(problem.lessons.slice(3, 5).map(({ fixedStart }) => fixedStart.day)).toEqual([
    'tue',
    'thu',
  ]);
  expect(problem.week.periods.map(({ endsAt }) => endsAt)).toContain('09:50');
  expect(problem.classes[0].outsideId).toBe('50011');
});

test('ranked choices put the first first, and professors take as many classes as they say', () => {
  const { problem } = read(asFound('14 15'));
  expect(problem.professors[0].preferences.map(({ level }) => level)).toEqual([
    'very-high',
    'high',
    'high',
  ]);
  const { placements } = solveInMoves(problem, 30_000).timetable;
  expect(
    problem.professors.map(
      ({ id }) => placements.filter(({ professorId }) => professorId === id).length / 2,
    ),
  ).toEqual([2, 3, 1, 2, 1]);
});

test('a duration of 2+1 says what two rows do', () => {
  expect(figuresOf(read({ sheet: 'Subject,Class,Duration\nCompilers,A,2+1' })).splits).toEqual([
    '2+1',
  ]);
});

test.for([
  ['05', 'no hours, lessons or times, and so are given two lessons'],
  ['05', 'no class has students'],
  ['11', 'no class at all'],
  ['16', 'with 1 as the first choice. Is that right? To say so: --column "preferencia=score"'],
  ['17', 'Row 3, column D: The note “confirmar com a chefia” is passed over.'],
  ['01', 'the clock times are a guess'],
])('sample %s says what is assumed or suspect', ([numbers, words]) => {
  expect(wordsOf(numbers)).toContain(words);
});
