'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { Badge } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { useDepartment } from './department-frame';

export function AuditTrail(): ReactNode {
  const t = useTranslations('departments');
  const approval = useTranslations('approval');
  const say = useSay();
  const { moment } = useFormats();
  const { departmentId } = useDepartment();
  const query = useInfiniteQuery(
    api.departments.auditTrail.infiniteQueryOptions(
      { departmentId },
      { getNextPageParam: ({ cursor }) => cursor },
    ),
  );
  return (
    <>
      <PageHeader title={t('audit')} lead={t('auditLead')} />
      <Loaded query={query}>
        {({ pages }) => (
          <Rows>
            {pages
              .flatMap(({ entries }) => entries)
              .map(({ id, action, userName, termName, at }) => (
                <Row
                  key={id}
                  title={<span className="font-normal">{say(action)}</span>}
                  detail={[userName ?? t('operator'), termName, moment(at)]
                    .filter(Boolean)
                    .join(' · ')}
                >
                  {action.values?.own === 'true' && (
                    <Badge tone="warn">{approval('selfApproved')}</Badge>
                  )}
                </Row>
              ))}
          </Rows>
        )}
      </Loaded>
      {query.hasNextPage && (
        <Button isPending={query.isFetchingNextPage} onPress={() => void query.fetchNextPage()}>
          {t('older')}
        </Button>
      )}
    </>
  );
}
