'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button, ButtonLink } from '@/components/ui/button';
import { Doorway } from './doorway';
import { OutageNotice } from './outage-notice';

export function NotFound(): ReactNode {
  const t = useTranslations('app');
  return (
    <Doorway title={t('notFound')} lead={t('notFoundLead')}>
      <ButtonLink href="/">{t('goHome')}</ButtonLink>
    </Doorway>
  );
}

export function Crashed(): ReactNode {
  const t = useTranslations('app');
  return (
    <Doorway title={t('crashed')} lead={t('crashedLead')}>
      <OutageNotice />
      <Button onPress={() => location.reload()}>{t('reload')}</Button>
    </Doorway>
  );
}
