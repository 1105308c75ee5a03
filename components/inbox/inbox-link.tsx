import { useMutation, useQuery } from '@tanstack/react-query';
import { Inbox } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect } from 'react';
import { api } from '@/components/app/api';
import { MESSAGE_PARAMETER } from '@/domain/inbox';

const MOST_COUNTED = 99;

function useMarkFollowed(): void {
  const { mutate } = useMutation(
    api.inbox.markRead.mutationOptions({ meta: { keepsCache: true } }),
  );
  useEffect(() => {
    const id = Number(new URLSearchParams(location.search).get(MESSAGE_PARAMETER));
    if (Number.isSafeInteger(id) && id > 0) mutate({ ids: [id] });
  }, [mutate]);
}

export function InboxLink(): ReactNode {
  useMarkFollowed();
  const t = useTranslations('inbox');
  const { data: count = 0 } = useQuery(api.inbox.unread.queryOptions());
  return (
    <Link
      href="/inbox"
      aria-label={t('link', { count })}
      title={t('title')}
      className="inline-flex min-h-9 min-w-9 shrink-0 items-center justify-center gap-1 rounded-lg px-2 text-muted transition-colors hover:bg-sunken hover:text-ink"
    >
      <Inbox aria-hidden className="size-4" />
      {count > 0 && (
        <span className="min-w-5 rounded-full bg-accent px-1.5 text-center text-xs leading-5 font-semibold text-on-accent">
          {count > MOST_COUNTED ? `${MOST_COUNTED}+` : count}
        </span>
      )}
    </Link>
  );
}
