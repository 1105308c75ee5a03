import type { Engine } from '../engine/engine';
import { pricesOf } from '../engine/sums';
import { DESIRABLE, IMPORTANT } from '../scoring/compile';

/** A table has an entry for every way to fill a day. */
const MOST_PERIODS = 9;

/** What each owner's day costs, by its mask of busy periods. Days that cost alike share a table. */
export interface DayCosts {
  costs: Float64Array;
  /** For owner × day, where its table starts. */
  tableOf: Int32Array;
  /** What a lesson costs, on average, when it is alone in its day for everyone who attends. */
  stake: number;
}

/** Whether every rule that reads someone's busy periods is soft, and reads one day alone. */
function isTabular({ instance, wiring }: Engine): boolean {
  const isSoftAndDaily = (number: number): boolean => {
    const { check, tier } = wiring.recounts[number];
    return (
      (tier === IMPORTANT || tier === DESIRABLE) &&
      check.family === 'agenda' &&
      typeof check.reads === 'object' &&
      instance.owners[check.owner].kind !== 'room'
    );
  };
  return (
    instance.spanCount === 1 &&
    instance.periodCount <= MOST_PERIODS &&
    wiring.onDay.some((checks) => checks.length > 0) &&
    wiring.onDay.every((checks) => checks.every(isSoftAndDaily))
  );
}

/** Undefined for a term whose rules on people's time do not fit in such tables. */
export function dayCostsOf(engine: Engine): DayCosts | undefined {
  if (!isTabular(engine)) return undefined;
  const { instance, wiring } = engine;
  const prices = pricesOf(instance);
  const state = { ...engine.state, busy: new Int32Array(engine.state.busy.length) };
  const table = new Float64Array(1 << instance.periodCount);
  const bytes = Buffer.from(table.buffer);
  const starts = new Map<string, number>();
  const costs: number[] = [];
  const tableOf = Int32Array.from(wiring.onDay, (checks, day) => {
    table.fill(0);
    for (const number of checks) {
      const { check, tier, units } = wiring.recounts[number];
      for (let mask = 0; mask < table.length; mask++) {
        state.busy[day] = mask;
        table[mask] += check.count(state) * units * prices[tier];
      }
    }
    const key = bytes.toString('latin1');
    const start = starts.get(key) ?? costs.length;
    if (start === costs.length) costs.push(...table);
    starts.set(key, start);
    return start;
  });
  const alone = wiring.standingAgendas
    .flat()
    .map((agenda) => costs[tableOf[agenda * instance.dayCount] + 1]);
  const stake = alone.reduce((sum, cost) => sum + cost, 0) / instance.lessons.length;
  return { costs: Float64Array.from(costs), tableOf, stake };
}
