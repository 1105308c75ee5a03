import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { CopyField } from '@/components/ui/copy-field';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';

interface Props {
  title: string;
  deliveries: Outputs['people']['invite'];
  onClose: () => void;
}

/** Says which links went by mail, and hands over those that did not. */
export function Deliveries({ title, deliveries, onClose }: Props): ReactNode {
  const t = useTranslations('people');
  const { list } = useFormats();
  const mailed = deliveries.filter(({ path }) => path === null);
  return (
    <Dialog title={title} onClose={onClose}>
      {mailed.length > 0 && (
        <Notice tone="good">
          {t('mailed', { emails: list(mailed.map(({ email }) => email)) })}
        </Notice>
      )}
      {mailed.length < deliveries.length && <Notice>{t('notMailed')}</Notice>}
      {deliveries.map(
        ({ email, path }) =>
          path && <CopyField key={email} label={email} text={location.origin + path} />,
      )}
    </Dialog>
  );
}
