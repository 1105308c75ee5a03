import { useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { api } from '@/components/app/api';
import { lessonIdsUnder, useObjectionMarks } from '@/components/consultation/use-objection-marks';
import type { Sheets } from '@/domain/sheet';
import type { PricedObjection } from '@/server/services/consultation/advise-on-objections';
import type { Draft } from './use-edits';

const NONE: PricedObjection[] = [];

export interface Objections {
  /** Those about the lesson in hand come first, and else the one that a link led to. */
  list: PricedObjection[];
  marks: Map<string, string>;
  /** Whether any is about the lesson in hand. */
  areOnHeld: boolean;
  openId: string | null;
  open: (id: string) => void;
}

export function useObjections(draft: Draft, sheets: Sheets, heldId: string | null): Objections {
  const { data = NONE } = useQuery(api.consultation.inDraft.queryOptions(draft.key));
  const linkedId = useSearchParams().get('objection');
  const [openId, open] = useState(linkedId);
  const onHeld = data.filter((one) => heldId && lessonIdsUnder(sheets, one).includes(heldId));
  return {
    list: [...new Set([...onHeld, ...data.filter(({ id }) => id === linkedId), ...data])],
    marks: useObjectionMarks(sheets, data),
    areOnHeld: onHeld.length > 0,
    openId,
    open,
  };
}
