'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useParams, useSearchParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { LanguageSwitch } from '@/components/app/language-switch';
import { Logo } from '@/components/app/logo';
import { Loaded } from '@/components/ui/page';
import { focusSchema } from '@/domain/handout';
import { PublicTools } from './public-tools';
import { PublishedView } from './published-view';

export function PublicPage(): ReactNode {
  const { termId } = useParams<{ termId: string }>();
  const address = useSearchParams();
  const [number, setNumber] = useState<number>();
  const query = useQuery(
    api.versions.public.queryOptions({ termId, number }, { placeholderData: keepPreviousData }),
  );
  return (
    <main className="mx-auto flex max-w-400 flex-col gap-5 p-4 sm:p-6">
      <div className="flex items-center justify-between gap-2">
        <span className="flex min-w-0 items-center gap-2 font-semibold">
          <Logo /> {query.data?.departmentName ?? 'Horarium'}
        </span>
        <LanguageSwitch />
      </div>
      <Loaded query={query}>
        {(published) => (
          <PublishedView
            title={published.termName}
            published={published}
            onNumber={setNumber}
            initialFocus={
              address.has('of')
                ? focusSchema.safeParse(Object.fromEntries(address)).data
                : undefined
            }
            tools={(focus) => <PublicTools {...{ termId, focus }} number={published.number} />}
          />
        )}
      </Loaded>
    </main>
  );
}
