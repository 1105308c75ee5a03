import { CopyPlus, Inbox, PanelRight, Pin as PinIcon, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';
import { Segmented } from '@/components/ui/segmented';
import { withPin } from '@/domain/editing';
import { type Pin, PINS, type Placement } from '@/domain/timetable';
import { placementsOf } from './lessons-after';
import { sendToTray } from './tray';
import type { Draft, Edits } from './use-edits';
import { type Hand, type Held, SCOPES } from './use-hand';

export function Tool({
  label,
  className = '',
  ...button
}: { label: string } & ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={`flex min-h-9 min-w-9 items-center justify-center gap-1 rounded-lg border border-edge px-2 font-medium hover:bg-sunken aria-pressed:border-accent aria-pressed:bg-accent aria-pressed:text-on-accent [&>svg]:size-4 ${className}`}
      {...button}
    />
  );
}

function isDecided({ start, professorId: professor, roomId: room }: Placement, pin: Pin): boolean {
  return { start, professor, room }[pin] !== null;
}

interface Props {
  draft: Draft;
  edits: Edits;
  hand: Hand;
  held: Held;
  isAdding: boolean;
  onAdding: (isAdding: boolean) => void;
  isTrayAimedAt: boolean;
  onMore: () => void;
}

/** What can be done at once with everything in hand. */
export function HandTools(props: Props): ReactNode {
  const { draft, edits, hand, held, isAdding, onAdding, isTrayAimedAt, onMore } = props;
  const t = useTranslations('editor');
  const placements = placementsOf(draft, held.lessonIds);
  return (
    <div role="group" aria-label={t('inHand')} className="flex flex-wrap items-center gap-1">
      {held.hasSiblings && (
        <Segmented
          label={t('scope')}
          value={held.scope}
          onChange={hand.setScope}
          options={SCOPES.map((value) => ({ value, label: t(`scopes.${value}`) }))}
        />
      )}
      {PINS.map((pin) => {
        const decided = placements.filter((placement) => isDecided(placement, pin));
        const isPinned = decided.every(({ pinned }) => pinned.includes(pin));
        const edit = { placements: withPin(decided, pin, !isPinned), baseRevision: draft.revision };
        return (
          decided.length > 0 && (
            <Tool
              key={pin}
              label={t(`pins.${pin}`)}
              aria-pressed={isPinned}
              onClick={() => edits.apply(edit)}
            >
              <PinIcon aria-hidden />
              {t(`pinned.${pin}`)}
            </Tool>
          )
        );
      })}
      <Tool label={t('selectSeveral')} aria-pressed={isAdding} onClick={() => onAdding(!isAdding)}>
        <CopyPlus aria-hidden />
      </Tool>
      {placements.some(({ start }) => start) && (
        <Tool
          label={t('unplace')}
          data-tray
          className={isTrayAimedAt ? 'bg-accent-soft ring-2 ring-accent' : ''}
          onClick={() => sendToTray(draft, held.lessonIds, edits)}
        >
          <Inbox aria-hidden />
        </Tool>
      )}
      <Tool label={t('lessonTools')} onClick={onMore}>
        <PanelRight aria-hidden />
      </Tool>
      <Tool label={t('putDown')} onClick={hand.putDown}>
        <X aria-hidden />
      </Tool>
    </div>
  );
}
