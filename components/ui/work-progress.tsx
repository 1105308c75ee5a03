import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Label, ProgressBar } from 'react-aria-components';
import { api } from '@/components/app/api';
import { Button } from './button';

const POLL_MS = 700;

/** `next` gives the signal for a request, and stops the one before. Leaving the page stops it too. */
export function useStopper(): { next: () => AbortSignal; stop: () => void } {
  const current = useRef<AbortController>(null);
  useEffect(() => (): void => current.current?.abort(), []);
  const stop = (): void => current.current?.abort();
  const next = (): AbortSignal => {
    stop();
    current.current = new AbortController();
    return current.current.signal;
  };
  return { next, stop };
}

/** Render it while a request for long work is under way. Work that ends at once never shows it. */
export function WorkProgress({ onStop }: { onStop?: () => void }): ReactNode {
  const t = useTranslations('work');
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(true), POLL_MS);
    return (): void => clearTimeout(timer);
  }, []);
  const { data } = useQuery(
    api.files.progress.queryOptions(undefined, {
      enabled: isLong,
      refetchInterval: POLL_MS,
      gcTime: 0,
    }),
  );
  if (!isLong) return null;
  const share = data?.share ?? null;
  return (
    <div className="flex items-end gap-3">
      <ProgressBar
        value={share ?? 0}
        maxValue={1}
        isIndeterminate={share === null}
        className="flex min-w-0 flex-1 flex-col gap-1.5 pb-1"
      >
        {({ percentage = 100, valueText }) => (
          <>
            <div className="flex justify-between gap-2 text-muted">
              <Label>{t(data?.isWaiting ? 'waiting' : 'working')}</Label>
              <span className="tabular-nums">{valueText}</span>
            </div>
            <div className="h-1.5 overflow-hidden rounded-full bg-line">
              <div
                className={`h-full bg-accent ${share === null ? 'opacity-40 motion-safe:animate-pulse' : ''}`}
                style={{ width: `${percentage}%` }}
              />
            </div>
          </>
        )}
      </ProgressBar>
      {onStop && <Button onPress={onStop}>{t('stop')}</Button>}
    </div>
  );
}
