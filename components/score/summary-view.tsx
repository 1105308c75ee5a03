import { ChevronDown, ChevronUp, CircleCheck, type LucideIcon, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { type Headline, headlinesOf, type Summary } from '@/domain/summary';

const LOOKS: Record<Headline['tone'], { classes: string; icon?: LucideIcon }> = {
  neutral: { classes: '' },
  good: { classes: 'text-good', icon: CircleCheck },
  warn: { classes: 'text-warn', icon: TriangleAlert },
  bad: { classes: 'text-bad', icon: TriangleAlert },
};

/** What a timetable means for people. A brief one, where room is short, holds its details back until asked. */
export function SummaryView({
  summary,
  isBrief = false,
}: {
  summary: Summary;
  isBrief?: boolean;
}): ReactNode {
  const t = useTranslations('summary');
  const say = useSay();
  const [hasDetails, setDetails] = useState(!isBrief);
  return (
    <section
      aria-label={t('title')}
      className={`card flex items-start gap-2 px-4 print:hidden ${isBrief ? 'py-2' : 'py-3'}`}
    >
      <dl className="grid min-w-0 flex-1 grid-cols-2 gap-x-6 gap-y-3 sm:grid-cols-3 xl:flex">
        {headlinesOf(summary).map(({ topic, figure, detail, tone }) => {
          const { classes, icon: Icon } = LOOKS[tone];
          return (
            <div key={topic} className="min-w-0 xl:flex-1 xl:basis-0 xl:min-w-fit">
              <dt className="text-xs text-muted">{t(`topics.${topic}`)}</dt>
              <dd>
                <p
                  className={`flex items-center gap-1.5 font-semibold tabular-nums xl:max-w-56 ${isBrief ? '' : 'text-base'} ${classes}`}
                >
                  {Icon && <Icon aria-hidden className="size-4 shrink-0" />}
                  <span className="min-w-0">{say(figure)}</span>
                </p>
                {hasDetails && (
                  <p className="mt-0.5 line-clamp-4 text-xs text-muted xl:w-0 xl:min-w-full">
                    {say(detail)}
                  </p>
                )}
              </dd>
            </div>
          );
        })}
      </dl>
      {isBrief && (
        <Button
          look="quiet"
          icon={hasDetails ? ChevronUp : ChevronDown}
          aria-label={t('more')}
          aria-expanded={hasDetails}
          onPress={() => setDetails(!hasDetails)}
        />
      )}
    </section>
  );
}
