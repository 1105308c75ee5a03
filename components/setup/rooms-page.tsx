'use client';

import { type ReactNode, useMemo } from 'react';
import { LendLink } from '@/components/sharing/lend-link';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { putClass } from './columns/class-lessons';
import { roomsTable } from './columns/plain-tables';
import { useWording } from './columns/wording';
import { ShiftTotals } from './shift-totals';
import { TablePage } from './table/table-page';
import { useControls } from './table/use-controls';
import type { WorkingSetup } from './table/working-setup';

function askRoomsForAll(setup: WorkingSetup): void {
  for (const offering of setup.all('classes')) putClass(offering, setup, { needsRoom: true });
}

export function RoomsPage(): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const controls = useControls(useMemo(() => roomsTable(wording), [wording]));
  const { rooms, lessons } = controls.setup.opened;
  // Classes that were entered before any room ask for none.
  const areUnused =
    rooms.length > 0 && lessons.length > 0 && !lessons.some(({ needsRoom }) => needsRoom);
  return (
    <TablePage controls={controls}>
      {areUnused ? (
        <Notice tone="accent">
          <div className="flex flex-wrap items-center justify-between gap-2">
            {t('setup.rooms.unused')}
            <Button onPress={() => void controls.edits.apply(askRoomsForAll)}>
              {t('setup.rooms.useForAll')}
            </Button>
          </div>
        </Notice>
      ) : (
        rooms.length > 0 && <ShiftTotals setup={controls.setup} />
      )}
      {rooms.length > 0 && <LendLink />}
    </TablePage>
  );
}
