import { isLevel } from '../records/values';
import { oneLine, type TableRow } from '../table';
import { isTimes } from './looks';
import { headerMerit } from './headers';

/** How far down a header may be, under titles; and how many rows under it are searched for answers. */
const HEADER_WITHIN = 30;
const ROWS_BELOW = 40;

/** The one text of a row that has no other; a merged cell repeats it. */
export function loneTextOf({ cells }: TableRow): string | undefined {
  const first = cells.find((text) => text !== '');
  return cells.every((text) => text === '' || text === first) ? first : undefined;
}

function meritOf(row: TableRow, below: TableRow[]): number {
  // A row that holds answers or a lesson's times is data, whatever the rows under it hold.
  if (row.cells.some((text) => isLevel(text) || /^[1-7]+[MTN][1-9]+\b/.test(text))) return 0;
  const merits = new Map(
    row.cells.map((text, column) => {
      const holdsLevels = text !== '' && below.some(({ cells }) => isLevel(cells.at(column) ?? ''));
      return [
        text,
        headerMerit(oneLine(text)) ||
          (holdsLevels ? 1 : /^\d\d?[:h]\d*( ?[-–] ?\d\d?[:h]\d*)?$/.test(text) ? 0.1 : 0),
      ];
    }),
  );
  return [...merits.values()].reduce((sum, merit) => sum + merit, 0);
}

/** A header may take two rows, with "Horário" over "Início" and "Fim". */
function stacked(upper: TableRow, lower: TableRow | undefined): TableRow | undefined {
  if (!lower || loneTextOf(upper) !== undefined) return undefined;
  const own = lower.cells.filter((text, column) => text !== '' && text !== upper.cells.at(column));
  const isHeader =
    own.length >= 2 &&
    own.filter((text) => headerMerit(text) >= 0.7).length >= Math.max(2, own.length * 0.7);
  const spans = lower.cells.some(
    (text, column) =>
      text !== '' &&
      (!upper.cells.at(column) || (column > 0 && upper.cells[column] === upper.cells[column - 1])),
  );
  if (!isHeader || !spans) return undefined;
  let over = '';
  const cells = Array.from(
    { length: Math.max(upper.cells.length, lower.cells.length) },
    (_, column) => {
      const [top, bottom] = [upper.cells.at(column) ?? '', lower.cells.at(column) ?? ''];
      over = top || over;
      const isDistinct =
        lower.cells.filter((text) => text === bottom).length === 1 && headerMerit(bottom) >= 0.7;
      return bottom === '' || bottom === top
        ? top
        : isDistinct
          ? bottom
          : `${over} ${bottom}`.trim();
    },
  );
  return { number: lower.number, cells };
}

/** The row with the most headers. Of equals, the first, unless that is a title straight above the next. */
export function headerOf(rows: TableRow[]): { header: TableRow; first: number; last: number } {
  let best = { position: 0, merit: 0 };
  rows.slice(0, HEADER_WITHIN).forEach((row, position) => {
    const merit = meritOf(row, rows.slice(position + 1, position + 1 + ROWS_BELOW));
    const isUnderTitle =
      position === best.position + 1 &&
      loneTextOf(rows[best.position]) !== undefined &&
      row.cells.length > 1;
    if (
      merit > best.merit + 0.01 ||
      (merit > 0 &&
        merit === best.merit &&
        (isUnderTitle ||
          (position === best.position + 1 &&
            rows[best.position].cells.length === 1 &&
            merit === 1)))
    )
      best = { position, merit };
  });
  const { position } = best;
  // Rows that were copied without their header still show what they are by their times.
  if (best.merit === 0 && rows[0].cells.some(isTimes) && rows[0].cells[0] !== '') {
    const width = Math.max(...rows.slice(0, ROWS_BELOW).map(({ cells }) => cells.length));
    return {
      header: { number: rows[0].number, cells: Array.from({ length: width }, () => '') },
      first: 0,
      last: -1,
    };
  }
  for (const first of position > 0 ? [position, position - 1] : [0]) {
    const header = stacked(rows[first], rows.at(first + 1));
    if (header) return { header, first, last: first + 1 };
  }
  return { header: rows[position], first: position, last: position };
}
