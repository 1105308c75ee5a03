import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { Badge, ErrorNotice, type Tone } from '@/components/ui/notice';
import { Panel, Waiting } from '@/components/ui/page';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Diagnosis } from '@/domain/diagnosis';
import { HiringOffer } from './hiring-offer';
import { type CaseProps, RelaxationList } from './relaxation-list';
import { RequirementList } from './requirement-list';

const TONES: Record<Diagnosis['verdict'], Tone> = {
  impossible: 'bad',
  undecided: 'warn',
  possible: 'good',
};

export function DiagnosisPanel(props: CaseProps): ReactNode {
  const t = useTranslations('diagnosis');
  const say = useSay();
  // It takes seconds, and holds for as long as the revision that is in its key.
  const { data, error } = useQuery(
    api.diagnosis.get.queryOptions(props.about, { staleTime: 'static' }),
  );
  if (!data)
    return (
      <Panel title={t('title')}>
        {error ? <ErrorNotice error={error} /> : <Waiting>{t('working')}</Waiting>}
      </Panel>
    );
  const { verdict, reasons, conflict, relaxations, hiring } = data;
  const gist = reasons.at(0)?.sentence ?? conflict?.classes;
  return (
    <Panel
      title={t('title')}
      actions={<Badge tone={TONES[verdict]}>{t(`verdict.${verdict}`)}</Badge>}
    >
      <p role="status">
        {t(`lead.${verdict}`)} {gist && <strong>{say(gist)}</strong>}
      </p>
      {conflict && conflict.requirements.length > 0 && (
        <div className="flex flex-col gap-1">
          <h3 className="font-semibold">
            {t('conflict', { count: conflict.requirements.length })}
          </h3>
          <RequirementList requirements={conflict.requirements} />
        </div>
      )}
      {reasons.length > 1 && (
        <div className="flex flex-col gap-1">
          <h3 className="font-semibold">{t('more', { count: reasons.length - 1 })}</h3>
          <SentenceList sentences={reasons.slice(1).map(({ sentence }) => sentence)} />
        </div>
      )}
      {hiring && <HiringOffer hiring={hiring} {...props} />}
      {verdict !== 'possible' && (!hiring || relaxations.length > 0) && (
        <RelaxationList relaxations={relaxations} {...props} />
      )}
    </Panel>
  );
}
