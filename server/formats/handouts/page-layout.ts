import type { Card, Grid, GridRow } from './grid';
import { LINE_HEIGHT, type Typesetter } from './typesetter';

/** In points. The page is A4, on its side. */
export const PAGE = {
  width: 842,
  height: 595,
  margin: 28,
  gridTop: 74,
  dayHeight: 20,
  periodWidth: 54,
};
export const CARD = { padding: 3, gap: 2, edge: 2.5 };

const ROOM = PAGE.height - PAGE.margin - PAGE.gridTop - PAGE.dayHeight;
/** The largest that gets a week on one page is used. */
const SIZES = [11, 10, 9, 8, 7, 6.5, 6];
const SIZE_OVER_PAGES = 7;
const DAYS_A_PAGE = 7;
const MOST_LINES = 4;
const TALLEST_STRETCH = 130;

export interface SetCard {
  card: Card;
  lines: { text: string; isBold: boolean }[];
  height: number;
}

export interface Band {
  name: string;
  nameLines: string[];
  height: number;
  cells: { cards: SetCard[]; closed?: string }[];
}

export interface Page {
  days: string[];
  dayWidth: number;
  size: number;
  bands: Band[];
}

const heightOf = (cards: SetCard[], isSpanning: boolean): number =>
  cards.reduce(
    (sum, { card, height }) => sum + (height + CARD.gap) / (isSpanning ? card.span : 1),
    CARD.gap,
  );

function bandsOf(
  typesetter: Typesetter,
  rows: GridRow[],
  dayWidth: number,
  size: number,
  isSpanning: boolean,
): Band[] {
  const width = dayWidth - 2 * (CARD.gap + CARD.padding) - CARD.edge;
  const set = (card: Card): SetCard => {
    const lines = [card.title, ...card.details].flatMap((text, position) =>
      typesetter
        .wrap(text, { size, isBold: position === 0 }, width, MOST_LINES)
        .map((line) => ({ text: line, isBold: position === 0 })),
    );
    return { card, lines, height: lines.length * size * LINE_HEIGHT + 2 * CARD.padding };
  };
  return rows.flatMap(({ name, cells }) => {
    const nameLines = name
      .split('\n')
      .flatMap((line) => typesetter.wrap(line, { size: 9 }, PAGE.periodWidth - 8, 3));
    // A period too full for one page goes on over the next.
    const stacks = cells.map(({ cards }) =>
      cards.map(set).reduce<SetCard[][]>(
        (piles, card) => {
          const top = piles[piles.length - 1];
          if (heightOf([...top, card], false) > ROOM) piles.push([card]);
          else top.push(card);
          return piles;
        },
        [[]],
      ),
    );
    return Array.from(
      { length: Math.max(...stacks.map(({ length }) => length)) },
      (_, pile): Band => {
        const own = cells.map(({ closed }, day) => ({ closed, cards: stacks[day].at(pile) ?? [] }));
        const height = Math.max(
          nameLines.length * 9 * LINE_HEIGHT + 6,
          ...own.map(({ cards }) => heightOf(cards, isSpanning)),
        );
        return { name, nameLines, height, cells: own };
      },
    );
  });
}

const totalOf = (bands: Band[]): number => bands.reduce((sum, { height }) => sum + height, 0);

/** Shares what is left of the page among the periods that have lessons. */
function stretched(bands: Band[]): Band[] {
  const isUsed = ({ cells }: Band): boolean => cells.some(({ cards }) => cards.length > 0);
  const extra = (ROOM - totalOf(bands)) / Math.max(1, bands.filter(isUsed).length);
  return bands.map((band) =>
    isUsed(band)
      ? { ...band, height: Math.max(band.height, Math.min(TALLEST_STRETCH, band.height + extra)) }
      : band,
  );
}

function pagesOfDays(typesetter: Typesetter, days: string[], rows: GridRow[]): Page[] {
  const dayWidth = (PAGE.width - 2 * PAGE.margin - PAGE.periodWidth) / days.length;
  const fullest = Math.max(
    0,
    ...rows.flatMap(({ cells }) => cells.map(({ cards }) => cards.length)),
  );
  for (const size of SIZES) {
    if (fullest * size * LINE_HEIGHT > ROOM) continue;
    const bands = bandsOf(typesetter, rows, dayWidth, size, true);
    if (totalOf(bands) <= ROOM) return [{ days, dayWidth, size, bands: stretched(bands) }];
  }
  const size = SIZE_OVER_PAGES;
  const pages: Page[] = [];
  for (const band of bandsOf(typesetter, rows, dayWidth, size, false)) {
    const last = pages.at(-1);
    if (last && totalOf([...last.bands, band]) <= ROOM) last.bands.push(band);
    else pages.push({ days, dayWidth, size, bands: [band] });
  }
  return pages;
}

export function pagesOf(typesetter: Typesetter, { days, rows }: Grid): Page[] {
  const share = Math.ceil(days.length / Math.ceil(days.length / DAYS_A_PAGE));
  return Array.from({ length: Math.ceil(days.length / share) }, (_, part) => {
    const cut = <Item>(items: Item[]): Item[] => items.slice(part * share, (part + 1) * share);
    return pagesOfDays(
      typesetter,
      cut(days),
      rows.map((row) => ({ ...row, cells: cut(row.cells) })),
    );
  }).flat();
}
