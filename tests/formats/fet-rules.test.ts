import { describe, expect, test } from 'vitest';
import { RULE_ELEMENTS } from '@/server/formats/fet/rule-elements';
import { hasFet, judgesOf } from '../support/fet-cases';
import { HALF_DAY_CASES, TIME_CASES } from '../support/fet-lesson-cases';
import { ROOM_CASES } from '../support/fet-room-cases';
import { PEOPLE_CASES } from '../support/fet-people-cases';

const CASES = [...PEOPLE_CASES, ...TIME_CASES, ...ROOM_CASES];

/** Debian's fet-cl 6.8 does not know these elements and passes over them, so it cannot judge them. */
const isTooNew = ({ element }) => element.endsWith('MaxHoursDailyInInterval');
const titled = (cases) =>
  cases.map((row) => [row.about ? `${row.element}: ${row.about}` : row.element, row]);

test('every FET element that we read has a case', () => {
  const covered = new Set(CASES.map(({ element }) => `Constraint${element}`));
  const lacking = RULE_ELEMENTS.filter(
    ({ element, family }) => family !== 'm-fet' && !covered.has(element),
  );
  expect(lacking.map(({ element }) => element)).toEqual([]);
});

test.for(titled(CASES))('Horarium tells the twins apart in %s', ([, row]) => {
  expect(judgesOf(row, row.kept).horarium()).toBe('accepts');
  expect(judgesOf(row, row.broken).horarium()).toBe('refuses');
});

test.for(titled(CASES))('its export still does in %s', ([, row]) => {
  expect(judgesOf(row, row.kept).exported()).toBe('accepts');
  expect(judgesOf(row, row.broken).exported()).toBe('refuses');
});

test.for(titled(HALF_DAY_CASES))('half days only loosen %s', async ([, row]) => {
  const judges = judgesOf(row, row.kept);
  expect(judges.horarium()).toBe('accepts');
  if (hasFet) expect(await judges.fet(10)).toBe('accepts');
});

describe.skipIf(!hasFet).concurrent('fet-cl', () => {
  test.for(titled(CASES.filter((row) => !isTooNew(row))))(
    'tells the twins apart in %s',
    async ([, row], { expect }) => {
      expect(await judgesOf(row, row.kept).fet(10)).toBe('accepts');
      expect(await judgesOf(row, row.kept).fetOnExport(10)).toBe('accepts');
      expect(await judgesOf(row, row.broken).fet(1)).toBe('refuses');
    },
  );
});
