import { useMutation } from '@tanstack/react-query';
import { LogOut, Settings, UserRound } from 'lucide-react';
import { useRouter } from 'next/navigation';
import Link from 'next/link';
import { signOut } from 'next-auth/react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { InboxLink } from '@/components/inbox/inbox-link';
import { ActionMenu } from '@/components/ui/action-menu';
import { type Tab, TabLinks } from '@/components/ui/tab-links';
import { api } from './api';
import { LanguageSwitch } from './language-switch';
import { Logo } from './logo';
import { useActor } from './signed-in';

interface Props {
  crumbs?: { href: string; label: string }[];
  tabs?: Tab[];
  children: ReactNode;
}

async function leave(): Promise<void> {
  await signOut({ redirect: false });
  location.assign('/sign-in');
}

/** The header and the page area that every signed-in screen shares. */
export function Frame({ crumbs = [], tabs = [], children }: Props): ReactNode {
  const t = useTranslations('app');
  const actor = useActor();
  const router = useRouter();
  // Mail comes in the language that its reader last chose.
  const mailChoices = useMutation(api.inbox.setMailChoices.mutationOptions());
  return (
    <>
      <header className="border-b bg-surface print:hidden">
        <a href="#page" className="link sr-only focus:not-sr-only">
          {t('skip')}
        </a>
        <div className="mx-auto flex h-13 max-w-400 items-center gap-1 px-4 sm:px-6">
          <nav
            aria-label={t('whereYouAre')}
            className="flex min-w-0 flex-1 items-center gap-2 font-medium"
          >
            <Link href="/" className="flex shrink-0 items-center gap-2 font-semibold">
              <Logo />
              <span className={crumbs.length > 0 ? 'max-md:sr-only' : ''}>Horarium</span>
            </Link>
            {crumbs.map(({ href, label }, position) => (
              <Link
                key={href}
                href={href}
                className={`truncate py-1 before:mr-2 before:text-edge before:content-['/'_/_''] hover:text-accent ${position < crumbs.length - 1 ? 'min-w-10 shrink-[100]' : ''}`}
              >
                {label}
              </Link>
            ))}
          </nav>
          <InboxLink />
          <LanguageSwitch onChange={(locale) => mailChoices.mutate({ locale })} />
          <ActionMenu
            label={actor.name}
            icon={UserRound}
            showsLabel
            actions={[
              { label: t('account'), icon: Settings, run: () => router.push('/account') },
              { label: t('signOut'), icon: LogOut, run: () => void leave() },
            ]}
          />
        </div>
        {tabs.length > 1 && (
          <TabLinks label={t('sections')} tabs={tabs} className="mx-auto max-w-400 px-2 sm:px-4" />
        )}
      </header>
      <main id="page" className="mx-auto flex max-w-400 flex-col gap-5 px-4 py-6 sm:px-6 print:p-0">
        {children}
      </main>
    </>
  );
}
