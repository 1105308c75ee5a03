import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { LIMITS } from '@/domain/limits';
import { badInput } from '@/domain/refusal';
import { withoutInvisibleStart } from './leading-matter';
import { lineFinder } from './line-index';
import { requireUnpaddedJson } from './padding';

function firstFault(text: string): ParseError | undefined {
  const faults: ParseError[] = [];
  try {
    parse(text, faults, { disallowComments: true });
  } catch {
    throw badInput('files.tooDeep');
  }
  return faults.at(0);
}

/** Where the comment that starts here ends. An unclosed one runs to the end of the text. */
function endOfComment(text: string, start: number): number {
  const isBlock = text[start + 1] === '*';
  const close = text.indexOf(isBlock ? '*/' : '\n', start + 2);
  return close < 0 ? text.length : close + (isBlock ? 2 : 0);
}

/** Takes out comments but not their line ends, and refuses what is nested too deep to parse. */
function plainJson(text: string): string {
  const kept: string[] = [];
  let keptUpTo = 0;
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += Number(character === '\\');
    else if (character === '/' && (text[at + 1] === '/' || text[at + 1] === '*')) {
      const end = endOfComment(text, at);
      kept.push(`${text.slice(keptUpTo, at)} ${text.slice(at, end).replace(/[^\n]+/g, '')}`);
      keptUpTo = end;
      at = end - 1;
    } else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > LIMITS.nesting)
      throw badInput('files.tooDeep');
  }
  return kept.join('') + text.slice(keptUpTo);
}

/** JSON, with the comments that people put in a file which they edit. */
export function readJson(written: string): unknown {
  const text = plainJson(withoutInvisibleStart(written));
  requireUnpaddedJson(text);
  try {
    return JSON.parse(text);
  } catch {
    // JSON.parse does not always say where it stopped, so a second parser looks.
    const fault = firstFault(text);
    const end = text.trimEnd().length;
    // A fault at a closing bracket, as after a trailing comma, is not one of a file cut short.
    const cutShort =
      !fault || (fault.offset + fault.length >= end && !/[\]}]/.test(text.charAt(fault.offset)));
    const cause =
      cutShort && !(fault && printParseErrorCode(fault.error) === 'EndOfFileExpected')
        ? { key: 'files.cutShort' }
        : {
            key: 'files.malformedJson',
            values: { near: text.slice(fault.offset).slice(0, 20).split('\n')[0] },
          };
    throw badInput('place.line', {
      line: lineFinder(text)(Math.min(fault?.offset ?? end, end)),
      cause,
    });
  }
}
