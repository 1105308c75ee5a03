'use client';

import { type ReactNode, useMemo } from 'react';
import { studentSetsTable } from './columns/student-sets-table';
import { useWording } from './columns/wording';
import { TablePage } from './table/table-page';
import { useControls } from './table/use-controls';

export function StudentSetsPage(): ReactNode {
  const wording = useWording();
  return <TablePage controls={useControls(useMemo(() => studentSetsTable(wording), [wording]))} />;
}
