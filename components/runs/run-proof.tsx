import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import { Badge, Notice } from '@/components/ui/notice';
import { describeProof, type Proof } from '@/domain/proof';
import type { Score } from '@/domain/score';

/** Only a finished proof earns one. */
export function ProofBadge({ proof }: { proof: Proof | null }): ReactNode {
  const t = useTranslations('proof.badge');
  if (proof?.verdict !== 'optimal' && proof?.verdict !== 'impossible') return null;
  return <Badge tone={proof.verdict === 'optimal' ? 'good' : 'bad'}>{t(proof.verdict)}</Badge>;
}

/** How good the timetable is known to be. That none exists is said at the top of the page instead. */
export function ProofNote({ proof, score }: { proof: Proof | null; score: Score }): ReactNode {
  const say = useSay();
  if (!proof || proof.verdict === 'impossible') return null;
  const words = describeProof(proof, score)
    .map((sentence) => say(sentence))
    .join(' ');
  if (proof.verdict === 'optimal') return <Notice tone="good">{words}</Notice>;
  return words && <p className="text-muted tabular-nums">{words}</p>;
}
