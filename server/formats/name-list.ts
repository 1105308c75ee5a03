import { distance } from 'fastest-levenshtein';
import { foldName } from '@/domain/names';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';

const BLANK_NAME = '–';

export function nearestName(name: string, known: Iterable<string>): string | undefined {
  const folded = foldName(name);
  let nearest: string | undefined;
  let least = Math.max(1, Math.floor(folded.length / 3)) + 1;
  for (const candidate of known) {
    const edits = distance(folded, foldName(candidate));
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

/** The things of one kind that a file declares by name, and the ids that we give them. */
export class NameList {
  private readonly ids = new Map<string, string>();
  /** Ids by the names that people see, which lack the spaces around them. */
  private readonly shown = new Map<string, string>();
  private readonly collection: Sentence;

  constructor(
    collection: string,
    private readonly idPrefix: string,
  ) {
    this.collection = { key: `collections.${collection}` };
  }

  has(name: string): boolean {
    return this.ids.has(name);
  }

  /** FET tells "A" from "A ", and takes " " as a name. Such names get a number, or a mark to be seen by. */
  declare(
    written: string,
    id = `${this.idPrefix}${this.ids.size + 1}`,
  ): { id: string; name: string } {
    if (this.has(written))
      throw badInput('problem.repeatedName', { value: written, collection: this.collection });
    const plain = written.trim().normalize('NFC') || BLANK_NAME;
    let name = plain;
    for (let copy = 2; this.shown.has(name); copy++) name = `${plain} (${copy})`;
    this.ids.set(written, id);
    this.shown.set(name, id);
    return { id, name };
  }

  idOf(written: string): string {
    const name = written.trim().normalize('NFC');
    const id = this.ids.get(written) ?? this.shown.get(name);
    if (id !== undefined) return id;
    const nearest = nearestName(name, this.shown.keys());
    const values = { name, collection: this.collection };
    throw nearest === undefined
      ? badInput('files.unknownName', values)
      : badInput('files.misspeltName', { ...values, nearest });
  }
}
