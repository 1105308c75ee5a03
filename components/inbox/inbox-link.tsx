import { useQuery } from '@tanstack/react-query';
import { Inbox } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';

const MOST_COUNTED = 99;

export function InboxLink(): ReactNode {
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
