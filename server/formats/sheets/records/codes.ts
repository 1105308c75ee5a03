import { isCode, isSection } from '../layout/looks';
import type { SheetRecord } from './record';

const CODE_AND_NAME =
  /^(\S+(?: \d\S*)?) ?[-–—:] +(.*\p{L}{3}.*)$|^([A-Z]{2,5}\d{2,6}[A-Z]?)[ -](.*\p{L}{3}.*)$/u;
const NAME_AND_CODE = /^(.*\p{L}{3}.*?) \(([A-Z]{2,6}[- ]?\d{2,6}[A-Z]?)\)$/u;
const CODE_AND_CLASS = /^([A-Z]{2,6}[- ]?\d{2,6})(?: ?\((\w{1,3})\)|-([A-Z]|0\d\d?))$/;
const CODE_AND_SECTION = /^([A-Z&]{2,6}[- *]?\d{2,5}[A-Z]?)[-. *]+(\w{1,4})$/;

/** "71001 - Solos" and "Solos (AGR101)" are a code and a name. */
export function splitSubject(text: string): { name: string; code?: string } {
  const before = CODE_AND_NAME.exec(text);
  const after = NAME_AND_CODE.exec(text);
  const [code, name] = before
    ? [before.at(1) ?? before[3], before.at(2) ?? before[4]]
    : [after?.[2], after?.[1]];
  return code && name && code.length > 3 && isCode(code) ? { name, code } : { name: text };
}

/** Brings a row's code together from wherever it is written, and parts it from its section and its other codes. */
export function settleCodes(record: SheetRecord): void {
  if (record.number) record.code = `${record.code ?? ''} ${record.number}`.trim();
  const section = CODE_AND_SECTION.exec(record.class ?? '');
  if (section && isSection(section[2]))
    [record.code, record.class] = [record.code ?? section[1], section[2]];
  const own = record.class === undefined ? CODE_AND_CLASS.exec(record.code ?? '') : null;
  if (own) [record.code, record.class] = [own[1], own.at(2) ?? own[3]];
  if (record.otherCodes) record.codes = record.otherCodes;
  const codes = record.code?.split(/ ?[/+;,] ?/) ?? [];
  if (codes.length > 1 && codes.every((code) => code.length > 3 && isCode(code)))
    [record.code, ...record.codes] = [...new Set(codes)];
}
