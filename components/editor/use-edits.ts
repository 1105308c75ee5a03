import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { api, client, isWorthRetrying, type Outputs, queryClient } from '@/components/app/api';
import { randomId } from '@/components/app/random-id';
import type { Sentence } from '@/domain/sentence';
import type { Placement } from '@/domain/timetable';

export interface DraftKey {
  termId: string;
  draftId: string;
}

export type Draft = Outputs['drafts']['get'] & { key: DraftKey };

export interface Edit {
  placements: Placement[];
  /** The revision that the edit was worked out from. */
  baseRevision: number;
}

export interface Edits {
  apply: (edit: Edit) => void;
  reverse: (kind: 'undo' | 'redo', revision: number | null) => void;
  /** An edit that breaks essential rules, waiting for a yes. */
  question?: { breaches: Sentence[]; confirm: () => Promise<unknown>; cancel: () => void };
  isPending: boolean;
  error: unknown;
  clearError: () => void;
}

type Request = { requestId: string } & (
  (Edit & { confirmed: boolean }) | { kind: 'undo' | 'redo'; revision: number }
);

const MOST_RETRIES = 4;

/** Sends edits to the server. Each has an id, so one that is sent again after a lost answer applies once. */
export function useEdits({ key, undo, redo }: Draft, onApplied: () => void): Edits {
  const [asked, setAsked] = useState<Edit & { breaches: Sentence[] }>();
  const sending = useMutation({
    mutationFn: async (request: Request) => {
      if ('kind' in request) return client.drafts.reverse.mutate({ ...key, ...request });
      const { breaches } = await client.drafts.edit.mutate({ ...key, ...request });
      setAsked(
        breaches.length > 0
          ? { placements: request.placements, baseRevision: request.baseRevision, breaches }
          : undefined,
      );
      if (breaches.length === 0) onApplied();
    },
    retry: (failures, error) => failures < MOST_RETRIES && isWorthRetrying(error),
    meta: { keepsCache: true },
    onSettled: () => {
      const { lessonOptions, classOptions, groupOptions } = api.drafts;
      for (const advice of [lessonOptions, classOptions, groupOptions])
        void queryClient.invalidateQueries(advice.pathFilter());
      void queryClient.invalidateQueries(api.consultation.pathFilter());
      return queryClient.invalidateQueries(api.drafts.get.pathFilter());
    },
  });
  const send = (request: Request): void => {
    if (!sending.isPending) sending.mutate(request);
  };
  const reverse: Edits['reverse'] = (kind, revision) =>
    revision !== null && send({ requestId: randomId(), kind, revision });

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const letter = event.key.toLowerCase();
      const isTyping =
        event.target instanceof Element &&
        event.target.closest('textarea, input:not([type=radio], [type=checkbox]), [role=dialog]');
      if (!(event.ctrlKey || event.metaKey) || isTyping || (letter !== 'z' && letter !== 'y'))
        return;
      event.preventDefault();
      if (letter === 'z' && !event.shiftKey) reverse('undo', undo);
      else reverse('redo', redo);
    };
    addEventListener('keydown', onKey);
    return (): void => removeEventListener('keydown', onKey);
  });

  return {
    apply: (edit) => send({ ...edit, requestId: randomId(), confirmed: false }),
    reverse,
    question: asked && {
      breaches: asked.breaches,
      confirm: () =>
        sending.mutateAsync({
          placements: asked.placements,
          baseRevision: asked.baseRevision,
          requestId: randomId(),
          confirmed: true,
        }),
      cancel: () => setAsked(undefined),
    },
    isPending: sending.isPending,
    error: sending.error,
    clearError: sending.reset,
  };
}
