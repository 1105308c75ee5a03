import { setImmediate as nextTurn } from 'node:timers/promises';
import { buffer } from 'node:stream/consumers';
import type { Focus } from '@/domain/sheet';
import { BoardPrinter, type Section } from './board-pdf';
import { gridOf } from './grid';
import type { Handout } from './handout';
import { type Band, CARD, PAGE, type Page, pagesOf, type SetCard } from './page-layout';
import { COLOURS, newDocument, noteMissingCharacters } from './pdf-document';
import { LINE_HEIGHT, type Style, Typesetter } from './typesetter';

const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;

class Printer {
  readonly typesetter: Typesetter;

  constructor(private readonly document: PDFKit.PDFDocument) {
    this.typesetter = new Typesetter(document);
  }

  startPage(title: string, subtitle: string): void {
    const { margin } = PAGE;
    this.document.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    this.line(title, { size: 18, isBold: true }, margin, margin - 2, TEXT_WIDTH);
    this.line(subtitle, { size: 10 }, margin, margin + 23, TEXT_WIDTH, COLOURS.muted);
  }

  print(page: Page): void {
    const { gridTop, dayHeight } = PAGE;
    page.days.forEach((name, day) => {
      const left = leftOf(page, day);
      this.box(left, gridTop, page.dayWidth, dayHeight, COLOURS.shade);
      this.line(name, { size: 10, isBold: true }, left + 6, gridTop + 4, page.dayWidth - 10);
    });
    const tops = [gridTop + dayHeight];
    for (const { height } of page.bands) tops.push(tops[tops.length - 1] + height);
    page.bands.forEach((band, position) => this.printBand(page, band, tops[position]));
    // After all the boxes, since a long lesson is drawn over several.
    for (const day of page.days.keys()) this.printCards(page, day, tops);
  }

  private printBand(page: Page, { nameLines, height, cells }: Band, top: number): void {
    this.box(PAGE.margin, top, PAGE.periodWidth, height, COLOURS.shade);
    nameLines.forEach((text, line) =>
      this.line(
        text,
        { size: 9 },
        PAGE.margin + 4,
        top + 3 + line * 9 * LINE_HEIGHT,
        PAGE.periodWidth,
      ),
    );
    cells.forEach(({ cards, closed }, day) => {
      const left = leftOf(page, day);
      this.box(left, top, page.dayWidth, height, closed === undefined ? '#ffffff' : COLOURS.shade);
      if (closed && cards.length === 0)
        this.line(closed, { size: 8 }, left + 6, top + 4, page.dayWidth - 10, COLOURS.muted);
    });
  }

  private printCards(page: Page, day: number, tops: number[]): void {
    const stacks = page.bands.map(({ cells }) => cells[day].cards);
    const goesOn = (band: number): boolean => {
      const [stack, next] = [stacks[band], stacks.at(band + 1)];
      const isAgain = ({ card }: SetCard, place: number): boolean =>
        card.span > 1 && next?.[place].card === card;
      return stack.length > 0 && next?.length === stack.length && stack.every(isAgain);
    };
    for (let band = 0; band < stacks.length; band++) {
      const stack = stacks[band];
      let top = tops[band] + CARD.gap;
      const fills = goesOn(band) || stacksOfOne(page, band);
      while (goesOn(band)) band++;
      const taken = stack.reduce((sum, { height }) => sum + height + CARD.gap, 0);
      const extra = fills ? (tops[band + 1] - top - taken) / stack.length : 0;
      for (const card of stack) {
        this.printCard(card, page, leftOf(page, day) + CARD.gap, top, card.height + extra);
        top += card.height + extra + CARD.gap;
      }
    }
  }

  private printCard(
    { card, lines }: SetCard,
    { dayWidth, size }: Page,
    left: number,
    top: number,
    height: number,
  ): void {
    this.document.rect(left, top, dayWidth - 2 * CARD.gap, height).fill(card.tint);
    this.document.rect(left, top, CARD.edge, height).fill(card.edge).fillColor(COLOURS.ink);
    lines.forEach(({ text, isBold }, line) =>
      this.typesetter.draw(
        text,
        { size, isBold },
        left + CARD.edge + CARD.padding,
        top + CARD.padding + line * size * LINE_HEIGHT,
      ),
    );
  }

  private box(left: number, top: number, width: number, height: number, fill: string): void {
    this.document.lineWidth(0.5).rect(left, top, width, height).fillAndStroke(fill, COLOURS.line);
  }

  private line(
    text: string,
    style: Style,
    left: number,
    top: number,
    width: number,
    colour = COLOURS.ink,
  ): void {
    this.document.fillColor(colour);
    this.typesetter.draw(this.typesetter.wrap(text, style, width, 1)[0], style, left, top);
  }
}

function leftOf({ dayWidth }: Page, day: number): number {
  return PAGE.margin + PAGE.periodWidth + day * dayWidth;
}

function stacksOfOne({ bands }: Page, band: number): boolean {
  return bands[band].cells.every(({ cards }) => cards.length <= 1);
}

/** The department is the board; anyone's own week is a grid on a page, or more where one will not hold it. */
export async function writePdf(handout: Handout): Promise<Buffer> {
  const { subtitle, focuses, options } = handout;
  const document = newDocument(handout, handout.titleOf(options.selection));
  const printer = new Printer(document);
  const content = buffer(document);
  const sizes = focuses.map((focus) => handout.sheets.lessonsOf(focus).length + 1);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  let done = 0;
  const sectionsOf = (focus: Focus): Section[] => {
    if (focus.of === 'department')
      return new BoardPrinter(handout, document, printer.typesetter).sections;
    const grid = gridOf(handout, focus);
    const pages = pagesOf(printer.typesetter, grid).map((page) => (): void => printer.print(page));
    return [{ title: grid.title, pages }];
  };
  for (const [week, focus] of focuses.entries()) {
    const sheets = sectionsOf(focus).flatMap(({ title, pages }) =>
      pages.map((draw, position) => ({ title, draw, position, count: pages.length })),
    );
    for (const { title, draw, position, count } of sheets) {
      printer.startPage(count > 1 ? `${title} (${position + 1}/${count})` : title, subtitle);
      draw();
      if (position === 0) document.outline.addItem(title);
      done += sizes[week] / sheets.length;
      handout.onProgress?.(done / total);
      // zlib frees a page's compressor only once the event loop turns.
      await nextTurn();
    }
  }
  handout.noteUnplaced();
  noteMissingCharacters(handout, printer.typesetter);
  document.end();
  return content;
}
