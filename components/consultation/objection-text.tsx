import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats, useSay, useTitled } from '@/components/app/words';
import { Badge, type Tone } from '@/components/ui/notice';
import type { ObjectionState } from '@/domain/objection';
import type { Objection } from '@/server/services/consultation/list-objections';

const TONES: Record<ObjectionState, Tone> = {
  open: 'warn',
  applied: 'good',
  settled: 'good',
  declined: 'neutral',
};

interface Props {
  objection: Objection;
  /** On a professor's own page it goes without saying whose it is. */
  isOwn?: boolean;
  /** When the timetable on show is the published one: its number. */
  publishedNumber?: number | null;
  /** Stands in for its state. */
  mark?: ReactNode;
}

/** What was asked, why, and what came of it. */
export function ObjectionText({ objection, isOwn, publishedNumber, mark }: Props): ReactNode {
  const t = useTranslations('consultation');
  const say = useSay();
  const titled = useTitled();
  const { moment } = useFormats();
  const { name, summary, comment, state, reply, answeredBy, enteredBy, isMet, at } = objection;
  const isAwaited = objection.answeredInRound === publishedNumber;
  const byline = [moment(at), ...(enteredBy ? [t('enteredBy', { name: enteredBy })] : [])];
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <div className="flex items-start justify-between gap-2">
        <p className="min-w-0 font-medium">{isOwn ? say(summary) : titled(name)}</p>
        {mark ?? <Badge tone={TONES[state]}>{t(`states.${state}`)}</Badge>}
      </div>
      {!isOwn && <p>{say(summary)}</p>}
      {comment && <q className="whitespace-pre-line">{comment}</q>}
      <p className="text-xs text-muted">{byline.join(' · ')}</p>
      {reply && (
        <p className="border-l-2 border-edge pl-2">
          {answeredBy ? t('replyFrom', { name: answeredBy }) : t('replied')}{' '}
          <q className="whitespace-pre-line">{reply}</q>
        </p>
      )}
      {state === 'applied' && !isMet && (
        <p className={isAwaited ? 'text-muted' : 'text-warn'}>
          {t(isAwaited ? 'awaitsVersion' : 'notHere')}
        </p>
      )}
      {state === 'open' && isMet && <p className="text-good">{t('alreadyHere')}</p>}
    </div>
  );
}

export function ObjectionList({
  objections,
  actions,
  ...text
}: Omit<Props, 'objection' | 'mark'> & {
  objections: Objection[];
  actions?: (objection: Objection) => ReactNode;
}): ReactNode {
  const openFirst = objections.toSorted(
    (first, second) => Number(second.state === 'open') - Number(first.state === 'open'),
  );
  return (
    <ul className="divide-y">
      {openFirst.map((objection) => (
        <li key={objection.id} className="flex flex-col gap-2 py-3 first:pt-0 last:pb-0">
          <ObjectionText {...text} objection={objection} />
          <div className="flex flex-wrap gap-2 empty:hidden print:hidden">
            {actions?.(objection)}
          </div>
        </li>
      ))}
    </ul>
  );
}
