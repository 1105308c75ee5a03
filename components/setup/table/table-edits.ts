import { clashesOfError, isWorthRetrying, sentenceOfError } from '@/components/app/api';
import { randomId } from '@/components/app/random-id';
import { isRefusal } from '@/domain/refusal';
import type { AuthoredClash } from '@/domain/saving';
import type { Sentence } from '@/domain/sentence';
import type { RowChange } from '@/domain/setup-rows';
import type { Setup } from '@/server/services/setup/get-setup';
import { Declined, type Save, SaveQueue, withUnsaved } from './save-queue';
import { type Cell, cellKey, type Entry, type TableSpec, textAt } from './table-spec';
import { WorkingSetup } from './working-setup';
import { type Fault, writeEntries } from './write-entries';

interface Step extends Save {
  /** Where to look to see it. */
  at?: Cell;
}

export interface EditState {
  unsaved: Save[];
  question: SaveQueue['question'];
  faults: ReadonlyMap<string, Fault>;
  /** The empty row at the foot, in which typing adds one. */
  blankId: string;
  canUndo: boolean;
  canRedo: boolean;
  /** What belongs to no one cell. */
  notice?: { tone: 'bad' | 'neutral'; sentences: Sentence[] };
}

export function withAllUnsaved(setup: Setup, unsaved: Save[]): Setup {
  return unsaved.reduce((whole, { change }) => withUnsaved(whole, change), setup);
}

/** What is done to one table: its saves, their undoing, and what was typed but could not be stored. */
export class TableEdits {
  private readonly queue: SaveQueue;
  private readonly listeners = new Set<() => void>();
  private readonly faults = new Map<string, Fault>();
  private readonly history = { done: [] as Step[], undone: [] as Step[] };
  private blankId = randomId();
  private notice: EditState['notice'];
  private state: EditState;

  constructor(termId: string) {
    this.queue = new SaveQueue(termId, () => this.publish());
    this.state = this.stateNow();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly snapshot = (): EditState => this.state;

  get stored(): Setup {
    return this.queue.stored;
  }

  /** A copy of what is on screen, to change. */
  open(): WorkingSetup {
    return new WorkingSetup(withAllUnsaved(this.stored, this.queue.unsaved));
  }

  /** Stores all that can be read in one save. `seen` is what was on screen when typing began. */
  enter(spec: TableSpec, entries: Entry[], seen?: WorkingSetup, isRetry = false): Fault[] {
    const now = this.open();
    // Starting from the old value makes the server refuse, and say who changed it.
    const isOvertaken =
      seen && entries.some((at) => textAt(spec, seen, at) !== textAt(spec, now, at));
    const setup = isOvertaken ? new WorkingSetup(seen.opened) : now;
    const newRows = new Set(
      entries.flatMap(({ rowId }) => (setup.get(spec.list, rowId) ? [] : rowId)),
    );
    const held = [...this.faults.values()].filter(({ rowId }) => newRows.has(rowId));
    const all = new Map([...held, ...entries].map((entry) => [cellKey(entry), entry]));
    const { written, faults } = writeEntries(spec, setup, [...all.values()]);
    for (const key of all.keys()) this.faults.delete(key);
    this.mark(faults);
    if ([...written, ...faults].some(({ rowId }) => rowId === this.blankId))
      this.blankId = randomId();
    const change = setup.change();
    if (change)
      void this.start({ change, at: written.at(0) }, (error) => {
        const clashes = clashesOfError(error);
        if (clashes)
          this.settleClashes(spec, written, new WorkingSetup(setup.opened), clashes, isRetry);
        else if (!(error instanceof Declined))
          this.mark(
            written.map((entry) => ({ ...entry, kind: 'refused', reason: sentenceOfError(error) })),
          );
      });
    const remark = change && spec.remarkOn?.(change);
    if (remark) this.notice = { tone: 'neutral', sentences: [remark] };
    this.publish();
    return faults;
  }

  /** Saves whatever `work` does, as one step to undo. */
  async apply(work: (setup: WorkingSetup) => void): Promise<Save | undefined> {
    const setup = this.open();
    try {
      work(setup);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.tell('bad', error.sentence);
      return undefined;
    }
    const change = setup.change();
    if (!change) return undefined;
    const step: Step = { change };
    const saved = this.start(step, (error) => this.report(error));
    this.publish();
    await saved;
    return step;
  }

  /** For a change that a dialog has saved by itself. */
  remember(change: RowChange): void {
    this.history.done.push({ change });
    this.history.undone.length = 0;
    this.publish();
  }

  /** Answers with the cell to look at. */
  reverse(what: 'undo' | 'redo'): Cell | undefined {
    const { done, undone } = this.history;
    const [from, to] = what === 'undo' ? [done, undone] : [undone, done];
    const reverses = from.pop();
    if (!reverses) return undefined;
    const { before, after } = reverses.change;
    const step: Step = { change: { before: after, after: before }, reverses, at: reverses.at };
    to.push(step);
    this.notice = undefined;
    const sent = this.queue.add(step, (error) => {
      this.forget(step);
      if (!reverses.hasFailed && isWorthRetrying(error)) from.push(reverses);
      this.report(error);
    });
    void sent.then(() => step.notes?.length && this.tell('neutral', ...step.notes));
    this.publish();
    return step.at;
  }

  discard(isDiscarded: (fault: Fault) => boolean): void {
    for (const [key, fault] of this.faults) if (isDiscarded(fault)) this.faults.delete(key);
    this.publish();
  }

  tell(tone: 'bad' | 'neutral', ...sentences: Sentence[]): void {
    this.notice = sentences.length > 0 ? { tone, sentences } : undefined;
    this.publish();
  }

  private start(step: Step, onFailure: (error: unknown) => void): Promise<void> {
    this.history.done.push(step);
    this.history.undone.length = 0;
    this.notice = undefined;
    return this.queue.add(step, (error) => {
      this.forget(step);
      onFailure(error);
    });
  }

  private forget(step: Step): void {
    for (const steps of Object.values(this.history))
      if (steps.includes(step)) steps.splice(steps.indexOf(step), 1);
  }

  private report(error: unknown): void {
    if (error instanceof Declined) return;
    this.tell(
      'bad',
      clashesOfError(error) ? { key: 'clashes.changedMeanwhile' } : sentenceOfError(error),
    );
  }

  private mark(faults: Fault[]): void {
    for (const fault of faults) this.faults.set(cellKey(fault), fault);
  }

  /** The cells that someone else changed wait for a choice. The rest are entered again, on top of theirs. */
  private settleClashes(
    spec: TableSpec,
    entries: Entry[],
    seen: WorkingSetup,
    clashes: AuthoredClash[],
    isRetry: boolean,
  ): void {
    const stored = new WorkingSetup(this.stored);
    const faultOf = (entry: Entry): Fault[] => {
      const theirs = textAt(spec, stored, entry);
      if (theirs === textAt(spec, seen, entry) || theirs === entry.text) return [];
      if (theirs === undefined)
        return [{ ...entry, kind: 'refused', reason: { key: 'clashes.gone' } }];
      const ids = [entry.rowId, ...seen.lessonsOf(entry.rowId).map(({ id }) => id)];
      const by = clashes.find(({ path }) => path.some((step) => ids.includes(step)))?.by;
      const values = {
        by: by ?? { key: 'table.someoneElse' },
        theirs: theirs || { key: 'clashes.empty' },
      };
      return [{ ...entry, kind: 'clash', reason: { key: 'table.faults.clash', values } }];
    };
    const faults = entries.flatMap(faultOf);
    this.mark(faults);
    const rest = entries.filter((entry) => !this.faults.has(cellKey(entry)));
    const reason = { key: 'clashes.changedMeanwhile' };
    if (isRetry && faults.length === 0)
      this.mark(rest.map((entry) => ({ ...entry, kind: 'refused', reason })));
    else this.enter(spec, rest, undefined, true);
  }

  private stateNow(): EditState {
    return {
      unsaved: this.queue.unsaved,
      question: this.queue.question,
      faults: new Map(this.faults),
      blankId: this.blankId,
      canUndo: this.history.done.length > 0,
      canRedo: this.history.undone.length > 0,
      notice: this.notice,
    };
  }

  private publish(): void {
    this.state = this.stateNow();
    for (const listener of this.listeners) listener();
  }
}

/** So that what was typed, and the way back, outlive a visit to another page. */
const tables = new Map<string, TableEdits>();

export function editsOf(termId: string, list: TableSpec['list']): TableEdits {
  const key = `${termId} ${list}`;
  const edits = tables.get(key) ?? new TableEdits(termId);
  tables.set(key, edits);
  return edits;
}
