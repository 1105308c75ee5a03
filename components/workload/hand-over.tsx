import { useQuery } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { PlanCard } from '@/components/editor/plan-card';
import { Price } from '@/components/editor/price';
import type { Draft, Edit, Edits } from '@/components/editor/use-edits';
import { LevelMark } from '@/components/preferences/levels';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { Paged } from '@/components/ui/search';
import { SentenceList } from '@/components/ui/sentence-list';
import type { ProfessorOption } from '@/domain/editing';
import { byId } from '@/domain/names';
import type { Seat } from '@/domain/workload';
import { codedTitleOf, type WorkloadWords } from '@/domain/workload-words';
import type { OfDuty } from './cells';

const CANDIDATES_A_PAGE = 20;

/** The fewest changes that would let someone take a class that they cannot take as things stand. */
function Way({
  draft,
  wish,
  words,
  onApply,
}: {
  draft: Draft;
  wish: Seat & { professorId: string };
  words: WorkloadWords;
  onApply: (edit: Edit) => void;
}): ReactNode {
  const t = useTranslations('workload.hand');
  const query = useQuery(
    api.drafts.whyNot.queryOptions({ ...draft.key, wish }, { gcTime: 0, staleTime: 'static' }),
  );
  return (
    <Loaded query={query}>
      {({ answer: plan, revision }) =>
        plan.isGranted ? (
          <>
            <Notice tone="accent">{t('wayFound')}</Notice>
            {[plan, ...(plan.cheaper ? [plan.cheaper] : [])].map((way, position) => (
              <PlanCard
                key={position}
                plan={way}
                score={draft.report.score}
                onApply={() => onApply({ placements: way.placements, baseRevision: revision })}
              />
            ))}
          </>
        ) : (
          <Notice tone="warn">
            {plan.obstacle ? t('ruledOut', { reason: words.say(plan.obstacle) }) : t('noWay')}
            {plan.requirements.length > 0 && (
              <SentenceList sentences={plan.requirements.map(({ sentence }) => sentence)} />
            )}
          </Notice>
        )
      }
    </Loaded>
  );
}

interface Props extends OfDuty {
  draft: Draft;
  edits: Edits;
  onClose: () => void;
}

/** Who else could take a class, best first, each with the price and the hours that it would leave them. */
export function HandOver({ draft, edits, words, block, duty, onClose }: Props): ReactNode {
  const t = useTranslations('workload.hand');
  const [wishedId, setWishedId] = useState<string>();
  const query = useQuery(
    api.drafts.classOptions.queryOptions({ ...draft.key, classId: duty.classId }, { gcTime: 0 }),
  );
  const { seat } = duty;
  if (!seat) return null;
  const loads = byId(
    words.table.workload.professors.map((load) => ({ ...load, id: load.professorId })),
  );
  const showsLevels = words.table.wishes !== null;
  const apply = (edit: Edit): void => {
    edits.apply(edit);
    onClose();
  };

  const rowOf = (option: ProfessorOption, baseRevision: number): ReactNode => {
    const { professorId, level, hours, hoursAfter, score, breach, placements } = option;
    const load = loads.get(professorId);
    const name = load?.name ?? '';
    const facts = [
      showsLevels && words.say({ key: `levels.${level}` }),
      t('hours', { from: hours, to: hoursAfter }),
      load && words.limits(load),
    ];
    return (
      <li key={professorId} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-2">
        {showsLevels && (
          <span aria-hidden className="flex">
            <LevelMark level={level} />
          </span>
        )}
        <div className="min-w-0 flex-1 basis-44">
          <p className="font-medium">{name}</p>
          <p className="text-xs text-muted tabular-nums">{facts.filter(Boolean).join(' · ')}</p>
          {breach && <p className="text-xs text-bad">{words.say(breach.sentence)}</p>}
        </div>
        <div className="ml-auto flex flex-wrap items-center justify-end gap-2">
          <Price from={draft.report.score} to={score} breaks={breach !== null} />
          {breach && (
            <Button aria-label={t('findWayFor', { name })} onPress={() => setWishedId(professorId)}>
              {t('findWay')}
            </Button>
          )}
          <Button
            look={breach ? 'quiet' : 'primary'}
            aria-label={t('give', { name })}
            onPress={() => apply({ placements, baseRevision })}
          >
            {t('short')}
          </Button>
        </div>
      </li>
    );
  };

  return (
    <Dialog isWide title={t('title', { class: codedTitleOf(duty) })} onClose={onClose}>
      <p className="text-muted">
        {[...words.times(duty), words.hours(duty.hours)].join(' · ')}.{' '}
        {wishedId ? t('wayFor', { name: loads.get(wishedId)?.name ?? '' }) : t('lead')}
      </p>
      {wishedId ? (
        <>
          <Way {...{ draft, words }} wish={{ ...seat, professorId: wishedId }} onApply={apply} />
          <div>
            <Button icon={ArrowLeft} autoFocus onPress={() => setWishedId(undefined)}>
              {t('back')}
            </Button>
          </div>
        </>
      ) : (
        <Loaded query={query}>
          {({ answer: { seats }, revision }) => {
            const open = seats.find(
              ({ share, lessonIds }) => share === seat.share && lessonIds.includes(seat.lessonId),
            );
            const others = open?.candidates.filter(({ placements }) => placements.length > 0) ?? [];
            if (others.length === 0) return <Notice>{t('nobody')}</Notice>;
            const { load } = block;
            const left = load && {
              ...load,
              hours: load.hours - (others[0].hoursAfter - others[0].hours),
            };
            return (
              <>
                {left && (
                  <Notice tone={words.standing(left) ? 'warn' : 'neutral'}>
                    {t('left', { name: left.name, hours: left.hours })}{' '}
                    {words.limits(left) && t('theirLimits', { limits: words.limits(left) })}
                  </Notice>
                )}
                <Paged items={others} size={CANDIDATES_A_PAGE}>
                  {(page) => (
                    <ul className="divide-y">{page.map((option) => rowOf(option, revision))}</ul>
                  )}
                </Paged>
              </>
            );
          }}
        </Loaded>
      )}
    </Dialog>
  );
}
