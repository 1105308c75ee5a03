'use client';

import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, use } from 'react';
import { api } from '@/components/app/api';
import { CountingNotice } from '@/components/diagnosis/counting-notice';
import { useTerm } from '@/components/terms/term-frame';
import { Loaded } from '@/components/ui/page';
import { TabLinks } from '@/components/ui/tab-links';
import type { Setup } from '@/server/services/setup/get-setup';
import { SETUP_PAGES } from './setup-pages';

export const COUNTING_ID = 'counting';

const SetupContext = createContext<Setup | null>(null);

export function useSetup(): Setup {
  const problem = use(SetupContext);
  if (!problem) throw new Error('useSetup needs a WithSetup above it');
  return problem;
}

export function WithSetup({ children }: { children: ReactNode }): ReactNode {
  const query = useQuery(api.setup.get.queryOptions({ termId: useTerm().termId }));
  return (
    <Loaded query={query}>
      {(problem) => <SetupContext value={problem}>{children}</SetupContext>}
    </Loaded>
  );
}

export function SetupFrame({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('setup');
  const path = `${useTerm().path}/setup`;
  const lists = (Object.keys(SETUP_PAGES) as (keyof typeof SETUP_PAGES)[]).map((list) => ({
    href: `${path}/${SETUP_PAGES[list]}`,
    label: t(`${list}.title`),
  }));
  return (
    <div className="group/setup flex max-w-5xl flex-col gap-4 has-[[role=grid]]:max-w-none">
      <TabLinks
        label={t('sections')}
        tabs={[
          { href: path, label: t('week.title') },
          ...lists,
          { href: `${path}/import`, label: t('import') },
        ]}
        className="-mt-3 border-b"
      />
      {/* It comes and goes as a table is filled in, and must not move the cells meanwhile. */}
      <div id={COUNTING_ID} className="empty:hidden group-has-[[role=grid]]/setup:order-last">
        <CountingNotice />
      </div>
      <WithSetup>{children}</WithSetup>
    </div>
  );
}
