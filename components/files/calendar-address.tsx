import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { CopyField } from '@/components/ui/copy-field';

export function CalendarAddress({ path, hint }: { path: string; hint: string }): ReactNode {
  const t = useTranslations('calendar');
  const address = location.origin + path;
  return (
    <>
      <CopyField label={t('address')} text={address} />
      <p className="text-muted">
        {hint}{' '}
        <a className="link" href={address.replace(/^https?/, 'webcal')}>
          {t('open')}
        </a>
      </p>
    </>
  );
}
