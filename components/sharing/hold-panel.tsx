import { useMutation, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { ErrorNotice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { optionsOf } from '@/components/ui/pick-many';
import type { Named } from '@/domain/timetable-view';

export function HoldPanel({ held }: { held: Named | null }): ReactNode {
  const t = useTranslations('sharing.hold');
  const { termId } = useTerm();
  const drafts = useQuery(api.drafts.list.queryOptions({ termId })).data;
  const [picked, setPicked] = useState<string>();
  const chosen = drafts?.find(({ id }) => id === picked) ?? drafts?.at(0);
  const holding = useMutation({
    mutationFn: (draftId: string | null) =>
      draftId
        ? client.sharing.hold.mutate({ termId, draftId })
        : client.sharing.release.mutate({ termId }),
  });
  return (
    <Panel title={t('title')} lead={t('lead')}>
      <div className="flex flex-wrap items-end gap-2">
        <div className="min-w-0 flex-1 basis-40 self-center">
          {held ? (
            <p role="status">{t('held', { name: held.name })}</p>
          ) : chosen ? (
            <SelectField
              label={t('draft')}
              hidesLabel
              options={optionsOf(drafts ?? [])}
              value={chosen.id}
              onChange={setPicked}
            />
          ) : (
            drafts && <p className="text-muted">{t('noDrafts')}</p>
          )}
        </div>
        {(held ?? chosen) && (
          <Button
            isPending={holding.isPending}
            onPress={() => holding.mutate(held ? null : (chosen?.id ?? null))}
          >
            {t(held ? 'release' : 'hold')}
          </Button>
        )}
      </div>
      <ErrorNotice error={holding.error} />
    </Panel>
  );
}
