import { isDeepStrictEqual } from 'node:util';
import { hoursOf, shiftOf } from '@/domain/clock';
import { LIMITS } from '@/domain/limits';
import type { Period } from '@/domain/week';
import { scanTimes } from '@/domain/written/times';
import { foldWords } from '@/domain/written/words';
import type { SheetRecord } from '../records/record';
import type { Reporter } from '../reporter';
import { periodAt, shiftOfSlot } from './infer-week';

const BREAK = /^(intervalo|almoco|jantar?|recreio|break|lunch|dinner)\b/;
const USUAL_MINUTES = 60;

function slotsIn(text: string | undefined): string[] | undefined {
  const piece = /^[MTN][1-9]+$/i.test(text ?? '') ? scanTimes(text ?? '').pieces.at(0) : undefined;
  return piece && 'time' in piece ? piece.time.slots : undefined;
}

function periodOf(record: SheetRecord, nextStart: number | undefined, reporter: Reporter): Period {
  const { time, period: name, shifts = [], hours, row } = record;
  const start =
    time?.start ?? reporter.refuse('start', 'sheets.times.notATime', { text: time?.name ?? '' });
  const own = periodAt({
    start,
    end:
      time?.end ?? Math.min(nextStart ?? Infinity, start + (hours?.[0] ?? 1) * USUAL_MINUTES, 1439),
  });
  const slots = slotsIn(row.cells[reporter.layout.columns.indexOf('sigaa')]) ?? slotsIn(name);
  if (hours?.[0] === 0) reporter.refuse('hours', 'written.noHours');
  return {
    ...own,
    name: name ?? own.name,
    sigaa: slots ? slots[0][0] + slots.map((slot) => slot[1]).join('') : null,
    shift: shifts.length === 1 ? shifts[0] : slots ? shiftOfSlot(slots[0]) : own.shift,
    hours: hours?.[0] ?? null,
  };
}

/** The periods that a table lists, in order of time. One that the term has just so stays as it is. */
export function listedPeriods(
  records: SheetRecord[],
  reporter: Reporter,
  current: Period[],
): Period[] {
  const sorted = records
    .filter(({ period = '' }) => !BREAK.test(foldWords(period)))
    .sort((first, second) => (first.time?.start ?? 0) - (second.time?.start ?? 0));
  const periods: Period[] = [];
  const facts = (period: Period): unknown[] => [
    period.name,
    period.startsAt,
    period.endsAt,
    period.sigaa,
    shiftOf(period),
    hoursOf(period),
  ];
  sorted.forEach((record, position) =>
    reporter.inRow(record.row, () => {
      const period = periodOf(record, sorted.at(position + 1)?.time?.start, reporter);
      const before = periods.at(-1);
      if (before && isDeepStrictEqual(before, period)) return;
      if ((before?.endsAt ?? '') > (period.startsAt ?? '') || period.startsAt === period.endsAt)
        reporter.refuse('start', 'sheets.periodsOverlap', { name: before?.name ?? period.name });
      if (periods.length === LIMITS.periodsPerDay)
        reporter.refuse('start', 'sheets.tooMany', {
          limit: LIMITS.periodsPerDay,
          collection: { key: 'collections.periods' },
        });
      // Each shift may count its periods from 1.
      periods.push(
        periods.some(({ name }) => name === period.name)
          ? { ...period, name: period.startsAt ?? period.id }
          : period,
      );
    }),
  );
  return isDeepStrictEqual(periods.map(facts), current.map(facts)) ? current : periods;
}
