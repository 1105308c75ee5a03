'use client';

import { QueryClientProvider } from '@tanstack/react-query';
import { IntlProvider } from 'next-intl';
import type { ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import type { Locale } from '@/domain/locale';
import type { Messages } from '@/messages';
import { queryClient } from './api';

declare module 'next-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}

interface Props {
  locale: Locale;
  messages: Messages;
  children: ReactNode;
}

export function Providers({ locale, messages, children }: Props): ReactNode {
  return (
    <IntlProvider
      locale={locale}
      messages={messages}
      timeZone={Intl.DateTimeFormat().resolvedOptions().timeZone}
    >
      <I18nProvider locale={locale}>
        <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
      </I18nProvider>
    </IntlProvider>
  );
}
