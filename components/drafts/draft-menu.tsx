import { useQuery } from '@tanstack/react-query';
import { Columns2, Copy, Pencil, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { offerUndo } from '@/components/deletions/undo-bar';
import { useTerm } from '@/components/terms/term-frame';
import { ActionMenu } from '@/components/ui/action-menu';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { NameDialog } from '@/components/ui/name-dialog';
import { Loaded } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { DAYS_KEPT } from '@/domain/deletions';
import { useNewDraft } from './open-as-draft';

function CompareWith({ draftId, onClose }: { draftId: string; onClose: () => void }): ReactNode {
  const t = useTranslations('drafts');
  const { termId, path } = useTerm();
  const query = useQuery(
    api.drafts.list.queryOptions(
      { termId },
      { select: (drafts) => drafts.filter(({ id }) => id !== draftId) },
    ),
  );
  return (
    <Dialog title={t('compareWith')} onClose={onClose}>
      <Loaded query={query}>
        {(others) =>
          others.length === 0 ? (
            <p>{t('noOther')}</p>
          ) : (
            <Rows>
              {others.map(({ id, name }) => (
                <Row key={id} title={name} href={`${path}/drafts/${draftId}/compare/${id}`} />
              ))}
            </Rows>
          )
        }
      </Loaded>
    </Dialog>
  );
}

export function DraftMenu({ draftId, name }: { draftId: string; name: string }): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { termId, path } = useTerm();
  const create = useNewDraft();
  const [open, setOpen] = useState<'rename' | 'copy' | 'compare' | 'delete'>();
  const close = (): void => setOpen(undefined);
  const remove = (): Promise<void> =>
    client.drafts.delete
      .mutate({ termId, draftId })
      .then(offerUndo)
      .then(() => router.push(`${path}/drafts`));
  return (
    <>
      <ActionMenu
        label={t('ui.actionsFor', { name })}
        actions={[
          { label: t('drafts.rename'), icon: Pencil, run: () => setOpen('rename') },
          { label: t('drafts.copy'), icon: Copy, run: () => setOpen('copy') },
          { label: t('drafts.compareWith'), icon: Columns2, run: () => setOpen('compare') },
          { label: t('ui.delete'), icon: Trash2, run: () => setOpen('delete') },
        ]}
      />
      {open === 'rename' && (
        <NameDialog
          title={t('drafts.rename')}
          initial={name}
          onClose={close}
          save={(newName, merging) =>
            client.drafts.rename.mutate({ termId, draftId, name: newName, ...merging })
          }
        />
      )}
      {open === 'copy' && (
        <NameDialog
          title={t('drafts.copy')}
          initial={t('drafts.copyName', { name })}
          onClose={close}
          save={(newName) =>
            create.mutateAsync({ name: newName, source: { from: 'draft', id: draftId } })
          }
        />
      )}
      {open === 'compare' && <CompareWith draftId={draftId} onClose={close} />}
      {open === 'delete' && (
        <ConfirmDialog
          title={t('ui.deleteNamed', { name })}
          submit={t('ui.delete')}
          isDangerous
          act={remove}
          onClose={close}
        >
          {t('deleted.draftLead', { days: DAYS_KEPT })}
        </ConfirmDialog>
      )}
    </>
  );
}
