import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { LIMITS } from '@/domain/limits';
import { badInput } from '@/domain/refusal';
import { lineFinder } from './line-index';

function firstFault(text: string): ParseError | undefined {
  const faults: ParseError[] = [];
  try {
    parse(text, faults, { disallowComments: true });
  } catch {
    throw badInput('files.tooDeep');
  }
  return faults.at(0);
}

function requireShallow(text: string): void {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += Number(character === '\\');
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > LIMITS.nesting)
      throw badInput('files.tooDeep');
  }
}

export function readJson(text: string): unknown {
  requireShallow(text);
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
