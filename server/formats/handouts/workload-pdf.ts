import { buffer } from 'node:stream/consumers';
import type { Duty } from '@/domain/workload';
import type { Block, WorkloadWords } from '@/domain/workload-words';
import type { Handout } from './handout';
import { PAGE } from './page-layout';
import { COLOURS, newDocument, noteMissingCharacters } from './pdf-document';
import { LINE_HEIGHT, type Style, Typesetter } from './typesetter';

const SIZES = { title: 16, text: 8.5, small: 7.5 };
const PADDING = { across: 5, down: 2.5 };
const WIDTH = PAGE.width - 2 * PAGE.margin;
const BOTTOM = PAGE.height - PAGE.margin - 12;
/** So that no row is taller than a page. */
const MOST_LINES = 6;

/** In points; the class's column takes what is left. */
const WIDTHS = {
  professor: 114,
  code: 54,
  students: 62,
  times: 114,
  hours: 42,
  level: 92,
  total: 74,
  days: 72,
};
type Column = keyof typeof WIDTHS | 'class';

interface Line extends Style {
  text: string;
  colour: string;
}

type Cells = Partial<Record<Column, Line[]>>;

const plain = (text: string): Line => ({ text, size: SIZES.text, colour: COLOURS.ink });
const strong = (text: string): Line => ({ ...plain(text), isBold: true });
const aside = (text: string): Line => ({ text, size: SIZES.small, colour: COLOURS.muted });
const changed = (text: string): Line => ({ ...aside(text), colour: COLOURS.accent });
const alarm = (text: string): Line => ({ ...aside(text), colour: COLOURS.bad, isBold: true });

function heightOf(cells: Cells): number {
  const heights = Object.values(cells).map((lines) =>
    lines.reduce((sum, { size }) => sum + size * LINE_HEIGHT, 0),
  );
  return Math.max(...heights) + 2 * PADDING.down;
}

class TablePrinter {
  readonly typesetter: Typesetter;
  private readonly columns: { name: Column; left: number; width: number }[] = [];
  private top = 0;
  /** Where the first row of a page after the first begins. */
  private readonly pageTop = PAGE.margin + 36;

  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly words: WorkloadWords,
    private readonly subtitle: string,
  ) {
    this.typesetter = new Typesetter(document);
    const names: Column[] = ['professor', 'code', 'class', 'students', 'times', 'hours'];
    names.push(...(words.table.wishes ? (['level'] as const) : []), 'total', 'days');
    const taken = names.reduce((sum, name) => sum + (name === 'class' ? 0 : WIDTHS[name]), 0);
    let left = PAGE.margin;
    for (const name of names) {
      const width = name === 'class' ? WIDTH - taken : WIDTHS[name];
      this.columns.push({ name, left, width });
      left += width;
    }
  }

  printOpening(): void {
    const { words } = this;
    this.addPage();
    this.printParagraph({ ...strong(words.word('title')), size: SIZES.title });
    this.printParagraph({ ...aside(this.subtitle), size: 10 });
    this.top += 4;
    this.printParagraph(plain(words.totals.join(' ')));
    this.printParagraph({ ...changed(words.changes.join(' ')), size: SIZES.text });
    this.top += 6;
    this.printHeading();
  }

  /** A professor's rows stay on one page, unless they would not fit on any. */
  printBlock(block: Block): void {
    const { words } = this;
    const lost = words.lost(block);
    const rows = [
      ...block.duties.map((duty) => this.cellsOf(duty, block)),
      ...(block.duties.length === 0 ? [{ class: [aside(words.word('noClasses'))] }] : []),
      ...(lost ? [{ class: [changed(lost)] }] : []),
    ].map((cells) => this.wrapped(cells));
    const side = this.wrapped(this.sideOf(block));
    const height = Math.max(
      heightOf(side),
      rows.reduce((sum, row) => sum + heightOf(row), 0),
    );
    const needed = height <= BOTTOM - this.pageTop ? height : heightOf(side);
    if (this.top + needed > BOTTOM) this.turnPage();
    let sideEnd = this.top + this.printCells(side);
    for (const row of rows) {
      if (this.top + heightOf(row) > BOTTOM) {
        this.turnPage();
        const professor = [strong(words.word('continued', { name: block.name }))];
        sideEnd = this.top + this.printCells(this.wrapped({ professor }));
      }
      this.top += this.printCells(row);
    }
    this.top = Math.max(this.top, sideEnd);
    const [left, right] = [PAGE.margin, PAGE.margin + WIDTH];
    this.document
      .lineWidth(0.5)
      .moveTo(left, this.top)
      .lineTo(right, this.top)
      .stroke(COLOURS.line);
  }

  printFooters(): void {
    const { words, document } = this;
    const pages = document.bufferedPageRange().count;
    const note = words.table.wishes ? alarm(words.word('confidential')) : aside('');
    for (let page = 0; page < pages; page++) {
      document.switchToPage(page);
      const number = aside(words.word('page', { page: page + 1, pages }));
      this.printLine(aside(words.word('averaged')), PAGE.margin, BOTTOM + 6);
      this.printLine(number, this.leftToEndAt(number, PAGE.margin + WIDTH), BOTTOM + 6);
      this.printLine(note, this.leftToEndAt(note, PAGE.margin + WIDTH), PAGE.margin - 12);
    }
  }

  private sideOf(block: Block): Cells {
    const { words } = this;
    const { name, hours, load } = block;
    const limits = load ? [aside(words.limits(load)), alarm(words.standing(load))] : [];
    return {
      professor: [strong(name), ...(load ? words.terms(load).map(aside) : [])],
      total: [strong(words.hours(hours)), ...limits, changed(words.hoursBefore(block))],
      days: load ? [plain(words.days(load))] : [],
    };
  }

  private cellsOf(duty: Duty, block: Block): Cells {
    const { words } = this;
    return {
      code: duty.codes.map(plain),
      class: [
        plain(duty.title),
        aside(words.share(duty).join(' · ')),
        changed(words.notes(duty, block).join(' · ')),
      ],
      students: [plain(duty.students.join(', '))],
      times: words.times(duty).map(plain),
      hours: [plain(words.hours(duty.hours))],
      level: [plain(words.level(duty, block))],
    };
  }

  private wrapped(cells: Cells): Cells {
    return Object.fromEntries(
      this.columns.map(({ name, width }) => [
        name,
        (cells[name] ?? [])
          .filter(({ text }) => text !== '')
          .flatMap((line) =>
            this.typesetter
              .wrap(line.text, line, width - 2 * PADDING.across, MOST_LINES)
              .map((text) => ({ ...line, text })),
          )
          .slice(0, MOST_LINES * MOST_LINES),
      ]),
    );
  }

  /** Returns their height. */
  private printCells(cells: Cells): number {
    for (const { name, left, width } of this.columns) {
      let top = this.top + PADDING.down;
      for (const line of cells[name] ?? []) {
        const end = left + width - 2 * PADDING.across;
        this.printLine(
          line,
          name === 'hours' ? this.leftToEndAt(line, end) : left + PADDING.across,
          top,
        );
        top += line.size * LINE_HEIGHT;
      }
    }
    return heightOf(cells);
  }

  private printHeading(): void {
    const cells = this.wrapped(
      Object.fromEntries(
        this.columns.map(({ name }) => [
          name,
          [{ ...strong(this.words.word(`columns.${name}`)), size: SIZES.small }],
        ]),
      ),
    );
    this.document.rect(PAGE.margin, this.top, WIDTH, heightOf(cells)).fill(COLOURS.shade);
    this.top += this.printCells(cells);
  }

  private turnPage(): void {
    this.addPage();
    this.printParagraph(aside(`${this.words.word('title')} · ${this.subtitle}`), 1);
    this.top += 4;
    this.printHeading();
  }

  private addPage(): void {
    this.document.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    this.top = PAGE.margin;
  }

  private printParagraph(line: Line, mostLines = MOST_LINES): void {
    for (const text of line.text ? this.typesetter.wrap(line.text, line, WIDTH, mostLines) : []) {
      this.printLine({ ...line, text }, PAGE.margin, this.top);
      this.top += line.size * LINE_HEIGHT + 1;
    }
  }

  private leftToEndAt(line: Line, end: number): number {
    return end - this.typesetter.widthOf(line.text, line);
  }

  private printLine(line: Line, left: number, top: number): void {
    this.document.fillColor(line.colour);
    this.typesetter.draw(line.text, line, left, top);
  }
}

export async function writeWorkloadPdf(handout: Handout, words: WorkloadWords): Promise<Buffer> {
  // Pages are kept until their number is known.
  const document = newDocument(handout, words.word('title'), { bufferPages: true });
  const content = buffer(document);
  const printer = new TablePrinter(document, words, handout.subtitle);
  const { blocks } = words;
  printer.printOpening();
  for (const [position, block] of blocks.entries()) {
    printer.printBlock(block);
    handout.onProgress?.((position + 1) / blocks.length);
  }
  printer.printFooters();
  noteMissingCharacters(handout, printer.typesetter);
  document.end();
  return content;
}
