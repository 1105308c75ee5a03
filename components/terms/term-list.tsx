'use client';

import { useQuery } from '@tanstack/react-query';
import { Copy, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { useDepartment } from '@/components/departments/department-frame';
import { ActionMenu } from '@/components/ui/action-menu';
import { Badge } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { CopyTermDialog } from './copy-term-dialog';
import { DeleteTerm } from './delete-term';
import { NewTerm } from './new-term';

type Term = Outputs['terms']['list'][number];

function TermRow({ term, isCoordinator }: { term: Term; isCoordinator: boolean }): ReactNode {
  const t = useTranslations();
  const { date, moment } = useFormats();
  const [asked, setAsked] = useState<'copy' | 'delete'>();
  const close = (): void => setAsked(undefined);
  const { startsOn, endsOn } = term;
  return (
    <Row
      href={`/terms/${term.id}`}
      title={term.name}
      detail={
        startsOn && endsOn
          ? `${date(startsOn)} – ${date(endsOn)}`
          : t('terms.created', { when: moment(term.createdAt) })
      }
    >
      {term.stages.map((stage) => (
        <Badge key={stage} tone={stage === 'published' ? 'good' : 'accent'}>
          {t(`terms.stages.${stage}`)}
        </Badge>
      ))}
      {isCoordinator && (
        <ActionMenu
          label={t('ui.actionsFor', { name: term.name })}
          actions={[
            { label: t('terms.copy'), icon: Copy, run: () => setAsked('copy') },
            { label: t('ui.delete'), icon: Trash2, run: () => setAsked('delete') },
          ]}
        />
      )}
      {asked === 'copy' && <CopyTermDialog termId={term.id} onClose={close} />}
      {asked === 'delete' && <DeleteTerm termId={term.id} name={term.name} onClose={close} />}
    </Row>
  );
}

export function TermList(): ReactNode {
  const t = useTranslations('terms');
  const { departmentId, roles } = useDepartment();
  const query = useQuery(api.terms.list.queryOptions({ departmentId }));
  const isCoordinator = roles.includes('coordinator');
  return (
    <>
      <PageHeader
        title={t('title')}
        lead={query.data?.length === 0 && t(isCoordinator ? 'noneForCoordinator' : 'none')}
      />
      <Loaded query={query}>
        {(terms) =>
          terms.length > 0 && (
            <Rows>
              {terms.map((term) => (
                <TermRow key={term.id} {...{ term, isCoordinator }} />
              ))}
            </Rows>
          )
        }
      </Loaded>
      {isCoordinator && <NewTerm departmentId={departmentId} />}
    </>
  );
}
