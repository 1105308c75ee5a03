import { badInput, refusingAt } from '@/domain/refusal';
import { requireUnpaddedWords } from '../padding';

/** Reads a text word by word, naming the line of whatever it refuses. */
export class Words {
  private readonly words: { text: string; line: number }[];
  private position = 0;

  constructor(text: string) {
    requireUnpaddedWords(text);
    this.words = text.split('\n').flatMap((line, index) =>
      line
        .split(/\s+/)
        .filter(Boolean)
        .map((word) => ({ text: word, line: index + 1 })),
    );
  }

  get isAtEnd(): boolean {
    return this.position >= this.words.length;
  }

  peek(): string {
    return this.words.at(this.position)?.text ?? '';
  }

  next<Value>(read: (word: string) => Value): Value {
    const word = this.words.at(this.position++);
    return refusingAt(
      { key: 'place.line', values: { line: (word ?? this.words.at(-1))?.line ?? 1 } },
      () => {
        if (!word) throw badInput('files.cutShort');
        return read(word.text);
      },
    );
  }

  expect(wanted: string): void {
    this.next((text) => {
      if (text.toLowerCase() !== wanted.toLowerCase())
        throw badInput('itc.expected', { wanted, text });
    });
  }

  integer(below = 1_000_000, least = 0): number {
    return this.next((text) => {
      if (!/^\d+$/.test(text) || Number(text) >= below)
        throw badInput('itc.notANumber', { text, most: below - 1 });
      if (Number(text) < least)
        throw badInput('shape.tooSmall', { origin: 'number', limit: least });
      return Number(text);
    });
  }

  times<Item>(count: number, read: () => Item): Item[] {
    return Array.from({ length: count }, read);
  }
}
