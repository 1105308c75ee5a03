import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { Notice } from '@/components/ui/notice';
import { describeStrays, describeTimes, describeWish } from '@/domain/requests/words';

export type ListedRequest = Outputs['requests']['list'][number];

/** Where a request stands: what is asked, and the times that matter now. */
export function RequestSummary({ request }: { request: ListedRequest }): ReactNode {
  const t = useTranslations('requests');
  const say = useSay();
  const { date } = useFormats();
  const { side, other, term, state, wish, offeredTimes, granted } = request;
  const published = granted?.publishedTimes ?? [];
  const dates = term.startsOn && term.endsOn && `${date(term.startsOn)} – ${date(term.endsOn)}`;
  const warnings = [
    ...(granted?.lost ? [t(`lost.${granted.lost}`, { side, department: other.name })] : []),
    ...(granted ? describeStrays(published, granted.times).map(say) : []),
  ];
  return (
    <div className="flex flex-col gap-1">
      <p className="text-xs text-muted">
        {[t('between', { side, department: other.name }), term.name, dates]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <p>{say(describeWish(wish))}</p>
      {state !== 'accepted' && <p>{say(describeTimes('wanted', wish.times))}</p>}
      {granted && <p>{say(describeTimes('agreed', granted.times))}</p>}
      {offeredTimes && <p className="font-medium">{say(describeTimes('offered', offeredTimes))}</p>}
      {published.length > 0 && (
        <p className="font-medium">{say(describeTimes('published', published))}</p>
      )}
      {granted && !granted.lost && published.length === 0 && (
        <p className="text-muted">{t('notPublished', { side, department: other.name })}</p>
      )}
      {warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
    </div>
  );
}
