import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats, useSay } from '@/components/app/words';
import type { Overlay } from '@/components/timetable/overlay';
import type { Sheets } from '@/domain/sheet';
import { lessonsAfter } from './lessons-after';
import { TargetMark } from './target-mark';
import type { Spot, Target, Targets } from './targets';
import type { Draft } from './use-edits';
import type { Held } from './use-hand';
import { useTargetWords } from './use-target-words';

interface Scene {
  draft: Draft;
  sheets: Sheets;
  held?: Held;
  targets?: Targets;
  aimed?: Target;
}

/** The marks in a week's margins, its lit places, and the outline of the edit that is aimed at. */
export function useOverlay({ draft, sheets, held, targets, aimed }: Scene): Overlay {
  const t = useTranslations('editor.targets');
  const say = useSay();
  const { change } = useFormats();
  const describe = useTargetWords(draft, sheets);
  const { score } = draft.report;
  const needsRoom = sheets.view.lessons.some(({ start }) => start === null);
  if (!held || !targets)
    return { needsRoom, places: [], slotMark: () => null, rowMark: () => null };

  const priceOf = (target: Target): string => change(target.score.cost - score.cost);
  const labelOf = (target: Target): string =>
    [
      `${describe(held, target)}: ${priceOf(target)}.`,
      target.breach ? say(target.breach.sentence) : [],
      target.rank ? t('rank', { rank: target.rank }) : [],
    ]
      .flat()
      .join(' ');
  const markOf = (spot: Spot, target: Target | undefined, isHere: boolean): ReactNode =>
    (target ?? isHere) && (
      <TargetMark
        {...{ spot, target, score }}
        label={target ? labelOf(target) : t('here')}
        isAimedAt={target !== undefined && target === aimed}
      />
    );
  const placesOf = (target: Target, look: Overlay['places'][number]['look']): Overlay['places'] =>
    sheets.placed(lessonsAfter(draft, sheets.lessons, target.placements)).map((lesson) => ({
      lesson,
      look,
      label: change(Math.round(target.score.cost - score.cost)),
    }));
  const lit = [...targets.goodTimes, ...targets.goodOwners]
    .flatMap((target) => placesOf(target, 'good'))
    .filter(({ lesson }) => held.lessonIds.includes(lesson.id));
  return {
    needsRoom,
    places: [...lit, ...(aimed ? placesOf(aimed, aimed.breach ? 'breach' : 'aimed') : [])],
    slotMark: (slot) => markOf({ slot }, targets.bySlot.get(slot), slot === targets.here),
    rowMark: ({ id, holds }) =>
      targets.byRow.size > 0 && markOf({ rowId: id }, targets.byRow.get(id), holds(held.lesson)),
  };
}
