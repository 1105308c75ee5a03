import Papa from 'papaparse';

/** With a byte-order mark, for Excel; and a quote before text that a spreadsheet would take for a formula. */
export function writeCsv(rows: (string | number)[][]): string {
  return `\ufeff${Papa.unparse(rows, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
