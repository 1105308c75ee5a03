import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import type { Feature } from 'write-excel-file/node';

const FIT_TO_PAGE = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';

function breaksAfter(blocks: number[]): string {
  let row = 0;
  const breaks = blocks
    .slice(0, -1)
    .map((rows) => `<brk id="${(row += rows)}" max="16383" man="1"/>`);
  const { length } = breaks;
  return length === 0
    ? ''
    : `<rowBreaks count="${length}" manualBreakCount="${length}">${breaks.join('')}</rowBreaks>`;
}

/**
 * Prints each sheet one page wide, and each of its blocks from a new page; the library has no option
 * for either. `blocks` gives, for each sheet, the rows in each block.
 */
export function paging(blocks: number[][]): Feature<Stream | Buffer | Blob> {
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transform: (xml, _options, { sheetIndex }) =>
            xml
              .replace(/<worksheet\b[^>]*>/, `$&${FIT_TO_PAGE}`)
              .replace(
                /(<pageSetup\b[^>]*)\/>/,
                `$1 fitToHeight="0"/>${breaksAfter(blocks.at(sheetIndex) ?? [])}`,
              ),
        },
      },
    },
  };
}
