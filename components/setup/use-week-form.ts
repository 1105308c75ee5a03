import { useEffect, useState } from 'react';
import { useTerm } from '@/components/terms/term-frame';
import { type Bind, useFields } from '@/components/ui/form';
import type { Problem } from '@/domain/problem';
import type { Week } from '@/domain/week';
import { useSetup } from './setup-frame';

type Values = Pick<Problem, 'name' | 'institution' | 'holidays'> &
  Week & { startsOn: string; endsOn: string };

interface WeekForm {
  values: Values;
  bind: Bind<Values>;
  isChanged: boolean;
  forget: () => void;
}

/** By term, so that what was typed outlives a visit to another page. */
const unsaved = new Map<string, Values>();

export function useWeekForm(): WeekForm {
  const { termId } = useTerm();
  const { name, institution, startsOn, endsOn, holidays, week } = useSetup();
  const stored = {
    name,
    institution,
    startsOn: startsOn ?? '',
    endsOn: endsOn ?? '',
    holidays,
    ...week,
  };
  const [values, bind] = useFields<Values>(unsaved.get(termId) ?? stored);
  const [opened] = useState(stored);
  const isChanged = values !== opened && JSON.stringify(values) !== JSON.stringify(stored);
  useEffect(() => {
    if (values !== opened) unsaved.set(termId, values);
  }, [termId, values, opened]);
  useEffect(() => {
    if (!isChanged) unsaved.delete(termId);
  }, [termId, values, isChanged]);
  return { values, bind, isChanged, forget: () => unsaved.delete(termId) };
}
