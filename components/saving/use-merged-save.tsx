import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { clashesOfError } from '@/components/app/api';
import type { FormProps } from '@/components/ui/form';
import { areSame, valueAt } from '@/domain/merge';
import type { AuthoredClash, Choice, Merging } from '@/domain/saving';
import { ClashChoices } from './clash-choices';
import type { ClashWording } from './clash-words';

interface Options<Input, Result> extends ClashWording {
  /** The form's fields, as the procedure takes them. */
  input: Input;
  /** What they started from. Unless it is given, the input with which the form was first shown. */
  base?: Input;
  send: (input: Input & Merging) => Promise<Result>;
  /** Whether the answer means that it is stored. */
  isFinal?: (result: Result) => boolean;
  /** The one given when the form was sent, so that it sees the values of that moment. */
  onSaved?: (result: Result) => unknown;
}

interface MergedSave<Result> {
  form: Pick<FormProps, 'onSubmit' | 'state' | 'notice'>;
  /** The answer to the input as it is now, if it has been sent. */
  answer?: Result;
  isSaved: boolean;
}

/** Saves a form without undoing what others saved meanwhile, and asks about each field that both changed. */
export function useMergedSave<Input extends object, Result>({
  input,
  base,
  send,
  isFinal = (): boolean => true,
  onSaved,
  ...wording
}: Options<Input, Result>): MergedSave<Result> {
  const [opened] = useState(input);
  const [clashes, setClashes] = useState<AuthoredClash[]>([]);
  const [chosen, setChosen] = useState({ choices: [] as Choice[], at: input });
  // Typing in a field again takes back the choice to give it up.
  const choices = chosen.choices.filter(
    ({ path, keep }) => keep === 'mine' || areSame(valueAt(chosen.at, path), valueAt(input, path)),
  );
  const saving = useMutation({
    mutationFn: ({ sent }: { sent: Input; done: typeof onSaved }) =>
      send({ ...sent, base: (base ?? opened) as Merging['base'], choices }),
    onError: (error) => setClashes((shown) => clashesOfError(error) ?? shown),
    onSuccess: async (result, { sent, done }) => {
      setClashes([]);
      if (!isFinal(result)) return;
      setChosen({ choices: [], at: sent });
      await done?.(result);
    },
  });
  const notice = (
    <ClashChoices
      {...wording}
      clashes={clashes.map((clash) => ({ ...clash, mine: valueAt(input, clash.path) }))}
      choices={choices}
      onChange={(changed) => setChosen({ choices: changed, at: input })}
    />
  );
  const error = clashesOfError(saving.error) ? null : saving.error;
  return {
    form: {
      onSubmit: () => saving.mutate({ sent: input, done: onSaved }),
      state: { isPending: saving.isPending, error },
      notice,
    },
    answer: areSame(saving.variables?.sent, input) ? saving.data : undefined,
    isSaved: saving.isSuccess && isFinal(saving.data),
  };
}
