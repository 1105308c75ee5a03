'use client';

import { FlaskConical, ListOrdered } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Action } from '@/components/ui/action-menu';
import type { Class } from '@/domain/problem';
import { classesTable, hasGuessedCodes } from './columns/classes-table';
import { useWording } from './columns/wording';
import { LabGroupsDialog } from './lab-groups-dialog';
import { LessonsDialog } from './lessons-dialog';
import { useSetup } from './setup-frame';
import { ShiftTotals } from './shift-totals';
import { TablePage } from './table/table-page';
import { useControls } from './table/use-controls';

const DIALOGS = { lessons: LessonsDialog, labGroups: LabGroupsDialog };

export function ClassesPage(): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const guessesCodes = hasGuessedCodes(useSetup());
  const controls = useControls(
    useMemo(() => classesTable(wording, guessesCodes), [wording, guessesCodes]),
  );
  const [open, setOpen] = useState<{ to: keyof typeof DIALOGS; offering: Class }>();
  const OpenDialog = open && DIALOGS[open.to];
  const actionsFor = (id: string): Action[] => {
    const offering = controls.setup.get('classes', id);
    if (!offering) return [];
    return [
      {
        label: t('labGroups.action'),
        icon: FlaskConical,
        run: () => setOpen({ to: 'labGroups', offering }),
      },
      {
        label: t('setup.classes.lessons'),
        icon: ListOrdered,
        run: () => setOpen({ to: 'lessons', offering }),
      },
    ];
  };
  return (
    <TablePage {...{ controls, actionsFor }}>
      <ShiftTotals setup={controls.setup} />
      {OpenDialog && (
        <OpenDialog
          editing={controls}
          offering={open.offering}
          onClose={() => setOpen(undefined)}
        />
      )}
    </TablePage>
  );
}
