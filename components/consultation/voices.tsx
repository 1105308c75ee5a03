import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '@/components/app/words';
import { Badge, type Tone } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import { groupBy } from '@/domain/names';
import type { Voice } from '@/server/services/consultation/get-overview';

/** In the order in which they want attention. */
const TONES = {
  objected: 'warn',
  changed: 'warn',
  replied: 'accent',
  unreached: 'accent',
  silent: 'neutral',
  agreed: 'good',
  untouched: 'neutral',
} satisfies Record<Voice['stance'] | 'unreached', Tone>;
type Group = keyof typeof TONES;

/** Someone who could not be asked has not failed to answer. */
function groupOf({ stance, hasAccount }: Voice): Group {
  return stance === 'silent' && !hasAccount ? 'unreached' : stance;
}

export function useTally(): (voices: Voice[]) => string {
  const t = useTranslations('consultation');
  return (voices) =>
    t('tally', {
      agreed: voices.filter(({ stance }) => stance === 'agreed').length,
      asked: voices.filter(({ stance }) => stance !== 'untouched').length,
    });
}

interface Props {
  voices: Voice[];
  /** Where each one's week is, if the reader may open it. */
  hrefOf?: (voice: Voice) => string;
}

function Name({ voice, hrefOf }: Pick<Props, 'hrefOf'> & { voice: Voice }): ReactNode {
  const t = useTranslations('consultation');
  const { moment } = useFormats();
  const { name, enteredBy, hasAccount, agreedAt, changes } = voice;
  const remarks = [
    !hasAccount && groupOf(voice) !== 'unreached' && t('noAccount'),
    enteredBy && t('enteredBy', { name: enteredBy }),
  ].filter(Boolean);
  return (
    <li
      title={agreedAt ? moment(agreedAt) : undefined}
      className={changes.length > 0 ? 'w-full' : ''}
    >
      {hrefOf ? (
        <Link href={hrefOf(voice)} className="inline-block py-1 text-accent underline">
          {name}
        </Link>
      ) : (
        name
      )}
      {remarks.length > 0 && <span className="text-xs text-muted"> ({remarks.join(' · ')})</span>}
      {changes.length > 0 && (
        <div className="text-xs text-muted">
          <SentenceList sentences={changes.map(({ sentence }) => sentence)} />
        </div>
      )}
    </li>
  );
}

/** Who stands where. */
export function Voices({ voices, hrefOf }: Props): ReactNode {
  const t = useTranslations('consultation.stances');
  const groups = groupBy(voices, groupOf);
  return (Object.keys(TONES) as Group[]).map((group) => {
    const members = groups.get(group);
    return (
      members && (
        <div key={group} role="group" aria-label={t(group)} className="flex flex-col gap-1">
          <Badge tone={TONES[group]}>
            {t(group)} · {members.length}
          </Badge>
          <ul className="flex flex-wrap gap-x-4">
            {members.map((voice) => (
              <Name key={voice.professorId} {...{ voice, hrefOf }} />
            ))}
          </ul>
        </div>
      )
    );
  });
}
