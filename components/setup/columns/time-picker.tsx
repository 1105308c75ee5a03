import { Pin } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SlotPainter } from '@/components/timetable/slot-painter';
import { lessonsFilling } from '@/domain/clock';
import { type Slot, slotKey, slotsOf } from '@/domain/week';
import { useSetup } from '../setup-frame';
import { LocalDialog } from '../table/local-dialog';
import type { PickerProps } from '../table/table-spec';
import { WorkingSetup } from '../table/working-setup';
import { positionsFilled, readTimes, timesText } from './class-times';
import { readOrElse } from './read-or-else';
import { useWording } from './wording';

function slotsIn(text: string, setup: WorkingSetup): Slot[] {
  const slots = slotsOf(setup.opened.week);
  const lessons = readOrElse(() => readTimes(text, setup), []);
  return lessons.flatMap((lesson) => positionsFilled(lesson, setup).map((at) => slots[at]));
}

export function TimePicker({ title, text, onPick, onClose }: PickerProps): ReactNode {
  const wording = useWording();
  const { t } = wording;
  const setup = new WorkingSetup(useSetup());
  const { week, breaks } = setup.opened;
  const [slots, setSlots] = useState(() => slotsIn(text, setup));
  const painted = new Set(slots.map(slotKey));
  const brush = { label: title, icon: Pin, classes: 'border-accent bg-accent-soft text-accent' };
  const written = timesText(lessonsFilling(week, slots), setup, wording);
  return (
    <LocalDialog {...{ title, onClose }} submit={t('table.apply')} onSubmit={() => onPick(written)}>
      <p role="status" className="font-medium">
        {written || t('columns.paintTime')}
      </p>
      <SlotPainter
        label={title}
        {...{ week, brush }}
        closed={new Set(breaks.flatMap((closed) => closed.slots.map(slotKey)))}
        paintOf={(slot) => (painted.has(slotKey(slot)) ? brush : undefined)}
        onPaint={(changed, isOn) => {
          const keys = new Set(changed.map(slotKey));
          setSlots((now) => [
            ...now.filter((slot) => !keys.has(slotKey(slot))),
            ...(isOn ? changed : []),
          ]);
        }}
      />
    </LocalDialog>
  );
}
