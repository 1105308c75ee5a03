import { distance } from 'fastest-levenshtein';
import { foldName } from '@/domain/names';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';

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

  declare(name: string, id = `${this.idPrefix}${this.ids.size + 1}`): string {
    if (this.has(name))
      throw badInput('problem.repeatedName', { value: name, collection: this.collection });
    this.ids.set(name, id);
    return id;
  }

  idOf(name: string): string {
    const id = this.ids.get(name);
    if (id !== undefined) return id;
    const nearest = nearestName(name, this.ids.keys());
    const values = { name, collection: this.collection };
    throw nearest === undefined
      ? badInput('files.unknownName', values)
      : badInput('files.misspeltName', { ...values, nearest });
  }
}
