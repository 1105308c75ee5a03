import type { Sentence } from './sentence';
import type { Summary } from './summary';

/** Beside a run's best timetable. */
export const MOST_ALTERNATIVES = 2;

/** The classes that two timetables give to other professors, and those that they hold at other times. */
export interface Difference {
  classes: number;
  reassigned: number;
  retimed: number;
}

/** What people weigh timetables by, and whether more of it is better. */
const MEASURES: Record<string, { of(summary: Summary): number; isGood?: boolean }> = {
  wanted: { of: ({ choices }) => choices?.wanted ?? 0, isGood: true },
  unwanted: { of: ({ choices }) => choices?.unwanted ?? 0 },
  emptyHanded: { of: ({ emptyHanded }) => emptyHanded },
  days: { of: ({ days }) => days?.total ?? 0 },
  gaps: { of: ({ gaps }) => gaps?.hours ?? 0 },
  unmet: { of: ({ unmet }) => unmet },
};

export interface Trade {
  gains: Sentence[];
  losses: Sentence[];
}

/** What choosing the second timetable over the first would win and lose. */
export function tradeBetween(first: Summary, second: Summary): Trade {
  const trade: Trade = { gains: [], losses: [] };
  for (const [name, measure] of Object.entries(MEASURES)) {
    const [from, to] = [measure.of(first), measure.of(second)];
    if (from === to) continue;
    const side = to > from === Boolean(measure.isGood) ? 'gains' : 'losses';
    trade[side].push({ key: `alternatives.measures.${name}`, values: { from, to } });
  }
  return trade;
}
