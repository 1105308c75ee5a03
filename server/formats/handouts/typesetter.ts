import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import bidiFactory from 'bidi-js';
import { create, type Font } from 'fontkit';

/** DejaVu has Latin, Greek, Cyrillic, Arabic and Hebrew. Unifont is plainer, and has nearly all the rest. */
const FONT_FILES = {
  regular: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf',
  bold: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf',
  other: '@fontsource/unifont/files/unifont-latin-400-normal.woff',
};
type Face = keyof typeof FONT_FILES;

/** The font engine turns text round by its script, whichever way it should run. */
const TURNED = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

const ASCII = /^[ -~]+$/;

export const LINE_HEIGHT = 1.2;

export interface Style {
  size: number;
  isBold?: boolean;
}

interface Run {
  text: string;
  face: Face;
  level: number;
}

/** With features given, pdfkit shapes a run whole. Without, it goes word by word and remembers each. */
function shapingOf({ text, level }: Run): PDFKit.Mixins.TextOptions {
  return level > 0 || TURNED.test(text) ? { features: [] } : {};
}

const bidi = bidiFactory();
const loaded = new Map<Face, { bytes: Buffer; font: Font }>();

function load(face: Face): { bytes: Buffer; font: Font } {
  const known = loaded.get(face);
  if (known) return known;
  const bytes = readFileSync(createRequire(import.meta.url).resolve(FONT_FILES[face]));
  loaded.set(face, { bytes, font: create(bytes) as Font });
  return load(face);
}

function covers(face: Face, character: string): boolean {
  return load(face).font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
}

/** Rule L2 of the Unicode bidirectional algorithm. */
function leftToRight(runs: Run[]): Run[] {
  let ordered = runs;
  for (let level = Math.max(0, ...runs.map((run) => run.level)); level > 0; level--) {
    const turned: Run[] = [];
    let insertAt = 0;
    for (const run of ordered) {
      if (run.level >= level) turned.splice(insertAt, 0, run);
      else insertAt = turned.push(run);
    }
    ordered = turned;
  }
  return ordered;
}

/** Measures and draws text in any script. pdfkit alone has one font at a time, and one direction. */
export class Typesetter {
  /** Characters that no font has. */
  readonly missing = new Set<string>();
  private readonly widths = new Map<string, number>();

  constructor(private readonly document: PDFKit.PDFDocument) {}

  widthOf(text: string, style: Style): number {
    const key = `${style.isBold ? 'b' : 'r'}${text}`;
    const width =
      this.widths.get(key) ??
      this.runsOf(text, style).reduce((sum, run) => sum + this.measure(run, 1), 0);
    this.widths.set(key, width);
    return width * style.size;
  }

  /** Breaks at spaces, or within a word that is too long; what is past `most` lines becomes "…". */
  wrap(text: string, style: Style, width: number, most = Infinity): string[] {
    const fits = (line: string): boolean => this.widthOf(line, style) <= width;
    const lines = [''];
    for (const word of text.split(/\s+/)) {
      const pieces = fits(word)
        ? [word]
        : Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment);
      for (const [position, piece] of pieces.entries()) {
        const last = lines[lines.length - 1];
        const longer = last === '' || position > 0 ? last + piece : `${last} ${piece}`;
        if (last === '' || fits(longer)) lines[lines.length - 1] = longer;
        else if (lines.length === most) return lines.with(-1, `${last.replace(/.$/u, '')}…`);
        else lines.push(piece);
      }
    }
    return lines;
  }

  /** One line, with its top left corner at x, y. */
  draw(line: string, style: Style, x: number, y: number): void {
    let left = x;
    for (const run of leftToRight(this.runsOf(line, style))) {
      const width = this.measure(run, style.size);
      this.document.text(run.text, left, y + style.size * 0.92, {
        lineBreak: false,
        baseline: 'alphabetic',
        ...shapingOf(run),
      });
      left += width;
    }
  }

  /** Leaves the run's font selected. */
  private measure(run: Run, size: number): number {
    return this.document.font(load(run.face).bytes, size).widthOfString(run.text, shapingOf(run));
  }

  private runsOf(line: string, { isBold }: Style): Run[] {
    const usual = isBold ? 'bold' : 'regular';
    if (ASCII.test(line)) return [{ text: line, face: usual, level: 0 }];
    const { levels } = bidi.getEmbeddingLevels(line);
    const runs: Run[] = [];
    let offset = 0;
    for (const character of line) {
      const face = covers(usual, character) ? usual : 'other';
      const level = levels[offset];
      const shown =
        level % 2 === 1 ? (bidi.getMirroredCharacter(character) ?? character) : character;
      if (!covers(face, character)) this.missing.add(character);
      const last = runs.at(-1);
      if (last?.face === face && last.level === level) last.text += shown;
      else runs.push({ text: shown, face, level });
      offset += character.length;
    }
    return runs.map((run) =>
      TURNED.test(run.text) === (run.level % 2 === 1)
        ? run
        : { ...run, text: Array.from(run.text).reverse().join('') },
    );
  }
}
