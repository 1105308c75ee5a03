'use client';

import { ArrowLeft } from 'lucide-react';
import { useParams } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { useTerm } from '@/components/terms/term-frame';
import { ButtonLink } from '@/components/ui/button';
import { Badge, Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page';
import { professorsTable } from './columns/professors-table';
import { useWording } from './columns/wording';
import { AnswersPanel } from './professor/answers-panel';
import { LimitsPanel } from './professor/limits-panel';
import { RulesPanel } from './professor/rules-panel';
import { WeekPanel } from './professor/week-panel';
import { useEditing } from './table/use-editing';

/** Everything about one professor. */
export function ProfessorPage(): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const { path } = useTerm();
  const { professorId } = useParams<{ professorId: string }>();
  const editing = useEditing(useMemo(() => professorsTable(wording), [wording]));
  const professor = editing.setup.get('professors', professorId);
  if (!professor) return <Notice tone="warn">{t('refusals.notFound')}</Notice>;
  const lead = (
    <span className="flex flex-wrap items-center gap-2">
      {professor.email ?? t('setup.professors.noEmail')}
      {!professor.active && <Badge>{t('setup.professors.inactive')}</Badge>}
    </span>
  );
  return (
    <>
      <PageHeader title={professor.name} lead={lead}>
        <ButtonLink href={`${path}/setup/professors`} icon={ArrowLeft}>
          {t('setup.professors.back')}
        </ButtonLink>
      </PageHeader>
      <div className="grid gap-4 md:grid-cols-2">
        <LimitsPanel {...{ editing, professor }} />
        <AnswersPanel professorId={professorId} />
      </div>
      <WeekPanel professorId={professorId} />
      <RulesPanel professorId={professorId} />
    </>
  );
}
