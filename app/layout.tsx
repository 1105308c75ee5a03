import './styles.css';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { Providers } from '@/components/app/providers';
import { localeOfBrowser } from '@/domain/locale';
import { MESSAGES } from '@/messages';

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const request = await headers();
  const locale = localeOfBrowser(request.get('cookie'), request.get('accept-language'));
  return (
    <html lang={locale}>
      <head>
        <title>Horarium</title>
      </head>
      <body>
        <Providers locale={locale} messages={MESSAGES[locale]}>
          {children}
        </Providers>
      </body>
    </html>
  );
}
