import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LIMITS } from '@/domain/limits';
import { badInput, type Refusal, refusingAt } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import { lineFinder } from '../line-index';
import { requireUnpaddedXml } from '../padding';

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['yes', true],
  ['false', false],
  ['0', false],
  ['no', false],
]);

/** An XML element whose readers refuse what they cannot take, naming the line. */
export class XmlNode {
  private elements?: XmlNode[];

  constructor(
    private readonly element: XmlElement,
    private readonly lineAt: (position: number) => number,
  ) {}

  get name(): string {
    return this.element.name;
  }

  get line(): number {
    return this.lineAt(this.element.start);
  }

  get text(): string {
    return this.element.text.trim();
  }

  /** With the spaces around it, which can be all that tells two names apart. */
  get exactText(): string {
    return this.element.text;
  }

  get children(): XmlNode[] {
    this.elements ??= this.element.children
      .filter((child) => child instanceof XmlElement)
      .map((child) => new XmlNode(child, this.lineAt));
    return this.elements;
  }

  attribute(name: string): string | undefined {
    return this.element.attributes[name];
  }

  /** Under whatever prefix the file has given its namespace. */
  prefixedAttribute(name: string): string | undefined {
    const { attributes } = this.element;
    for (const key in attributes) if (key.endsWith(`:${name}`)) return attributes[key];
    return undefined;
  }

  all(name: string): XmlNode[] {
    return this.children.filter((child) => child.name === name);
  }

  optional(name: string): XmlNode | undefined {
    const found = this.all(name);
    if (found.length > 1)
      throw found[1].refusal('xml.repeatedElement', { name, parent: this.name });
    return found.at(0);
  }

  one(name: string): XmlNode {
    const child = this.optional(name);
    if (!child) throw this.refusal('xml.missingElement', { name, parent: this.name });
    return child;
  }

  textOf(name: string): string {
    return this.optional(name)?.text ?? '';
  }

  /** The exact text, which may not be empty. */
  word(): string {
    if (this.exactText === '') throw this.refusal('xml.emptyElement', { name: this.name });
    return this.exactText;
  }

  number(): number {
    if (!/^\d+(\.\d+)?$/.test(this.text))
      throw this.refusal('xml.notANumber', { name: this.name, text: this.text });
    return Number(this.text);
  }

  integer(): number {
    if (!/^\d{1,9}$/.test(this.text))
      throw this.refusal('xml.notAnInteger', { name: this.name, text: this.text });
    return Number(this.text);
  }

  boolean(): boolean {
    return this.choice(BOOLEANS);
  }

  choice<Value>(choices: Map<string, Value>): Value {
    const match = [...choices].find(([word]) => word.toLowerCase() === this.text.toLowerCase());
    if (match) return match[1];
    throw this.refusal('xml.notOneOf', {
      name: this.name,
      text: this.text,
      allowed: [...choices.keys()].join(', '),
    });
  }

  /** Runs `read`, adding this element's line to what it refuses. */
  locate<Result>(read: (text: string) => Result): Result {
    return refusingAt({ key: 'place.line', values: { line: this.line } }, () =>
      read(this.exactText),
    );
  }

  refusal(key: string, values?: Sentence['values']): Refusal {
    return badInput('place.line', { line: this.line, cause: { key, values } });
  }
}

function requireShallow({ children }: XmlElement, depth: number): void {
  if (depth > LIMITS.nesting) throw badInput('files.tooDeep');
  for (const child of children) if (child instanceof XmlElement) requireShallow(child, depth + 1);
}

export function readXml(text: string): XmlNode {
  requireUnpaddedXml(text);
  const lineAt = lineFinder(text);
  // Blank lines before the declaration are not XML, but harm nothing.
  const indent = text.length - text.trimStart().length;
  try {
    const { root } = parseXml(text.slice(indent), { includeOffsets: true });
    if (!root) throw badInput('files.unknownFormat');
    requireShallow(root, 1);
    return new XmlNode(root, (position) => lineAt(position + indent));
  } catch (error) {
    if (error instanceof RangeError) throw badInput('files.tooDeep');
    if (!(error instanceof XmlError)) throw error;
    const line = error.line + lineAt(indent) - 1;
    const detail = error.message.split(' (line ')[0];
    const rootName = /<([A-Za-z_][\w.-]*)/.exec(text)?.[1];
    const cutShort = rootName === undefined || !text.includes(`</${rootName}>`);
    throw cutShort
      ? badInput('place.line', { line: lineAt(text.length), cause: { key: 'files.cutShort' } })
      : badInput('place.line', { line, cause: { key: 'xml.malformed', values: { detail } } });
  }
}
