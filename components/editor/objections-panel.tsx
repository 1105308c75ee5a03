import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { ObjectionText } from '@/components/consultation/objection-text';
import { ReplyButtons } from '@/components/consultation/reply-buttons';
import { Button } from '@/components/ui/button';
import { ErrorNotice } from '@/components/ui/notice';
import { Panel, Waiting } from '@/components/ui/page';
import type { Plan } from '@/domain/editing';
import type { PricedObjection } from '@/server/services/consultation/advise-on-objections';
import { ApplyObjectionDialog, type Meeting } from './apply-objection-dialog';
import { Price } from './price';
import type { Draft } from './use-edits';
import { WishAnswer } from './wish-answer';

interface Shared {
  draft: Draft;
  onPreview: (plan: Plan | undefined) => void;
}

function SmallestChange({
  draft,
  objection,
  onPreview,
  onMeet,
}: Shared & { objection: PricedObjection; onMeet: (meeting: Meeting) => void }): ReactNode {
  const t = useTranslations('consultation');
  const { data, error } = useQuery(
    api.consultation.plan.queryOptions({ ...draft.key, objectionId: objection.id }, { gcTime: 0 }),
  );
  if (error) return <ErrorNotice error={error} />;
  if (!data || data.revision < draft.revision) return <Waiting>{t('searching')}</Waiting>;
  return (
    <WishAnswer
      answer={data.answer}
      score={draft.report.score}
      onPreview={onPreview}
      onApply={({ placements, changes }) =>
        onMeet({ objection, placements, changes, baseRevision: data.revision })
      }
    />
  );
}

interface Props extends Shared {
  objections: PricedObjection[];
  /** The one whose smallest change is on show: each is a search of its own. */
  openId: string | null;
  onOpen: (id: string) => void;
}

export function ObjectionsPanel({
  draft,
  objections,
  openId,
  onOpen,
  onPreview,
}: Props): ReactNode {
  const t = useTranslations('consultation');
  const [meeting, setMeeting] = useState<Meeting>();
  const meet = (chosen?: Meeting): void => {
    onPreview(undefined);
    setMeeting(chosen);
  };
  const waysOf = (objection: PricedObjection): ReactNode => {
    if (objection.ask.kind === 'comment') return null;
    if (objection.isMet) {
      const asItIs = { objection, placements: [], changes: [], baseRevision: draft.revision };
      return <Button onPress={() => meet(asItIs)}>{t('answer.applied')}</Button>;
    }
    if (objection.id !== openId)
      return <Button onPress={() => onOpen(objection.id)}>{t('smallest')}</Button>;
    return (
      <div className="flex w-full flex-col gap-2">
        <SmallestChange {...{ draft, objection, onPreview }} onMeet={meet} />
      </div>
    );
  };
  return (
    <>
      {objections.length > 0 && (
        <Panel title={t('objections')}>
          <ul className="divide-y">
            {objections.map((objection) => {
              const { id, price } = objection;
              // The smallest change has a price of its own, which is the one that counts.
              const mark = price && id !== openId && (
                <Price from={draft.report.score} to={price.score} breaks={price.breach !== null} />
              );
              return (
                <li key={id} className="flex flex-col gap-2 py-3 first:pt-0 last:pb-0">
                  <ObjectionText objection={objection} mark={mark || undefined} />
                  <div className="flex flex-wrap gap-2">
                    {waysOf(objection)}
                    <ReplyButtons objection={objection} />
                  </div>
                </li>
              );
            })}
          </ul>
        </Panel>
      )}
      {meeting && <ApplyObjectionDialog {...{ draft, meeting }} onClose={() => meet()} />}
    </>
  );
}
