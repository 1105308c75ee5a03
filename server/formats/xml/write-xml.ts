/** An element: its name, and its text or its children. */
export type XmlTree = [name: string, content: string | number | boolean | XmlTree[]];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

function linesOf([name, content]: XmlTree, indent: string): string[] {
  if (!Array.isArray(content)) return [`${indent}<${name}>${escape(String(content))}</${name}>`];
  return [
    `${indent}<${name}>`,
    ...content.flatMap((child) => linesOf(child, `${indent}\t`)),
    `${indent}</${name}>`,
  ];
}

export function writeXml(root: string, version: string, children: XmlTree[]): string {
  const body = children.flatMap((child) => linesOf(child, ''));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${root} version="${escape(version)}">`,
    ...body,
    `</${root}>`,
    '',
  ].join('\n');
}
