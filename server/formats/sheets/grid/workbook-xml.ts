// Spreadsheet libraries build every cell of a sheet before any limit can apply, so that a file of a
// kilobyte takes hundreds of megabytes. Only the cells' text is wanted here, a batch of rows at a time.
import { badInput, isRefusal } from '@/domain/refusal';
import { decodeText } from '@/server/formats/decode-text';
import { requireUnpaddedWorksheet } from '@/server/formats/padding';
import { readXml, type XmlNode } from '@/server/formats/xml/xml-node';

const BATCH_CHARACTERS = 200_000;

export function parsed(xml: string): XmlNode {
  try {
    return readXml(xml);
  } catch (error) {
    const isDamage = isRefusal(error) && error.sentence.key !== 'files.padded';
    throw isDamage ? badInput('sheets.damagedWorkbook') : error;
  }
}

/** A long list's items, parsed a batch at a time: as one tree, a full sheet would take a gigabyte. */
export function* itemsOf(xml: string, list: string, item: string): Generator<XmlNode> {
  requireUnpaddedWorksheet(xml);
  const opening = new RegExp(`<((?:\\w+:)?${list})(?:\\s[^<>]*)?(?<!/)>`).exec(xml);
  const end = opening ? xml.lastIndexOf(`</${opening[1]}`) : -1;
  if (!opening || end < opening.index) return void parsed(xml);
  let start = opening.index + opening[0].length;
  parsed(xml.slice(0, start) + xml.slice(end));
  const closing = new RegExp(`</(?:\\w+:)?${item}>`, 'g');
  while (start < end) {
    closing.lastIndex = start + BATCH_CHARACTERS;
    const cut = closing.test(xml) ? Math.min(closing.lastIndex, end) : end;
    yield* childrenOf(parsed(`<batch>${xml.slice(start, cut)}</batch>`), item);
    start = cut;
  }
}

/** Some programs put a namespace's prefix before every name. */
export function childrenOf(node: XmlNode | undefined, ...path: string[]): XmlNode[] {
  return path.reduce(
    (nodes, name) =>
      nodes.flatMap(({ children }) =>
        children.filter((child) => child.name.replace(/^\w+:/, '') === name),
      ),
    node ? [node] : [],
  );
}

/** Takes a part out of the archive, so that a workbook cannot have one sheet read over and over. */
export function takePart(entries: Map<string, Buffer>, path: string): string | undefined {
  const content = entries.get(path);
  entries.delete(path);
  try {
    return content && decodeText(content);
  } catch (error) {
    throw isRefusal(error) ? badInput('sheets.damagedWorkbook') : error;
  }
}
