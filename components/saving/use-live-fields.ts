import { useEffect, useState } from 'react';
import { queryClient } from '@/components/app/api';
import type { Bind } from '@/components/ui/form';
import { areSame } from '@/domain/merge';

interface Typed<Values> {
  base: Values;
  values: Values;
}

export interface LiveFields<Values> extends Typed<Values> {
  bind: Bind<Values>;
  isChanged: boolean;
  /** Call it once these values are stored. */
  markSaved: (sent: Values) => Promise<void>;
}

/** So that what was typed outlives a visit to another page. */
const unsaved = new Map<string, unknown>();

/** For a form that stays open: it follows what is stored until someone types in it, and again once saved. */
export function useLiveFields<Values extends object>(
  key: string,
  stored: Values,
): LiveFields<Values> {
  const [typed, setTyped] = useState(unsaved.get(key) as Typed<Values> | undefined);
  useEffect(() => void unsaved.set(key, typed), [key, typed]);
  const untouched = { base: stored, values: stored };
  const { base, values } = typed ?? untouched;
  const unlessSame = (next: Typed<Values>): Typed<Values> | undefined =>
    areSame(next.base, next.values) ? undefined : next;
  return {
    base,
    values,
    isChanged: typed !== undefined,
    bind: (field) => ({
      value: values[field],
      onChange: (value) =>
        setTyped((now = untouched) =>
          unlessSame({ base: now.base, values: { ...now.values, [field]: value } }),
        ),
    }),
    markSaved: async (sent) => {
      // Until the refetch that follows every change is in, what is stored here is the old values.
      await queryClient.invalidateQueries({}, { cancelRefetch: false });
      unsaved.delete(key);
      setTyped((now) => now && unlessSame({ base: sent, values: now.values }));
    },
  };
}
