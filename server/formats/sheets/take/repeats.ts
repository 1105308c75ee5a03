import { badInput } from '@/domain/refusal';
import type { Reporter } from '../reporter';
import type { TableRow } from '../table';

/** Tells a row that is there twice, which is skipped, from one that contradicts another, which is refused. */
export class Repeats {
  private readonly seen = new Map<string, { row: number; says: string }>();

  constructor(private readonly reporter: Reporter) {}

  isRepeat({ number }: TableRow, about: string, values: unknown): boolean {
    const says = JSON.stringify(values);
    const earlier = this.seen.get(about);
    if (!earlier) this.seen.set(about, { row: number, says });
    else if (earlier.says !== says) throw badInput('sheets.contradicts', { row: earlier.row });
    else this.reporter.note('skipped', 'sheets.repeatedRow', { row: earlier.row });
    return earlier !== undefined;
  }
}
