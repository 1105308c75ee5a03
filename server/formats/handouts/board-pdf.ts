import { ownersFor, type Row, rowsOf } from '@/domain/board/rows';
import { type Extent, slotTest, TimeAxis } from '@/domain/board/time-axis';
import { BoardWords, nameThatFits } from '@/domain/board/words';
import { describeMeetings, shortDayNames } from '@/domain/meetings';
import { groupBy } from '@/domain/names';
import { clustersOf, type Owners, type PlacedLesson } from '@/domain/sheet';
import { slotKey } from '@/domain/week';
import { coloursOf } from './grid';
import type { Handout } from './handout';
import { PAGE } from './page-layout';
import { COLOURS } from './pdf-document';
import { LINE_HEIGHT, type Style, type Typesetter } from './typesetter';

/** In points. */
const BOARD = { names: 78, header: 22, lane: 24, usualBar: 19, slimmestBar: 9 };
const TRACK = PAGE.width - 2 * PAGE.margin - BOARD.names;
const FIRST_ROW = PAGE.gridTop + BOARD.header;
const FOOT = PAGE.height - PAGE.margin;
const MOST_LANES = Math.floor((FOOT - FIRST_ROW) / BOARD.lane);
const NAME: Style = { size: 7, isBold: true };
const DETAIL: Style = { size: 5.5 };
const SMALL: Style = { size: 7 };
const KEY = { columns: 3, gap: 12, indent: 30 };
const KEY_WIDTH = (PAGE.width - 2 * PAGE.margin + KEY.gap) / KEY.columns;

/** Pages that have one heading. Each draws itself once that is printed. */
export interface Section {
  title: string;
  pages: (() => void)[];
}

/** A row, or as many of its lanes as one page holds. */
interface Strip {
  row: Row;
  nameLines: string[];
  bars: { lesson: PlacedLesson; lane: number; lanes: number }[];
  height: number;
}

/** Runs of items, each as long as fits in the room. */
function piled<Item extends { height: number }>(items: Item[], room: number): Item[][] {
  const piles: Item[][] = [];
  let left = 0;
  for (const item of items) {
    if (item.height > left) {
      piles.push([]);
      left = room;
    }
    piles[piles.length - 1].push(item);
    left -= item.height;
  }
  return piles;
}

/** The board on paper, by each kind of owner, with a key in place of the screen's pointer. */
export class BoardPrinter {
  private readonly words: BoardWords;

  constructor(
    private readonly handout: Handout,
    private readonly document: PDFKit.PDFDocument,
    private readonly typesetter: Typesetter,
  ) {
    this.words = new BoardWords(handout.sheets, handout.say);
  }

  get sections(): Section[] {
    const { sheets, say } = this.handout;
    const title = (key: string): string => `${this.handout.titleOf({})} · ${say({ key })}`;
    const kinds = new Set(sheets.perspectives.map((of) => ownersFor(sheets, of)));
    const axes = this.axes();
    return [
      ...[...kinds].map((of) => ({
        title: title(`board.by.${of}`),
        pages: axes.flatMap((axis) => this.boardPages(of, axis)),
      })),
      { title: title('board.key'), pages: this.keyPages() },
    ].filter(({ pages }) => pages.length > 0);
  }

  /** The whole week, or where its bars would be too slim to read, a few days at a time. */
  private axes(): TimeAxis[] {
    const { sheets } = this.handout;
    const { week } = sheets.view;
    const lessons = sheets.placed(sheets.view.lessons);
    const isShown = slotTest(sheets.view, lessons, 'used');
    const whole = new TimeAxis(week, isShown);
    const widths = lessons
      .map((lesson) => (TRACK * (whole.extentOf(lesson)?.length ?? 0)) / whole.length)
      .sort((one, other) => one - other);
    const parts = Math.ceil(
      Math.max(
        BOARD.usualBar / (widths.at(widths.length >> 1) ?? TRACK),
        BOARD.slimmestBar / (widths.at(0) ?? TRACK),
      ),
    );
    const days = whole.days.map(({ day }) => day);
    const share = Math.ceil(days.length / parts);
    return [...groupBy(days, (day) => Math.floor(days.indexOf(day) / share)).values()].map(
      (some) => new TimeAxis(week, (day, period) => some.includes(day) && isShown(day, period)),
    );
  }

  private stripsOf(row: Row, axis: TimeAxis): Strip[] {
    const lessons = this.handout.sheets.placed(row.lessons).filter((one) => axis.extentOf(one));
    const clusters = clustersOf(lessons);
    const nameLines = this.typesetter.wrap(this.words.nameOfRow(row), NAME, BOARD.names - 6, 4);
    const most = Math.max(1, ...clusters.map(({ lanes }) => lanes.length));
    return Array.from({ length: Math.ceil(most / MOST_LANES) }, (_, part) => {
      const first = part * MOST_LANES;
      const bars = clusters.flatMap((cluster) =>
        cluster.lanes
          .slice(first, first + MOST_LANES)
          .flatMap((some, lane, { length: lanes }) =>
            some.map((lesson) => ({ lesson, lane, lanes })),
          ),
      );
      const height = Math.max(
        Math.min(most - first, MOST_LANES) * BOARD.lane,
        nameLines.length * NAME.size * LINE_HEIGHT + 4,
      );
      return { row, nameLines, bars, height };
    });
  }

  private boardPages(of: Owners, axis: TimeAxis): Section['pages'] {
    const strips = rowsOf(this.handout.sheets, of).flatMap((row) => this.stripsOf(row, axis));
    return piled(strips, FOOT - FIRST_ROW).map((page) => (): void => {
      const tops = [FIRST_ROW];
      for (const { height } of page) tops.push(tops[tops.length - 1] + height);
      page.forEach((strip, place) => this.printRow(strip, axis, tops[place]));
      this.printAxis(axis, tops[page.length]);
      page.forEach(({ row, bars, height }, place) => {
        for (const { lesson, lane, lanes } of bars)
          this.printBar(lesson, row, axis, tops[place] + (lane * height) / lanes, height / lanes);
      });
      this.printShortKey(page, tops[page.length] + KEY.gap);
    });
  }

  private printAxis(axis: TimeAxis, bottom: number): void {
    for (const { day, ...extent } of axis.days) {
      const { left, width } = across(axis, extent);
      const [name] = this.typesetter.wrap(
        axis.week.days[day].name,
        { ...NAME, size: 9 },
        width - 4,
        1,
      );
      this.write(name, { ...NAME, size: 9 }, left + 2, PAGE.gridTop);
    }
    const lengthOf = (text: string): number =>
      ((this.typesetter.widthOf(text, DETAIL) + 2) * axis.length) / TRACK;
    for (const { from, text } of axis.ticks(lengthOf))
      this.write(text, DETAIL, across(axis, { from, length: 0 }).left + 1.5, FIRST_ROW - 8);
    for (const column of axis.columns.filter(({ starts }) => starts !== 'period')) {
      const { left } = across(axis, column);
      const isDay = column.starts === 'day';
      this.document
        .lineWidth(isDay ? 0.9 : column.starts === 'shift' ? 0.5 : 0.15)
        .moveTo(left, isDay ? PAGE.gridTop : FIRST_ROW - 8)
        .lineTo(left, bottom)
        .stroke(isDay ? COLOURS.muted : COLOURS.line);
    }
  }

  private printRow({ row, nameLines, height }: Strip, axis: TimeAxis, top: number): void {
    const { days, periods } = axis.week;
    const closed = this.handout.sheets.closedTo(row.kind === 'owner' ? row : { of: 'department' });
    for (const closure of axis.runsOf(({ day, period }) =>
      closed.get(slotKey({ day: days[day].id, period: periods[period].id })),
    )) {
      const { left, width } = across(axis, closure);
      this.document.rect(left, top, width, height).fill(COLOURS.shade);
    }
    this.document
      .lineWidth(0.4)
      .rect(PAGE.margin, top, BOARD.names + TRACK, height)
      .stroke(COLOURS.line);
    const step = NAME.size * LINE_HEIGHT;
    const first = top + (height - nameLines.length * step) / 2;
    nameLines.forEach((text, line) => this.write(text, NAME, PAGE.margin + 3, first + line * step));
  }

  private printBar(
    lesson: PlacedLesson,
    row: Row,
    axis: TimeAxis,
    top: number,
    height: number,
  ): void {
    const { document, typesetter, words } = this;
    const { left, width } = across(axis, axis.extentOf(lesson) ?? { from: 0, length: 0 });
    const { tint, edge } = coloursOf(lesson);
    if (lesson.weeks !== 'all') document.dash(1.5, { space: 1 });
    document
      .lineWidth(0.5)
      .roundedRect(left + 0.6, top + 0.8, width - 1.2, height - 1.6, 1.5)
      .fillAndStroke(tint, edge)
      .undash();
    const fitting = (ways: string[], style: Style): { text: string; style: Style }[] =>
      ways
        .filter((text) => text !== '' && typesetter.widthOf(text, style) <= width - 2.5)
        .slice(0, 1)
        .map((text) => ({ text, style }));
    const caption = words.captionOf(lesson, row);
    const [middle, centre] = [left + width / 2, top + height / 2];
    const name = nameThatFits(caption, (text) => typesetter.widthOf(text, NAME), width - 2.5);
    if (name === undefined) {
      const short = words.shortNameOf(lesson);
      const size = Math.min(
        NAME.size,
        (NAME.size * (height - 3)) / typesetter.widthOf(short, NAME),
      );
      document.save().rotate(-90, { origin: [middle, centre] });
      this.centre([{ text: short, style: { ...NAME, size } }], middle, centre);
      document.restore();
      return;
    }
    const rooms = row.of === 'rooms' ? [] : this.handout.sheets.namesOf('rooms', [lesson.roomId]);
    const tag = words.weeksTagOf(lesson);
    const last = fitting([[tag, ...rooms].join(' ').trim(), tag], DETAIL);
    this.centre(
      [{ text: name, style: NAME }, ...fitting(caption.detail, DETAIL), ...last],
      middle,
      centre,
    );
  }

  /** Under the board, where there is room, so that one sheet on a wall can be read by itself. */
  private printShortKey(page: Strip[], top: number): void {
    const key = this.words.keyTo(page.flatMap(({ bars }) => bars.map(({ lesson }) => lesson)));
    const depth = Math.ceil(key.length / KEY.columns);
    const step = SMALL.size * LINE_HEIGHT + 1;
    if (top + depth * step > FOOT) return;
    key.forEach(([short, subject], place) => {
      const left = PAGE.margin + Math.floor(place / depth) * KEY_WIDTH;
      const [line] = this.typesetter.wrap(subject, SMALL, KEY_WIDTH - KEY.indent - KEY.gap, 1);
      this.write(short, NAME, left, top + (place % depth) * step);
      this.write(line, SMALL, left + KEY.indent, top + (place % depth) * step);
    });
  }

  /** Each class under its short name, with all that its bars leave out. */
  private keyPages(): Section['pages'] {
    const { handout, typesetter, words } = this;
    const { week } = handout.sheets.view;
    const dayNames = shortDayNames(week, handout.say);
    const step = SMALL.size * LINE_HEIGHT;
    const placed = handout.sheets.placed(handout.sheets.view.lessons);
    const entries = [...groupBy(placed, ({ classId }) => classId).values()]
      .map((lessons) => {
        const details = new Set(lessons.flatMap((lesson) => handout.detailsOf(lesson, {})));
        const lines = [
          handout.nameOf(lessons[0]),
          [...describeMeetings(week, dayNames, lessons), ...details].join(' · '),
        ].flatMap((text) => typesetter.wrap(text, SMALL, KEY_WIDTH - KEY.indent - KEY.gap, 6));
        return { short: words.shortNameOf(lessons[0]), lines, height: lines.length * step + 3 };
      })
      .sort((one, other) => one.short.localeCompare(other.short, 'pt', { numeric: true }));
    const columns = piled(entries, FOOT - PAGE.gridTop);
    return [
      ...groupBy(columns, (one) => Math.floor(columns.indexOf(one) / KEY.columns)).values(),
    ].map(
      (page) => (): void =>
        page.forEach((column, place) => {
          const left = PAGE.margin + place * KEY_WIDTH;
          let top = PAGE.gridTop;
          for (const { short, lines, height } of column) {
            this.write(short, NAME, left, top);
            lines.forEach((text, line) =>
              this.write(text, SMALL, left + KEY.indent, top + line * step),
            );
            top += height;
          }
        }),
    );
  }

  private centre(lines: { text: string; style: Style }[], middle: number, centre: number): void {
    let top = centre - (lines.reduce((sum, { style }) => sum + style.size, 0) * 1.1) / 2;
    for (const { text, style } of lines) {
      this.write(text, style, middle - this.typesetter.widthOf(text, style) / 2, top);
      top += style.size * 1.1;
    }
  }

  private write(text: string, style: Style, left: number, top: number): void {
    this.document.fillColor(COLOURS.ink);
    this.typesetter.draw(text, style, left, top);
  }
}

function across(
  { length: whole }: TimeAxis,
  { from, length }: Extent,
): { left: number; width: number } {
  return {
    left: PAGE.margin + BOARD.names + (TRACK * from) / whole,
    width: (TRACK * length) / whole,
  };
}
