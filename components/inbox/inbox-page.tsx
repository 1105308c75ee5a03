'use client';

import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { Inbox } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { Frame } from '@/components/app/frame';
import { useFormats, useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { Badge } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { Rows } from '@/components/ui/rows';
import { SentenceList } from '@/components/ui/sentence-list';
import { MailSwitch } from './mail-switch';

type Message = Outputs['inbox']['list']['messages'][number];

function MessageRow({ message }: { message: Message }): ReactNode {
  const t = useTranslations('inbox');
  const say = useSay();
  const { moment } = useFormats();
  const { subject, details, path, department, createdAt, readAt } = message;
  // Showing it is what makes it read, so it stays marked for this visit.
  const [isNew] = useState(readAt === null);
  return (
    <li className="flex flex-col gap-1 px-4 py-3 wrap-anywhere">
      <div className="flex items-start justify-between gap-3">
        <h2 className={isNew ? 'font-semibold' : 'font-medium'}>
          <Link href={path} className="link">
            {say(subject)}
          </Link>
        </h2>
        {isNew && <Badge tone="accent">{t('new')}</Badge>}
      </div>
      <p className="text-xs text-muted">
        {department} · <time dateTime={createdAt.toISOString()}>{moment(createdAt)}</time>
      </p>
      {details.length > 0 && (
        <div className="whitespace-pre-line">
          <SentenceList sentences={details} size={12} />
        </div>
      )}
    </li>
  );
}

/** Not in a tab that is in the background, where nobody has seen them. */
function useMarkRead(messages: Message[]): void {
  const { mutate } = useMutation(api.inbox.markRead.mutationOptions());
  const unread = messages.flatMap(({ id, readAt }) => (readAt ? [] : id)).join();
  useEffect(() => {
    if (!unread) return;
    const mark = (): void => {
      if (!document.hidden) mutate({ ids: unread.split(',').map(Number) });
    };
    mark();
    document.addEventListener('visibilitychange', mark);
    return (): void => document.removeEventListener('visibilitychange', mark);
  }, [unread, mutate]);
}

export function InboxPage(): ReactNode {
  const t = useTranslations('inbox');
  const query = useInfiniteQuery(
    api.inbox.list.infiniteQueryOptions({}, { getNextPageParam: ({ next }) => next, gcTime: 0 }),
  );
  const messages = query.data?.pages.flatMap((page) => page.messages) ?? [];
  useMarkRead(messages);
  return (
    <Frame>
      <div className="flex max-w-3xl flex-col gap-4">
        <PageHeader title={t('title')} />
        <MailSwitch />
        <Loaded query={query}>
          {() =>
            messages.length === 0 ? (
              <EmptyState icon={Inbox} title={t('empty')} lead={t('emptyLead')} />
            ) : (
              <Rows>
                {messages.map((message) => (
                  <MessageRow key={message.id} message={message} />
                ))}
              </Rows>
            )
          }
        </Loaded>
        {query.hasNextPage && (
          <Button
            look="quiet"
            isPending={query.isFetchingNextPage}
            onPress={() => void query.fetchNextPage()}
          >
            {t('older')}
          </Button>
        )}
      </div>
    </Frame>
  );
}
