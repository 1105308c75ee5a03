import { useQuery } from '@tanstack/react-query';
import { MessageSquareWarning, MessagesSquare } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useCallWords } from '@/components/consultation/call-words';
import { PutDialog } from '@/components/consultation/put-dialog';
import { useStatus } from '@/components/consultation/use-status';
import { useTally } from '@/components/consultation/voices';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import type { Draft } from './use-edits';

/** Gives way to the bar once the draft is with the professors. */
export function AskProfessors({ draft }: { draft: Draft }): ReactNode {
  const t = useTranslations('consultation');
  const status = useStatus(draft.key.termId);
  const [isOpen, setOpen] = useState(false);
  if (!status || draft.report.view.professors.length === 0) return null;
  return (
    <>
      {status.draft?.id !== draft.key.draftId && (
        <Button icon={MessagesSquare} onPress={() => setOpen(true)}>
          {t('put')}
        </Button>
      )}
      {isOpen && <PutDialog {...{ draft, status }} onClose={() => setOpen(false)} />}
    </>
  );
}

interface Props {
  draft: Draft;
  /** How many objections wait in this draft. */
  count: number;
  onObjections: () => void;
}

/** One line on how the draft stands with the professors. Nothing where they were not asked and ask nothing. */
export function ConsultationBar({ draft, count, onObjections }: Props): ReactNode {
  const t = useTranslations('consultation');
  const words = useCallWords();
  const tally = useTally();
  const { termId, path } = useTerm();
  const status = useStatus(termId);
  const [isOpen, setOpen] = useState(false);
  const isPut = status?.draft?.id === draft.key.draftId;
  const { data } = useQuery(api.consultation.overview.queryOptions({ termId }, { enabled: isPut }));
  if (!status || (!isPut && count === 0)) return null;
  const behind = data?.behind ?? [];
  const action = !status.call?.isOpen ? 'reopen' : behind.length > 0 ? 'showChanges' : 'changeDate';
  return (
    <section
      aria-label={t('title')}
      className="card -my-2 flex flex-wrap items-center gap-x-3 gap-y-1 py-1 pr-1 pl-3 print:hidden"
    >
      <p className="min-w-0 flex-1 basis-64">
        {isPut ? words.call(status) : t('waitingLead')}{' '}
        {isPut && data && (
          <>
            <Link href={`${path}/consultation`} className="text-accent underline">
              {tally(data.voices)}
            </Link>
            . {behind.length > 0 && <span className="text-warn">{words.behind(behind)}</span>}
          </>
        )}
      </p>
      {count > 0 && (
        <Button icon={MessageSquareWarning} onPress={onObjections}>
          {t('openCount', { count })}
        </Button>
      )}
      {isPut && <Button onPress={() => setOpen(true)}>{t(action)}</Button>}
      {isOpen && <PutDialog {...{ draft, status }} onClose={() => setOpen(false)} />}
    </section>
  );
}
