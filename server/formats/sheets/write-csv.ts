import Papa from 'papaparse';
import type { Locale } from '@/domain/locale';

/** What Excel expects where each language is spoken. */
const SEPARATORS: Record<Locale, string> = { en: ',', 'pt-BR': ';' };

/** With a byte-order mark, for Excel; and a quote before text that a spreadsheet would take for a formula. */
export function writeCsv(rows: (string | number)[][], locale: Locale = 'en'): string {
  return `\ufeff${Papa.unparse(rows, { delimiter: SEPARATORS[locale], escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
