import { skipToken, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import { api } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import type { Violation } from '@/domain/assessment';
import type { Plan } from '@/domain/editing';
import { COST_TOLERANCE } from '@/domain/score';
import type { Sheets } from '@/domain/sheet';
import { Price } from './price';
import type { Target } from './targets';
import type { Draft } from './use-edits';
import type { Held } from './use-hand';
import { useTargetWords } from './use-target-words';

/** A pointer that only passes over a place asks the server nothing. */
const REST_MS = 120;
const MOST_REASONS = 3;

/** All that an edit would bring and end, once the reader has rested on it. */
function useEffects({ key, revision }: Draft, { placements }: Target): Plan | undefined {
  const edit = JSON.stringify(placements);
  const [rested, setRested] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setRested(edit), REST_MS);
    return (): void => clearTimeout(timer);
  }, [edit]);
  const input = rested === edit ? { ...key, placements } : skipToken;
  const { data } = useQuery(api.drafts.tryEdit.queryOptions(input, { gcTime: 0 }));
  return data?.revision === revision ? data.answer : undefined;
}

interface Props {
  draft: Draft;
  sheets: Sheets;
  held: Held;
  target: Target;
}

/** What the place under the pointer would do, what it would cost, and why. */
export function TargetDetails({ draft, sheets, held, target }: Props): ReactNode {
  const t = useTranslations('editor.targets');
  const say = useSay();
  const { change } = useFormats();
  const describe = useTargetWords(draft, sheets);
  const effects = useEffects(draft, target);
  const { score, weights } = draft.report;
  const { breach, otherWay } = target;
  const after = effects?.score ?? target.score;
  const tell = (violations: Violation[], most: number): string =>
    [
      ...violations.slice(0, most).map(({ sentence }) => say(sentence)),
      ...(violations.length > most ? [t('more', { count: violations.length - most })] : []),
    ].join(' ');
  const reason = breach ? say(breach.sentence) : '';
  const gained = effects?.gained.filter(({ sentence }) => say(sentence) !== reason) ?? [];
  const lost = effects?.lost ?? [];
  const wishes = (after.preference - score.preference) * weights.preference;
  const notes = [
    tell(gained, breach ? 1 : MOST_REASONS),
    lost.length > 0 && !breach && t('ends', { reasons: tell(lost, 1) }),
    Math.abs(wishes) > COST_TOLERANCE &&
      t(wishes > 0 ? 'lessWanted' : 'moreWanted', { change: change(wishes) }),
    effects?.gained.length === 0 && !breach && t('harmless'),
    otherWay &&
      t(otherWay.swapsWith.length > 0 ? 'orSwap' : 'orMove', {
        change: change(otherWay.score.cost - score.cost),
      }),
  ];
  return (
    <p>
      <Price from={score} to={after} breaks={breach !== null} />{' '}
      <span className="text-sm font-semibold">{describe(held, target)}</span>
      <span className="block">
        <span className="text-bad">{reason}</span> {notes.filter(Boolean).join(' ')}
      </span>
    </p>
  );
}
