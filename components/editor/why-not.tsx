import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useBoardWords } from '@/components/timetable/use-board-words';
import { SelectField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import type { LessonOptions, WhyNotPlan } from '@/domain/editing';
import type { Sheets } from '@/domain/sheet';
import type { Placement } from '@/domain/timetable';
import type { LessonView } from '@/domain/timetable-view';
import { slotKey } from '@/domain/week';
import { PlanCard } from './plan-card';
import type { Draft, Edits } from './use-edits';

interface Props {
  draft: Draft;
  sheets: Sheets;
  edits: Edits;
  lesson: LessonView;
  placement: Placement;
  options: LessonOptions;
}

function verdictOn({ isGranted, isFewest }: WhyNotPlan): 'fewest' | 'found' | 'notFound' {
  return isFewest ? 'fewest' : isGranted ? 'found' : 'notFound';
}

export function WhyNot({
  draft,
  sheets,
  edits,
  lesson,
  placement: { lessonId, professorId: current },
  options,
}: Props): ReactNode {
  const t = useTranslations('editor');
  const say = useSay();
  const words = useBoardWords(sheets);
  const wishes = [
    ...options.professors
      .filter(({ professorId }) => professorId !== current)
      .map(({ professorId }) => ({
        value: professorId,
        label: say({
          key: 'editor.wishProfessor',
          values: { name: sheets.professors.get(professorId)?.name ?? '' },
        }),
        wish: { lessonId, professorId },
      })),
    ...options.slots.map(({ slot }) => ({
      value: slotKey(slot),
      label: t('wishSlot', { when: words.whenOf({ ...lesson, start: slot }) }),
      wish: { lessonId, start: slot },
    })),
  ];
  const [chosen, choose] = useState<string>();
  const wish = wishes.find(({ value }) => value === chosen) ?? wishes.at(0);
  const asking = useMutation({
    mutationFn: (asked: (typeof wishes)[number]) =>
      client.drafts.whyNot.query({ ...draft.key, wish: asked.wish }),
    meta: { keepsCache: true },
  });
  if (!wish) return null;
  const advice = asking.variables?.value === wish.value ? asking.data : undefined;
  return (
    <div className="flex flex-col gap-3">
      <Form submit={t('findOut')} onSubmit={() => asking.mutate(wish)} state={asking}>
        <SelectField label={t('wish')} options={wishes} value={wish.value} onChange={choose} />
      </Form>
      {advice && (
        <>
          <Notice tone={advice.answer.isGranted ? 'accent' : 'warn'}>
            {advice.answer.obstacle
              ? t('ruledOut', { reason: say(advice.answer.obstacle) })
              : t(`wishes.${verdictOn(advice.answer)}`)}
            <SentenceList sentences={advice.answer.requirements.map(({ sentence }) => sentence)} />
          </Notice>
          {[advice.answer, advice.answer.cheaper].map(
            (plan, position) =>
              plan && (
                <Fragment key={position}>
                  {position > 0 && <p className="text-xs text-muted">{t('wishes.cheaper')}</p>}
                  <PlanCard
                    plan={plan}
                    score={draft.report.score}
                    onApply={() =>
                      edits.apply({ placements: plan.placements, baseRevision: advice.revision })
                    }
                  />
                </Fragment>
              ),
          )}
        </>
      )}
    </div>
  );
}
