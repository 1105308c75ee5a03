import { type DOMAttributes, type KeyboardEvent, type MouseEvent, useState } from 'react';
import { lessonIdAt } from '@/components/timetable/lesson-details';
import { isArrow } from '@/components/timetable/arrow-keys';
import { isSameSpot, markFor, markSpotOf, rowIdOf, spotAt } from './spots';
import type { Spot } from './targets';
import { type Drag, useDrag } from './use-drag';
import type { Hand } from './use-hand';

interface Handlers {
  hand: Hand;
  /** Whether a plain press adds to what is held, for those with no Ctrl key. */
  isAdding: boolean;
  /** The lessons of a row, or of the week on show. */
  lessonIdsIn: (rowId: string | undefined) => string[];
  /** Whether a click, rather than a drop, on this empty spot is meant as a place. */
  isClickable: (spot: Spot) => boolean;
  onChoose: (spot: Spot, isOtherWay: boolean) => void;
}

interface Gestures extends Pick<Drag, 'ghost'> {
  aim?: Spot;
  isDragging: boolean;
  listeners: DOMAttributes<HTMLElement>;
}

/** Turns the pointer and the keyboard into picking up, aiming and putting down. */
export function useGestures(handlers: Handlers): Gestures {
  const { hand, isAdding, lessonIdsIn, isClickable, onChoose } = handlers;
  const { held } = hand;
  const [pointed, setPointed] = useState<Spot>();
  const { over, ghost, press } = useDrag((spot, { shiftKey }) => onChoose(spot, shiftKey));
  const point = (spot?: Spot): void => setPointed((now) => (isSameSpot(now, spot) ? now : spot));
  const isIn = ({ target }: { target: EventTarget }, selector: string): boolean =>
    target instanceof Element && target.closest(selector) !== null;
  const emptySpotAt = (event: MouseEvent): Spot | undefined => {
    const isEmpty = isIn(event, '[data-week]') && !isIn(event, '[data-lesson], [data-heading]');
    const spot = markSpotOf(event.target) ?? (isEmpty ? spotAt(event) : undefined);
    return spot && (spot.isMark || isClickable(spot)) ? spot : undefined;
  };

  const onClick = (event: MouseEvent): void => {
    const lessonId = lessonIdAt(event);
    const spot = held && emptySpotAt(event);
    if (spot) {
      point(undefined);
      onChoose(spot, event.shiftKey);
    } else if (lessonId === undefined) {
      if (isIn(event, '[data-week]')) hand.putDown();
    } else if (isAdding || event.ctrlKey || event.metaKey || event.shiftKey) hand.toggle(lessonId);
    else if (held?.lesson.id === lessonId && held.extent !== 'several') hand.putDown();
    else hand.take([lessonId], rowIdOf(event.target));
  };

  // Before the week's own arrow keys, which go between lessons while Shift is down.
  const onKeyDownCapture = (event: KeyboardEvent<HTMLElement>): void => {
    const { key, target, currentTarget, shiftKey } = event;
    if (!isIn(event, '[data-week], [data-tray] [data-lesson]') || !(target instanceof Element))
      return;
    const lessonId = lessonIdAt(event);
    const hasCommand = event.ctrlKey || event.metaKey;
    if (hasCommand && key === 'a') hand.take(lessonIdsIn(rowIdOf(target)));
    else if (hasCommand || event.altKey) return;
    else if (key === ' ' && lessonId) hand.toggle(lessonId);
    else if (held && !shiftKey && (isArrow(key) || /^\d$/.test(key)))
      markFor(key, target, currentTarget)?.focus();
    else return;
    event.preventDefault();
  };

  return {
    aim: held && (over ?? pointed),
    isDragging: over !== undefined,
    ghost,
    listeners: {
      onClick,
      onKeyDownCapture,
      // Firefox clicks a button when Space comes up, whatever became of its going down.
      onKeyUp: (event) => event.key === ' ' && lessonIdAt(event) && event.preventDefault(),
      onPointerDown: (event) => {
        const lessonId = lessonIdAt(event);
        // A finger scrolls the week until a lesson has been tapped; then it drags that lesson.
        if (lessonId && (event.pointerType !== 'touch' || held?.lessonIds.includes(lessonId))) {
          const rowId = rowIdOf(event.target);
          press(event, () => hand.grab(lessonId, rowId));
        }
      },
      onPointerMove: (event) => {
        // The details may grow under the pointer, and must not then go away.
        if (held && !over && !isIn(event, '[data-details] p')) point(emptySpotAt(event));
      },
      onPointerLeave: () => point(undefined),
      onFocus: ({ target }) => point(markSpotOf(target)),
    },
  };
}
