import { useMutation } from '@tanstack/react-query';
import { Copy, Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { ActionMenu } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { CopyField } from '@/components/ui/copy-field';
import { Badge, ErrorNotice, type Tone } from '@/components/ui/notice';
import { Row, Rows } from '@/components/ui/rows';
import { LETTER_STATES, type LetterState, QUEUED } from '@/domain/letters';

export type Letter = Outputs['people']['outbox'][number];

/** In the order that they are listed: what needs the coordinator comes first. */
const TONES: Record<LetterState, Tone> = {
  failed: 'bad',
  retrying: 'warn',
  copied: 'neutral',
  waiting: 'accent',
  sent: 'good',
  cancelled: 'neutral',
};

const FIRST_SHOWN = 8;

function rankOf({ state }: Letter): number {
  return Object.keys(TONES).indexOf(state);
}

function LetterDetail({ letter }: { letter: Letter }): ReactNode {
  const t = useTranslations('outbox');
  const say = useSay();
  const { moment } = useFormats();
  const { kind, state, cause, dueAt, changedAt } = letter;
  const when = state === 'retrying' ? t('nextTry', { when: moment(dueAt) }) : moment(changedAt);
  return (
    <>
      {say({ key: `mail.${kind}.title` })} · {when}
      {cause && <span className="block wrap-anywhere text-ink">{say(cause)}</span>}
    </>
  );
}

/** What became of each message, with a way to send it again or to pass its link on by hand. */
export function Letters({
  departmentId,
  letters,
}: {
  departmentId: string;
  letters: Letter[];
}): ReactNode {
  const t = useTranslations();
  const [showsAll, setShowsAll] = useState(false);
  const [paths, setPaths] = useState<Record<string, string | null>>({});
  const again = useMutation(api.people.sendAgain.mutationOptions());
  const copy = useMutation(
    api.people.copyInstead.mutationOptions({
      onSuccess: (links) =>
        setPaths((known) => ({
          ...known,
          ...Object.fromEntries(links.map(({ letterId, path }) => [letterId, path])),
        })),
    }),
  );
  const about = (some: Letter[]): { departmentId: string; letterIds: string[] } => ({
    departmentId,
    letterIds: some.map(({ id }) => id),
  });
  const unsent = letters.filter(
    ({ state, isUsable }) => isUsable && (state === 'failed' || QUEUED.includes(state)),
  );
  const counts = LETTER_STATES.flatMap((state) => {
    const count = letters.filter((letter) => letter.state === state).length;
    return count > 0 ? t(`outbox.counts.${state}`, { count }) : [];
  });
  const shown = letters
    .toSorted((first, second) => rankOf(first) - rankOf(second))
    .filter(({ id }, index) => showsAll || index < FIRST_SHOWN || id in paths);
  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <p role="status" className="flex-1 basis-40 text-muted">
          {counts.join(' · ')}
        </p>
        {unsent.some(({ cause }) => cause) && (
          <div className="flex flex-wrap gap-2">
            <Button
              icon={Send}
              isPending={again.isPending}
              onPress={() => again.mutate(about(unsent))}
            >
              {t('outbox.tryNow')}
            </Button>
            <Button
              icon={Copy}
              isPending={copy.isPending}
              onPress={() => copy.mutate(about(unsent))}
            >
              {t('outbox.copyUnsent', { count: unsent.length })}
            </Button>
          </div>
        )}
      </div>
      <ErrorNotice error={again.submittedAt > copy.submittedAt ? again.error : copy.error} />
      <Rows>
        {shown.map((letter) => {
          const { id, email, state, isUsable } = letter;
          const path = state === 'copied' && isUsable && paths[id];
          return path ? (
            <li key={id} className="flex flex-col gap-1 px-4 py-2">
              <CopyField label={email} text={location.origin + path} />
              <p className="text-xs text-muted">{t('outbox.passOn')}</p>
            </li>
          ) : (
            <Row key={id} title={email} detail={<LetterDetail letter={letter} />}>
              <Badge tone={TONES[state]}>{t(`outbox.states.${state}`)}</Badge>
              {isUsable && (
                <ActionMenu
                  label={t('outbox.actionsFor', { email })}
                  actions={[
                    {
                      label: t('outbox.sendAgain'),
                      icon: Send,
                      run: () => again.mutate(about([letter])),
                    },
                    {
                      label: t('outbox.copyInstead'),
                      icon: Copy,
                      run: () => copy.mutate(about([letter])),
                    },
                  ]}
                />
              )}
            </Row>
          );
        })}
      </Rows>
      {shown.length < letters.length && (
        <Button look="quiet" onPress={() => setShowsAll(true)}>
          {t('outbox.showAll', { count: letters.length })}
        </Button>
      )}
    </>
  );
}
