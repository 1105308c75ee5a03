import { useMutation } from '@tanstack/react-query';
import { Undo2, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import { api } from '@/components/app/api';
import { Button } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { DAYS_KEPT } from '@/domain/deletions';
import { RestoredNotice } from './restored-notice';

/** After that, the page of recently deleted things is the way back. */
const SHOWN_MS = 20_000;

const listeners = new Set<(deletionId: string) => void>();

export function offerUndo({ deletionId }: { deletionId: string }): void {
  for (const listener of listeners) listener(deletionId);
}

/** Offers to bring back what was just deleted, whichever page that led to. */
export function UndoBar(): ReactNode {
  const t = useTranslations();
  const [deletionId, setDeletionId] = useState<string>();
  const restore = useMutation(api.terms.restore.mutationOptions());
  useEffect(() => {
    listeners.add(setDeletionId);
    return (): void => void listeners.delete(setDeletionId);
  }, []);
  const tried = restore.variables?.deletionId === deletionId ? restore : undefined;
  const needsReading = Boolean(tried && tried.data?.notes.length !== 0);
  useEffect(() => {
    if (!deletionId || needsReading) return;
    const timer = window.setTimeout(() => setDeletionId(undefined), SHOWN_MS);
    return (): void => window.clearTimeout(timer);
  }, [deletionId, needsReading]);
  if (!deletionId) return null;
  return (
    <aside
      aria-label={t('deleted.title')}
      className="card fixed bottom-4 left-4 z-30 flex max-w-[min(36rem,100vw-2rem)] items-center gap-2 p-2 shadow-lg print:hidden"
    >
      <div className="flex min-w-0 flex-wrap items-center gap-2">
        {tried?.data ? (
          <RestoredNotice notes={tried.data.notes} />
        ) : (
          <>
            <p role="alert" className="px-2">
              {t('deleted.justNow', { days: DAYS_KEPT })}
            </p>
            <Button
              icon={Undo2}
              isPending={tried?.isPending}
              onPress={() => restore.mutate({ deletionId })}
            >
              {t('deleted.restore')}
            </Button>
            <ErrorNotice error={tried?.error} />
          </>
        )}
      </div>
      <Button
        look="quiet"
        icon={X}
        aria-label={t('deleted.dismiss')}
        onPress={() => setDeletionId(undefined)}
      />
    </aside>
  );
}
