import type { Aspect, RelationCheck, State } from '../scoring/checks';
import { NONE } from '../model/instance';
import type { Decisions } from './decisions';
import type { Laboratory } from './laboratory';
import { costOf, type Priced } from './prices';
import { type Columns, minus, ONE, type Sum, sumOf } from './program';

type Outcome = [value: number, holds: Sum];

/** Any rule on one lesson alone, by trying all that it reads. */
export function addSingle(
  decisions: Decisions,
  laboratory: () => Laboratory,
  { check, price }: Priced<RelationCheck>,
  trial: State,
): void {
  const [lesson] = check.lessons;
  const listed = (columns: Columns): Outcome[] =>
    columns.size === 0
      ? [[NONE, sumOf([ONE])]]
      : [...columns].map(([value, column]) => [value, sumOf([column])]);
  const outcomesOf = (aspect: Aspect): Outcome[] => {
    if (aspect !== 'lab') return listed(decisions[`${aspect}s`][lesson]);
    const held = laboratory().holds(lesson);
    return [
      [0, minus(sumOf([ONE]), held)],
      [1, held],
    ];
  };
  const tryAll = ([aspect, ...rest]: Aspect[], assumed: Sum[]): void => {
    const values = trial[aspect === 'lab' ? 'inLab' : aspect];
    const byCost = new Map<number, Sum>();
    for (const [value, holds] of outcomesOf(aspect)) {
      values[lesson] = value;
      if (rest.length > 0) tryAll(rest, [...assumed, holds]);
      else {
        const cost = costOf(price, check.count(trial));
        if (cost > 0) byCost.set(cost, [...(byCost.get(cost) ?? []), ...holds]);
      }
    }
    for (const [cost, holds] of byCost)
      decisions.program.chargeExcess(cost, [...assumed.flat(), ...holds], assumed.length);
  };
  // The aspect with the most outcomes goes last, where those that cost alike share a row.
  const aspects = (check.reads ?? ['start']).toSorted(
    (first, second) => outcomesOf(first).length - outcomesOf(second).length,
  );
  tryAll(aspects, []);
}
