'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, use } from 'react';
import { UndoBar } from '@/components/deletions/undo-bar';
import type { Actor } from '@/domain/people';
import { api } from './api';
import { useLiveNews } from './live';

const ActorContext = createContext<Actor | null>(null);

export function useActor(): Actor {
  const actor = use(ActorContext);
  if (!actor) throw new Error('useActor needs a signed-in page');
  return actor;
}

export function SignedIn({ actor, children }: { actor: Actor; children: ReactNode }): ReactNode {
  const t = useTranslations('app');
  const isLive = useLiveNews();
  const { data } = useQuery(api.accounts.me.queryOptions(undefined, { refetchOnMount: false }));
  return (
    <ActorContext value={data ?? actor}>
      {children}
      <UndoBar />
      <div
        role="status"
        className="pointer-events-none fixed inset-x-0 bottom-4 z-50 flex justify-center px-4"
      >
        {!isLive && (
          <p className="rounded-full border border-warn bg-warn-soft px-4 py-2 font-medium text-warn shadow-lg">
            {t('reconnecting')}
          </p>
        )}
      </div>
    </ActorContext>
  );
}
