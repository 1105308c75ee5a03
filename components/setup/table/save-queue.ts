import { isTRPCClientError } from '@trpc/client';
import { api, client, queryClient } from '@/components/app/api';
import { merge } from '@/domain/merge';
import { byId } from '@/domain/names';
import type { Sentence } from '@/domain/sentence';
import { ROW_LISTS, type RowChange, rowsIn, withChange } from '@/domain/setup-rows';
import type { Setup } from '@/server/services/setup/get-setup';

export interface Save {
  change: RowChange;
  /** The save that this one takes back. */
  reverses?: Save;
  /** Known once it is stored, if it deleted something. */
  deletionId?: string;
  /** How what it brought back differs from what was deleted. */
  notes?: Sentence[];
  hasFailed?: boolean;
}

/** Shows a change on top of whatever others have saved since it was made. */
export function withUnsaved(setup: Setup, { before, after }: RowChange): Setup {
  const lists = ROW_LISTS.filter((list) => list in after).map((list) => {
    const [was, now] = [byId(rowsIn(before, list)), byId(rowsIn(setup, list))];
    const rows = rowsIn(after, list).map((row) =>
      was.has(row.id) && now.has(row.id)
        ? merge(was.get(row.id), row, now.get(row.id), () => 'mine')
        : row,
    );
    return [list, rows] as const;
  });
  return withChange(setup, { before, after: Object.fromEntries(lists) });
}

/** The user chose not to go ahead, once told what else would go. */
export class Declined extends Error {}

/** Sends a table's changes one after another, so that typing never waits for the server. */
export class SaveQueue {
  unsaved: Save[] = [];
  question?: { dependents: Sentence[]; answer: (goesAhead: boolean) => void };
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly termId: string,
    private readonly onChange: () => void,
  ) {}

  private get query(): ReturnType<typeof api.setup.get.queryKey> {
    return api.setup.get.queryKey({ termId: this.termId });
  }

  /** As the server last gave it, with the changes that it has taken since. */
  get stored(): Setup {
    const setup = queryClient.getQueryData(this.query);
    if (!setup) throw new Error('a table needs a WithSetup above it');
    return setup;
  }

  /** `onFailure` is called with the latest set-up in hand, before the next change is sent. */
  add(save: Save, onFailure: (error: unknown) => void): Promise<void> {
    this.unsaved = [...this.unsaved, save];
    const settle = (): void => void (this.unsaved = this.unsaved.filter((other) => other !== save));
    const done = this.last.then(async () => {
      try {
        await this.send(save);
        // An answer already on its way is older than this change, and would hide it for a moment.
        await queryClient.cancelQueries({ queryKey: this.query });
        queryClient.setQueryData(this.query, (setup) => setup && withUnsaved(setup, save.change));
        settle();
      } catch (error) {
        if (isTRPCClientError(error) && error.data)
          await queryClient.refetchQueries({ queryKey: this.query, type: 'active' });
        save.hasFailed = true;
        settle();
        onFailure(error);
      }
      this.onChange();
      if (this.unsaved.length === 0) void queryClient.invalidateQueries();
    });
    this.last = done.catch(reportError);
    return done;
  }

  private async send(save: Save): Promise<void> {
    const { change, reverses } = save;
    if (reverses?.hasFailed) throw new Declined();
    // Only the server knows all that a deletion took with it.
    if (reverses?.deletionId) {
      save.notes = (await client.terms.restore.mutate({ deletionId: reverses.deletionId })).notes;
      return;
    }
    const input = { termId: this.termId, rows: change.after, base: { rows: change.before } };
    let result = await client.setup.saveRows.mutate(input);
    if (result.dependents.length > 0) {
      if (!(await this.ask(result.dependents))) throw new Declined();
      result = await client.setup.saveRows.mutate({ ...input, confirmed: true });
    }
    save.deletionId = result.deletionId;
  }

  private ask(dependents: Sentence[]): Promise<boolean> {
    return new Promise((resolve) => {
      const answer = (goesAhead: boolean): void => {
        this.question = undefined;
        this.onChange();
        resolve(goesAhead);
      };
      this.question = { dependents, answer };
      this.onChange();
    });
  }
}
