import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useActor } from '@/components/app/signed-in';
import { useFormats, useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import type { Draft, Edits } from './use-edits';

export function History({ draft, edits }: { draft: Draft; edits: Edits }): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const { moment } = useFormats();
  const { id } = useActor();
  if (draft.history.length === 0) return <p className="text-muted">{t('editor.noHistory')}</p>;
  return (
    <ol aria-label={t('editor.tabs.history')} className="divide-y text-xs">
      {draft.history.map(({ revision, summary, userId, userName, at, kind, state }) => (
        <li key={revision} className="flex items-center gap-2 py-2">
          <div className="min-w-0 flex-1">
            <p className={state === 'standing' ? '' : 'text-muted line-through'}>{say(summary)}</p>
            <p className="text-muted">
              {userName} · {moment(at)}
            </p>
          </div>
          {userId === id && kind === 'edit' && state === 'standing' && (
            <Button
              look="quiet"
              aria-label={t('editor.undoThis', { summary: say(summary) })}
              onPress={() => edits.reverse('undo', revision)}
            >
              {t('ui.undo')}
            </Button>
          )}
        </li>
      ))}
    </ol>
  );
}
