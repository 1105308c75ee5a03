import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/app/words';
import { Notice } from '@/components/ui/notice';
import type { Review } from '@/server/services/versions/sent-back';

export function ReviewNotice({
  review: { userName, decision, comment, at },
}: {
  review: Review;
}): ReactNode {
  const t = useTranslations('approval');
  const { moment } = useFormats();
  return (
    <Notice tone={decision === 'approved' ? 'good' : 'warn'}>
      {t(`decided.${decision}`, { name: userName, when: moment(at) })}{' '}
      {comment && <q className="whitespace-pre-line">{comment}</q>}
    </Notice>
  );
}
