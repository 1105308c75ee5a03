import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/app/words';
import { Notice } from '@/components/ui/notice';
import type { Review } from '@/server/services/versions/sent-back';

export function ReviewNotice({
  review: { userName, decision, comment, at, isOwn },
}: {
  review: Review;
}): ReactNode {
  const t = useTranslations('approval');
  const { moment } = useFormats();
  const approvesOwn = isOwn && decision === 'approved';
  return (
    <Notice tone={decision === 'approved' && !isOwn ? 'good' : 'warn'}>
      {t(`decided.${approvesOwn ? 'approvedOwn' : decision}`, { name: userName, when: moment(at) })}{' '}
      {comment && <q className="whitespace-pre-line">{comment}</q>}
    </Notice>
  );
}
