import { groupBy } from '@/domain/names';
import type { RelationCheck, State } from '../scoring/checks';
import { type Decisions, sumAt } from './decisions';
import { costOf, type Priced } from './prices';
import { type Columns, minus, type Program, type Sum, sumOf } from './program';

/** All the rules on the starts of two lessons, as one table. */
export interface Pair {
  lessons: [number, number];
  costAt(firstStart: number, secondStart: number): number;
  /** Whether an essential rule has them start together. */
  isTied: boolean;
}

export function isPairCheck({ lessons, reads = ['start'] }: RelationCheck): boolean {
  return new Set(lessons).size === 2 && reads.every((aspect) => aspect === 'start');
}

export function pairsOf(checks: Priced<RelationCheck>[], trial: State): Pair[] {
  const endsOf = ({ lessons }: RelationCheck): [number, number] => [
    Math.min(...lessons),
    Math.max(...lessons),
  ];
  return [...groupBy(checks, ({ check }) => endsOf(check).join()).values()].map((together) => {
    const lessons = endsOf(together[0].check);
    return {
      lessons,
      isTied: together.some(({ check, price }) => check.tiesStarts && price === Infinity),
      costAt: (firstStart, secondStart) => {
        trial.start[lessons[0]] = firstStart;
        trial.start[lessons[1]] = secondStart;
        return together.reduce(
          (cost, { check, price }) => cost + costOf(price, check.count(trial)),
          0,
        );
      },
    };
  });
}

/** A table this sparse lists a class's meeting patterns, and is worth having for each professor. */
const CELLS_A_ROW = 3;

interface Cell {
  row: number;
  column: number;
  cost: number;
}

/** A share for each cell, such that each row and each column adds up to its own sum. */
function addTable(program: Program, rows: Sum[], columns: Sum[], cells: Cell[]): void {
  const isFull = cells.length === rows.length * columns.length;
  const dearest = cells.reduce((most, { cost }) => Math.max(most, cost), 0);
  const cheaper = cells.filter(({ cost }) => cost < dearest);
  // Where most cells cost the same and none is barred, it is enough to list the savings.
  const bySavings = isFull && cheaper.length * 2 < cells.length;
  const base = bySavings ? dearest : 0;
  program.charge(base, rows.flat());
  const [inRow, inColumn] = [rows, columns].map((side) => side.map((): Sum => []));
  for (const { row, column, cost } of bySavings ? cheaper : cells) {
    const share = program.share();
    program.charge(cost - base, sumOf([share]));
    inRow[row].push([share, 1]);
    inColumn[column].push([share, 1]);
  }
  const totals = [...rows, ...columns];
  [...inRow, ...inColumn].forEach((shares, line) => {
    program.between(bySavings ? -Infinity : 0, minus(shares, totals[line]), 0);
  });
}

/** Starts that cost alike against all of the other lesson's are one line: for most rules, a day. */
export function addPair(decisions: Decisions, pair: Pair, isOrdered: boolean): void {
  const [first, second] = pair.lessons;
  const [firstStarts, secondStarts] = pair.lessons.map((lesson) => [
    ...decisions.starts[lesson].keys(),
  ]);
  const rows = [
    ...groupBy(firstStarts, (start) =>
      secondStarts.map((other) => pair.costAt(start, other)).join(),
    ).values(),
  ];
  const columns = [
    ...groupBy(secondStarts, (start) =>
      firstStarts.map((other) => pair.costAt(other, start)).join(),
    ).values(),
  ];
  const cells = rows
    .flatMap(([earliest], row) =>
      columns.flatMap((starts, column): Cell[] =>
        isOrdered && earliest > Math.max(...starts)
          ? []
          : [{ row, column, cost: pair.costAt(earliest, starts[0]) }],
      ),
    )
    .filter(({ cost }) => cost < Infinity);
  const tabulate = (one: Columns | undefined, other: Columns | undefined): void =>
    addTable(
      decisions.program,
      rows.map((starts) => sumAt(one, starts)),
      columns.map((starts) => sumAt(other, starts)),
      cells,
    );
  const { professors, visits } = decisions;
  const isSmall =
    rows.length <= decisions.instance.dayCount || cells.length <= CELLS_A_ROW * rows.length;
  if (professors[first] === professors[second] && isSmall) {
    for (const professor of professors[first].keys())
      tabulate(visits[professor].get(first), visits[professor].get(second));
  } else tabulate(decisions.starts[first], decisions.starts[second]);
}
