'use client';

import { ArrowLeft, FileText } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { useTerm } from '@/components/terms/term-frame';
import { ButtonLink } from '@/components/ui/button';
import { contractsTable } from './columns/plain-tables';
import { professorsTable } from './columns/professors-table';
import { useWording } from './columns/wording';
import { ShiftTotals } from './shift-totals';
import { TablePage } from './table/table-page';
import { useControls } from './table/use-controls';

export function ProfessorsPage(): ReactNode {
  const wording = useWording();
  const controls = useControls(useMemo(() => professorsTable(wording), [wording]));
  const router = useRouter();
  const path = `${useTerm().path}/setup`;
  return (
    <TablePage
      controls={controls}
      onOpen={(id) => router.push(`${path}/professors/${id}`)}
      buttons={
        <ButtonLink href={`${path}/contracts`} icon={FileText}>
          {wording.t('setup.contracts.title')}
        </ButtonLink>
      }
    >
      <ShiftTotals setup={controls.setup} />
    </TablePage>
  );
}

export function ContractsPage(): ReactNode {
  const wording = useWording();
  const controls = useControls(useMemo(() => contractsTable(wording), [wording]));
  return (
    <TablePage
      controls={controls}
      buttons={
        <ButtonLink href={`${useTerm().path}/setup/professors`} icon={ArrowLeft}>
          {wording.t('setup.professors.back')}
        </ButtonLink>
      }
    />
  );
}
