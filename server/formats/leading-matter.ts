import { badInput } from '@/domain/refusal';
import { lineFinder } from './line-index';

/** Far enough for a licence, or the headers of a saved e-mail. */
const LOOKED_AT = 16_384;

/** How our formats begin. A CSV cell that quotes one of them has its quotation marks doubled. */
const OPENINGS = {
  JSON: /^[ \t]*\{\s*"(format|version|problem|timetable|solutions)"\s*:/m,
  XML: /^[ \t]*(<\?xml\s+version=["']1|<fet(>|\s+version=["']\d))/m,
  'ITC-2007': /^Name:.*\nCourses:\s*\d/m,
};

/** Text pasted from a chat or a web page may begin with characters that no editor shows. */
export function withoutInvisibleStart(text: string): string {
  return text.replace(/^[\s\p{Default_Ignorable_Code_Point}]+/u, (start) =>
    start.replace(/[^ \t\n]/g, ''),
  );
}

/** Whether it opens as JSON does, after any comments. */
export function isJson(text: string): boolean {
  const blankOrComment = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  let at = 0;
  while (blankOrComment.test(text)) at = blankOrComment.lastIndex;
  return text[at] === '{' || text[at] === '[';
}

/** A title, a code fence or a `#` line before a term would otherwise have it taken for a CSV file. */
export function refuseLeadingText(text: string): void {
  const head = text.slice(0, LOOKED_AT);
  const first = Object.entries(OPENINGS)
    .flatMap(([format, opening]) => {
      const match = opening.exec(head);
      return match ? { format, at: match.index, isRoot: match[0].includes('<fet') } : [];
    })
    .sort((one, other) => one.at - other.at)
    .at(0);
  if (!first) return;
  const before = head.slice(0, first.at).trim();
  // XML allows comments and a doctype before its root, though nothing before its declaration.
  if (before === '' || (first.isRoot && before.startsWith('<'))) return;
  throw badInput('files.leadingText', { format: first.format, line: lineFinder(head)(first.at) });
}
