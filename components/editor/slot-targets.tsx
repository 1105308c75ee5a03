import { ArrowLeftRight, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { KeyboardEvent, ReactNode } from 'react';
import { useFormats, useSay } from '@/components/app/words';
import type { Proposal, SlotOption } from '@/domain/editing';
import { isBetter, type Score } from '@/domain/score';
import type { Sheets } from '@/domain/sheet';
import { slotName, type Week } from '@/domain/week';
import { lookOfChange } from './price';

export type Way = 'move' | 'swap';

/** What dropping on the slot itself does. */
export function usualWay({ move, swap }: SlotOption): Way {
  return swap && !isBetter(move.score, swap.score) ? 'swap' : 'move';
}

type OptionWords = (option: SlotOption, position: number, way: Way) => string;

export function useOptionWords(sheets: Sheets, score: Score, heldId: string | null): OptionWords {
  const { week, lessons } = sheets.view;
  const held = lessons.find(({ id }) => id === heldId);
  const t = useTranslations('editor');
  const say = useSay();
  const { change, list } = useFormats();
  return (option, position, way) => {
    const { score: after, breach, placements } = option[way] ?? option.move;
    const rooms = placements.flatMap(({ lessonId, roomId }) =>
      lessonId === heldId && roomId !== held?.roomId ? sheets.namesOf('rooms', [roomId]) : [],
    );
    const values = {
      when: slotName(week, position),
      change: change(after.cost - score.cost),
      room: rooms.join(),
      lessons: list(option.swap?.with ?? []),
    };
    return `${t(rooms.length > 0 ? 'moveToRoom' : way, values)} ${breach ? say(breach.sentence) : ''}`.trim();
  };
}

/** Arrow keys go to the nearest slot that way; left and right also pass between a slot's move and its swap. */
export function steer(
  event: KeyboardEvent<HTMLElement>,
  from: number,
  { days, periods }: Week,
): void {
  const direction = { ArrowUp: [0, -1], ArrowDown: [0, 1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] }[
    event.key
  ];
  if (!direction) return;
  event.preventDefault();
  const [across, down] = direction;
  const here = event.currentTarget;
  const beside =
    across === 0 || !here.dataset.drop
      ? null
      : across > 0
        ? here.nextElementSibling
        : here.previousElementSibling;
  if (beside instanceof HTMLElement) return beside.focus();
  let [day, period] = [Math.floor(from / periods.length) + across, (from % periods.length) + down];
  for (
    ;
    day >= 0 && day < days.length && period >= 0 && period < periods.length;
    day += across, period += down
  ) {
    const target = document.querySelector<HTMLElement>(
      `button[data-drop^="${day * periods.length + period} "]`,
    );
    if (target) return target.focus();
  }
}

interface Props {
  option: SlotOption;
  position: number;
  week: Week;
  score: Score;
  /** The `data-drop` that a drag is over. */
  over?: string;
  wordsFor: OptionWords;
  onChoose: (proposal: Proposal) => void;
  onPoint: (target: string | undefined) => void;
}

/** At the foot of a slot: what moving the held lesson here would cost, and what swapping would. */
export function SlotTargets({
  option,
  position,
  week,
  score,
  over,
  wordsFor,
  onChoose,
  onPoint,
}: Props): ReactNode {
  const say = useSay();
  const { change } = useFormats();
  return (['move', 'swap'] as const).map((way) => {
    const proposal = option[way];
    if (!proposal) return null;
    const target = `${position} ${way}`;
    const { breach } = proposal;
    const isAimedAt = over === target || (over === String(position) && usualWay(option) === way);
    return (
      <button
        key={way}
        type="button"
        tabIndex={-1}
        data-drop={target}
        onClick={() => onChoose(proposal)}
        onKeyDown={(event) => steer(event, position, week)}
        onFocus={() => onPoint(target)}
        onPointerEnter={() => onPoint(target)}
        onPointerLeave={() => onPoint(undefined)}
        className={`pointer-events-auto flex h-6 min-w-11 items-center justify-center gap-1 rounded-md border px-1 text-[11px] font-semibold tabular-nums hover:ring-2 hover:ring-accent ${breach ? 'flex-auto' : 'flex-[1_0_auto]'} ${lookOfChange(score, proposal.score, breach !== null)} ${isAimedAt ? 'ring-2 ring-accent' : ''}`}
      >
        {way === 'swap' ? (
          <ArrowLeftRight aria-hidden className="size-3 shrink-0" />
        ) : (
          breach && <TriangleAlert aria-hidden className="size-3 shrink-0" />
        )}
        <span className="sr-only">{wordsFor(option, position, way)}</span>
        <span aria-hidden className="shrink-0">
          {change(proposal.score.cost - score.cost)}
        </span>
        {breach && (
          <span
            aria-hidden
            className={`truncate font-normal ${option.swap ? 'max-sm:hidden' : ''}`}
          >
            {say({ key: `rules.${breach.kind}.short` })}
          </span>
        )}
      </button>
    );
  });
}
