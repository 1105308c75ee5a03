import PDFDocument from 'pdfkit';
import type { Handout } from './handout';
import type { Typesetter } from './typesetter';

export const COLOURS = {
  ink: '#1b1b22',
  muted: '#55555f',
  line: '#b9b9c4',
  shade: '#f1f1f4',
  accent: '#4338ca',
  bad: '#b3201f',
};

const MOST_CHARACTERS_NAMED = 20;

/** With no page yet. */
export function newDocument(
  { subtitle, options }: Handout,
  title: string,
  more: PDFKit.PDFDocumentOptions = {},
): PDFKit.PDFDocument {
  return new PDFDocument({
    autoFirstPage: false,
    lang: options.locale,
    info: { Title: `${title} · ${subtitle}`, Creator: 'Horarium' },
    ...more,
  });
}

export function noteMissingCharacters({ losses }: Handout, { missing }: Typesetter): void {
  const characters = [...missing].slice(0, MOST_CHARACTERS_NAMED).join(' ');
  if (characters) losses.push({ key: 'losses.characters', values: { characters } });
}
