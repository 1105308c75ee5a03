import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Plan, WhyNotPlan } from '@/domain/editing';
import type { Score } from '@/domain/score';
import { PlanCard } from './plan-card';

interface Props {
  answer: WhyNotPlan;
  score: Score;
  onApply: (plan: Plan) => void;
  onPreview?: (plan: Plan | undefined) => void;
}

function verdictOn({ isGranted, isFewest }: WhyNotPlan): 'fewest' | 'found' | 'notFound' {
  return isFewest ? 'fewest' : isGranted ? 'found' : 'notFound';
}

/** Whether a wish can be granted, and the changes that it takes. */
export function WishAnswer({ answer, score, onApply, onPreview }: Props): ReactNode {
  const t = useTranslations('editor');
  const say = useSay();
  return (
    <>
      <Notice tone={answer.isGranted ? 'accent' : 'warn'}>
        {answer.obstacle
          ? t('ruledOut', { reason: say(answer.obstacle) })
          : t(`wishes.${verdictOn(answer)}`)}
        <SentenceList sentences={answer.requirements.map(({ sentence }) => sentence)} />
      </Notice>
      {[answer, answer.cheaper].map(
        (plan, position) =>
          plan && (
            <Fragment key={position}>
              {position > 0 && <p className="text-xs text-muted">{t('wishes.cheaper')}</p>}
              <PlanCard {...{ plan, score, onPreview }} onApply={() => onApply(plan)} />
            </Fragment>
          ),
      )}
    </>
  );
}
