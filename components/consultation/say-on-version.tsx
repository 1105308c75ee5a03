import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import { ErrorNotice } from '@/components/ui/notice';
import { Panel } from '@/components/ui/page';
import { ObjectionList } from './objection-text';
import { useTally, Voices } from './voices';

/** For approvers: who agreed to the week that this version gives them, and what is open. */
export function SayOnVersion({ versionId }: { versionId: string }): ReactNode {
  const t = useTranslations('consultation');
  const tally = useTally();
  const { termId } = useTerm();
  const { data, error } = useQuery(api.consultation.onVersion.queryOptions({ termId, versionId }));
  if (!data) return <ErrorNotice error={error} />;
  const { voices, objections } = data;
  if (voices.length + objections.length === 0) return null;
  const count = objections.filter(({ state }) => state === 'open').length;
  const lead = [voices.length > 0 && tally(voices), count > 0 && t('openCount', { count })];
  return (
    <div className="print:hidden">
      <Panel title={t('onVersion')} lead={lead.filter(Boolean).join(' · ')}>
        <div className="grid items-start gap-x-8 gap-y-4 lg:auto-cols-fr lg:grid-flow-col">
          {voices.length > 0 && (
            <div className="flex flex-col gap-3">
              <Voices voices={voices} />
            </div>
          )}
          {objections.length > 0 && <ObjectionList objections={objections} />}
        </div>
      </Panel>
    </div>
  );
}
