'use client';

import { useQuery } from '@tanstack/react-query';
import { Stamp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { ScoreBadge } from '@/components/score/score-badge';
import { useTerm } from '@/components/terms/term-frame';
import { Badge, type Tone } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import type { VersionStatus } from '@/domain/version';

const TONES: Record<VersionStatus, Tone> = {
  submitted: 'accent',
  approved: 'good',
  returned: 'warn',
  superseded: 'neutral',
  published: 'good',
};

export function VersionBadge({
  status,
  number,
  selfApproved,
}: Pick<Outputs['versions']['list'][number], 'status' | 'number' | 'selfApproved'>): ReactNode {
  const t = useTranslations('approval');
  return (
    <>
      <Badge tone={TONES[status]}>{t(`statuses.${status}`, { number: number ?? 0 })}</Badge>
      {selfApproved && <Badge tone="warn">{t('selfApproved')}</Badge>}
    </>
  );
}

export function VersionList(): ReactNode {
  const t = useTranslations('approval');
  const { moment } = useFormats();
  const { termId, path } = useTerm();
  // Not kept between visits: a remembered list would link to a version that has been replaced.
  const query = useQuery(api.versions.list.queryOptions({ termId }, { gcTime: 0 }));
  return (
    <>
      <PageHeader title={t('title')} lead={t('lead')} />
      <Loaded query={query}>
        {(versions) =>
          versions.length === 0 ? (
            <EmptyState icon={Stamp} title={t('none')} lead={t('noneLead')} />
          ) : (
            <Rows>
              {versions.map((version) => (
                <Row
                  key={version.id}
                  href={`${path}/approval/${version.id}`}
                  title={version.name}
                  detail={t('submittedBy', {
                    name: version.submittedBy,
                    when: moment(version.submittedAt),
                  })}
                >
                  <ScoreBadge score={version.score} />
                  <VersionBadge {...version} />
                </Row>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </>
  );
}
