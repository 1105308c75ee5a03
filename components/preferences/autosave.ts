import { api, client, isWorthRetrying, type Outputs, queryClient } from '@/components/app/api';
import { type AnswerChanges, type AnswerFields, answerFields } from '@/domain/answer-fields';
import type { Choice } from '@/domain/saving';
import { slotKey } from '@/domain/week';

export type AnswerForm = Outputs['answers']['form'];

export interface Changes extends AnswerChanges {
  /** What the form showed for these before they were made. */
  base?: AnswerFields;
}

export interface Unsaved {
  changes: Changes[];
  error: unknown;
}

const PAUSE_MS = 400;
const RETRY_MS = 3000;

export function applyChanges(form: AnswerForm, changes: Changes[]): AnswerForm {
  const {
    preferences,
    marks,
    note = form.note,
  } = merged([{ preferences: form.preferences, marks: form.availability }, ...changes]);
  return {
    ...form,
    note,
    preferences,
    availability: marks.flatMap(({ mark, ...slot }) => (mark ? { ...slot, mark } : [])),
  };
}

/** Of several changes to one answer, the first knows what it was. */
function firstBase(changes: Changes[]): AnswerFields | undefined {
  const bases = changes.flatMap(({ base }) => base ?? []);
  if (bases.length === 0) return undefined;
  return bases.reduce((first, later) => ({
    ...later,
    ...first,
    preferences: { ...later.preferences, ...first.preferences },
    marks: { ...later.marks, ...first.marks },
  }));
}

function merged(changes: Changes[]): Changes & Required<Pick<Changes, 'preferences' | 'marks'>> {
  return {
    base: firstBase(changes),
    preferences: [
      ...new Map(
        changes
          .flatMap(({ preferences = [] }) => preferences)
          .map((answer) => [answer.subjectId, answer]),
      ).values(),
    ],
    marks: [
      ...new Map(
        changes.flatMap(({ marks = [] }) => marks).map((slot) => [slotKey(slot), slot]),
      ).values(),
    ],
    note: changes.findLast(({ note }) => note !== undefined)?.note,
  };
}

/**
 * Sends a form's changes as they are made, in order, until the server has them. What is still
 * unsent waits in the tab's storage, so a reload or a dead connection loses nothing.
 */
export class Autosave {
  private unsaved: Unsaved;
  private readonly storageKey: string;
  private readonly listeners = new Set<() => void>();
  private timer?: number;
  private choices: Choice[] = [];
  private sending = Promise.resolve();

  constructor(
    private readonly sheet: { termId: string; professorId: string },
    userId: string,
  ) {
    this.storageKey = `horarium.unsaved.${userId}.${sheet.termId}.${sheet.professorId}`;
    this.unsaved = {
      changes: JSON.parse(sessionStorage.getItem(this.storageKey) ?? '[]') as Changes[],
      error: null,
    };
  }

  readonly snapshot = (): Unsaved => this.unsaved;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    this.sendAfter(0);
    return () => this.listeners.delete(listener);
  };

  readonly change = (shown: AnswerForm, changes: AnswerChanges): void => {
    const base = answerFields({ ...shown, marks: shown.availability }, changes);
    this.choices = this.choices.filter(({ keep }) => keep === 'mine');
    this.update({ ...this.unsaved, changes: [...this.unsaved.changes, { ...changes, base }] });
    this.sendAfter(PAUSE_MS);
  };

  /** Sends again what someone else had changed too, saying whose answers stand. */
  readonly settle = (choices: Choice[]): void => {
    this.choices = choices;
    this.sendAfter(0);
  };

  /** Resolves once everything is saved; rejects if it cannot be. */
  flush(): Promise<void> {
    this.sending = this.sending.catch(() => undefined).then(() => this.send());
    return this.sending;
  }

  private sendAfter(milliseconds: number): void {
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.flush().catch(() => undefined), milliseconds);
  }

  private async send(): Promise<void> {
    const { changes } = this.unsaved;
    if (changes.length === 0) return;
    const { choices } = this;
    const { base, ...answers } = merged(changes);
    try {
      await client.answers.save.mutate({
        ...this.sheet,
        ...answers,
        base: base && { ...base },
        choices,
      });
    } catch (error) {
      this.update({ ...this.unsaved, error });
      if (isWorthRetrying(error)) this.sendAfter(RETRY_MS);
      throw error;
    }
    this.choices = [];
    const queryKey = api.answers.form.queryKey(this.sheet);
    // A fetch that left before the save would bring the old answers back.
    const wasFetching = queryClient.isFetching({ queryKey }) > 0;
    await queryClient.cancelQueries({ queryKey });
    queryClient.setQueryData(queryKey, (form) => form && applyChanges(form, changes));
    if (wasFetching || choices.length > 0) void queryClient.invalidateQueries({ queryKey });
    // The cache tells the page on its next tick; until then the page must keep showing these itself.
    await new Promise((resolve) => setTimeout(resolve));
    this.update({ changes: this.unsaved.changes.slice(changes.length), error: null });
  }

  private update(unsaved: Unsaved): void {
    this.unsaved = unsaved;
    if (unsaved.changes.length === 0) sessionStorage.removeItem(this.storageKey);
    else sessionStorage.setItem(this.storageKey, JSON.stringify([merged(unsaved.changes)]));
    for (const listener of this.listeners) listener();
  }
}
