import { skipToken, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo, useState } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { useSheets, WeekOf } from '@/components/timetable/timetable-browser';
import { ButtonLink } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { Loaded, Panel } from '@/components/ui/page';
import { optionsOf } from '@/components/ui/pick-many';
import type { TimetableView } from '@/domain/timetable-view';

function Week({ view, professorId }: { view: TimetableView; professorId: string }): ReactNode {
  const focus = useMemo(() => ({ of: 'professors' as const, id: professorId }), [professorId]);
  return <WeekOf sheets={useSheets(view)} focus={focus} />;
}

/** Their week in a draft: at first, the one that was changed last. */
export function WeekPanel({ professorId }: { professorId: string }): ReactNode {
  const t = useTranslations('professorPage');
  const { termId, path } = useTerm();
  const listed = useQuery(api.drafts.list.queryOptions({ termId }));
  const drafts =
    listed.data?.toSorted((one, other) => Number(other.updatedAt) - Number(one.updatedAt)) ?? [];
  const [chosenId, setChosenId] = useState<string>();
  const draftId = (drafts.find(({ id }) => id === chosenId) ?? drafts.at(0))?.id;
  const draft = useQuery(api.drafts.get.queryOptions(draftId ? { termId, draftId } : skipToken));
  const actions = draftId && (
    <div className="flex max-w-full gap-2">
      <SelectField
        label={t('draft')}
        hidesLabel
        options={optionsOf(drafts)}
        value={draftId}
        onChange={setChosenId}
      />
      <ButtonLink href={`${path}/drafts/${draftId}`}>{t('openDraft')}</ButtonLink>
    </div>
  );
  return (
    <Panel title={t('week')} actions={actions}>
      <Loaded query={listed}>
        {() =>
          draftId ? (
            <Loaded query={draft}>
              {({ report }) => <Week view={report.view} professorId={professorId} />}
            </Loaded>
          ) : (
            <p className="text-muted">{t('noWeek')}</p>
          )
        }
      </Loaded>
    </Panel>
  );
}
