import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { client } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useBoardWords } from '@/components/timetable/use-board-words';
import { SelectField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { LessonOptions } from '@/domain/editing';
import type { Sheets } from '@/domain/sheet';
import type { Placement } from '@/domain/timetable';
import type { LessonView } from '@/domain/timetable-view';
import { slotKey } from '@/domain/week';
import type { Draft, Edits } from './use-edits';
import { WishAnswer } from './wish-answer';

interface Props {
  draft: Draft;
  sheets: Sheets;
  edits: Edits;
  lesson: LessonView;
  placement: Placement;
  options: LessonOptions;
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
        <WishAnswer
          answer={advice.answer}
          score={draft.report.score}
          onApply={({ placements }) => edits.apply({ placements, baseRevision: advice.revision })}
        />
      )}
    </div>
  );
}
