import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rowsOf } from '@/domain/board/rows';
import { shortNamesOf } from '@/domain/board/short-names';
import { slotTest, TimeAxis } from '@/domain/board/time-axis';
import { changesBetween } from '@/domain/changes';
import { Sheets } from '@/domain/sheet';
import { speaker } from '@/messages';
import { assessTimetable } from '@/server/solver/scoring/assess';
import { DraftScorer } from '@/server/solver/editing/draft-scorer';
import { classOptions } from '@/server/solver/editing/options';
import { tryEdit } from '@/server/solver/editing/try-edit';
import { publicViewOf, viewOf } from '@/server/solver/problem/view';
import { department, timetable } from './support/ordinary-department';

const say = speaker('en');
const view = viewOf(department, timetable);
const sheets = new Sheets(view);

describe('short names', () => {
  test('are the initials that people would use', () => {
    const expected = {
      'Programação Orientada a Objetos': 'POO',
      'Banco de Dados': 'BD',
      'Big Data': 'BiD',
      Compiladores: 'Com',
      Computação: 'Comp',
      'Cálculo II': 'Cál2',
      'Física A': 'FA',
      'Subject 145': 'S145',
      'Estruturas de Dados': 'EsD',
      ED: 'ED',
    };
    expect(Object.fromEntries(shortNamesOf(Object.keys(expected)))).toEqual(expected);
  });

  test('are never empty, and never shared', () => {
    const word = fc.constantFrom('de', 'Arte', 'Álgebra', 'II', '2', '007', '数学', '—', 'A');
    const name = fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));
    fc.assert(
      fc.property(fc.uniqueArray(name, { maxLength: 60, size: 'max' }), (names) => {
        const short = new Set(shortNamesOf(names).values());
        return short.size === names.length && !short.has('');
      }),
      { seed: 16 },
    );
  });
});

test.each(['studentSets', 'professors', 'rooms'])('every lesson has a row among the %s', (of) => {
  for (const shown of [sheets, new Sheets(viewOf(department, { placements: [] }))])
    expect(new Set(rowsOf(shown, of).flatMap(({ lessons }) => lessons)).size).toBe(63);
});

test('time is to scale, and a folded shift gives way to a lesson that runs into it', () => {
  const axisOf = (lessons, shift) => new TimeAxis(view.week, slotTest(view, lessons, shift));
  const [morning, night] = [0, 8].map((period) => ({ day: 1, period, duration: 2 }));
  expect(axisOf([morning], 'used').length).toBe(5 * 240);
  expect(axisOf([morning, night], 'used').extentOf(night)).toEqual({ from: 680, length: 100 });
  expect(axisOf([morning, night], 'night').extentOf(morning)).toBeUndefined();
  const dusk = { day: 0, period: 7, duration: 2 };
  expect(axisOf([dusk], 'night').extentOf(dusk)).toEqual({ from: 0, length: 110 });
});

test('the shifts that someone does not keep are closed, and a professor’s are not made public', () => {
  const sergio = { of: 'professors', id: 'sergio' };
  expect(sheets.closedTo(sergio).size).toBe(40);
  const published = new Sheets(publicViewOf(department, timetable));
  expect(published.closedTo(sergio).size).toBe(0);
  expect(published.closedTo({ of: 'studentSets', id: 'cc-1' }).size).toBe(20);
});

test('sentences give clock ranges, and keep the starts that programs read', () => {
  const placements = timetable.placements.map((placement) =>
    placement.lessonId === 'dcc203-t01.1'
      ? { ...placement, start: { day: 'mon', period: '1830' } }
      : placement,
  );
  const [{ sentence }] = changesBetween(view, viewOf(department, { placements }));
  expect(say(sentence)).toBe(
    'Computer Architecture T01: was Tuesday 16:00–18:00, now Monday 18:30–20:10.',
  );
  expect(sentence.values).toMatchObject({ from: 'Tuesday 16:00', to: 'Monday 18:30' });
  const { violations } = assessTimetable(department, { placements });
  expect(say(violations.find(({ kind }) => kind === 'student-shifts').sentence)).toContain(
    'Monday 18:30–20:10',
  );
});

test('an edit that is tried costs what was offered, and says why', () => {
  const scorer = new DraftScorer(department, timetable);
  const { move } = classOptions(scorer, 'dcc203-t01').places.find((place) => place.move.breach);
  const { score, gained } = tryEdit(scorer, move.placements);
  expect(score.cost).toBeCloseTo(move.score.cost);
  expect(gained.map(({ sentence }) => sentence)).toContainEqual(move.breach.sentence);
  expect(() => tryEdit(scorer, [{ ...move.placements[0], roomId: 'attic' }])).toThrow();
});
