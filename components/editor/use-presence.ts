import { useEffect, useRef, useState } from 'react';
import { client } from '@/components/app/api';
import { presenceListeners } from '@/components/app/live';
import { randomId } from '@/components/app/random-id';
import type { Presence } from '@/domain/editing';
import type { DraftKey } from './use-edits';

const REPEAT_MS = 10_000;
const FORGET_MS = 25_000;

/** Tells other editors of this draft that we are here and what we hold, and returns the same of them. */
export function usePresence({ termId, draftId }: DraftKey, lessonId: string | null): Presence[] {
  const [others, setOthers] = useState<Presence[]>([]);
  const held = useRef(lessonId);
  const announce = useRef<() => void>(undefined);

  useEffect(() => {
    const tabId = randomId();
    const heard = new Map<string, Presence & { at: number }>();
    const send = (isLeaving = false): void =>
      void client.drafts.present
        .mutate({ termId, draftId, tabId, lessonId: held.current, isLeaving })
        .catch(() => undefined);
    const show = (): void =>
      setOthers(
        [...heard.values()].filter(
          ({ at, isLeaving }) => !isLeaving && Date.now() - at < FORGET_MS,
        ),
      );
    const listen = (presence: Presence): void => {
      if (presence.draftId !== draftId || presence.tabId === tabId) return;
      // A newcomer should not wait for the next round to see us.
      if (!heard.has(presence.tabId)) send();
      heard.set(presence.tabId, { ...presence, at: Date.now() });
      show();
    };
    const repeating = setInterval(() => {
      send();
      show();
    }, REPEAT_MS);
    announce.current = send;
    presenceListeners.add(listen);
    return (): void => {
      clearInterval(repeating);
      presenceListeners.delete(listen);
      send(true);
    };
  }, [termId, draftId]);

  useEffect(() => {
    held.current = lessonId;
    announce.current?.();
  }, [lessonId]);

  return others;
}
