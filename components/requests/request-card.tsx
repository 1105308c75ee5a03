import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import Link from 'next/link';
import { useFormats, useSay } from '@/components/app/words';
import { ActionMenu } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { Badge, type Tone } from '@/components/ui/notice';
import { quote } from '@/domain/inbox';
import {
  type Action,
  ACTIONS,
  isOpenTo,
  isTurnOf,
  type RequestState,
  titleOf,
} from '@/domain/requests/request';
import { listTimes } from '@/domain/requests/words';
import { type ListedRequest, RequestSummary } from './request-summary';

const TONES: Record<RequestState, Tone> = {
  asked: 'neutral',
  offered: 'neutral',
  accepted: 'good',
  declined: 'bad',
  withdrawn: 'neutral',
};

function History({ steps }: Pick<ListedRequest, 'steps'>): ReactNode {
  const t = useTranslations('requests');
  const say = useSay();
  const { moment, list } = useFormats();
  return (
    <details>
      <summary className="w-fit cursor-pointer py-1 text-xs text-muted">{t('history')}</summary>
      <ol className="mt-1 flex flex-col gap-2 border-l pl-3">
        {steps.map(({ kind, name, comment, times, at }, position) => (
          <li key={position}>
            <p className="text-xs text-muted">{[name, moment(at)].filter(Boolean).join(' · ')}</p>
            <p>{t(`steps.${kind}`, { times: list(listTimes(times).map(say)) })}</p>
            {comment && <p className="whitespace-pre-line">{say(quote(comment))}</p>}
          </li>
        ))}
      </ol>
    </details>
  );
}

interface Props {
  request: ListedRequest;
  onAct: (action: Action) => void;
}

export function RequestCard({ request, onAct }: Props): ReactNode {
  const t = useTranslations('requests');
  const say = useSay();
  const id = useId();
  const { side, state, wish, granted, venue, steps } = request;
  const actions = (Object.keys(ACTIONS) as Action[]).filter((one) => isOpenTo(one, side, state));
  const isOurTurn = isTurnOf(side, state);
  const isPublished = state === 'accepted' && Boolean(granted?.publishedTimes.length);
  const lastWord = steps.at(-1)?.comment;
  return (
    <li>
      <article aria-labelledby={id} className="card flex flex-col gap-2 p-4 wrap-anywhere">
        <div className="flex min-h-9 items-center gap-2">
          <h3 id={id} className="min-w-0 font-semibold">
            {titleOf(wish)}
          </h3>
          <Badge tone={isOurTurn ? 'accent' : TONES[state]}>
            {t(`states.${isOurTurn ? 'yourTurn' : isPublished ? 'published' : state}`)}
          </Badge>
          {!isOurTurn && actions.length > 0 && (
            <div className="ml-auto">
              <ActionMenu
                label={t('actionsFor', { subject: titleOf(wish) })}
                actions={actions.map((action) => ({
                  label: t(`actions.${action}`),
                  run: () => onAct(action),
                }))}
              />
            </div>
          )}
        </div>
        <RequestSummary request={request} />
        {lastWord && (
          <p className="rounded-lg bg-sunken px-3 py-2 whitespace-pre-line">
            {say(quote(lastWord))}
          </p>
        )}
        {venue?.className && (
          <Link className="link w-fit" href={`/terms/${venue.termId}/setup/classes`}>
            {t('classHere', { name: venue.className })}
          </Link>
        )}
        {isOurTurn && (
          <div className="flex flex-wrap gap-2">
            {actions.map((action, position) => (
              <Button
                key={action}
                look={position === 0 ? 'primary' : 'plain'}
                onPress={() => onAct(action)}
              >
                {t(`actions.${action}`)}
              </Button>
            ))}
          </div>
        )}
        <History steps={steps} />
      </article>
    </li>
  );
}
