'use client';

import { type ReactNode, useMemo } from 'react';
import { codedTable } from './columns/plain-tables';
import { useWording } from './columns/wording';
import { TablePage } from './table/table-page';
import { useControls } from './table/use-controls';

function CodedPage({ list }: { list: 'subjects' | 'tags' }): ReactNode {
  const wording = useWording();
  return (
    <TablePage controls={useControls(useMemo(() => codedTable(list, wording), [list, wording]))} />
  );
}

export function SubjectsPage(): ReactNode {
  return <CodedPage list="subjects" />;
}

export function TagsPage(): ReactNode {
  return <CodedPage list="tags" />;
}
