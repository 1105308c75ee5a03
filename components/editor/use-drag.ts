import {
  type PointerEvent as ReactPointerEvent,
  type RefObject,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { isSameSpot, spotAt } from './spots';
import type { Spot } from './targets';

/** A press that moves less than this is a click. */
const SLACK_PIXELS = 6;
/** Dragging this near an edge of the week or of the screen scrolls. */
const EDGE_PIXELS = 24;
const SCROLL_PIXELS = 16;

export interface Drag {
  /** What the pointer is over, once it drags. */
  over?: Spot;
  /** To be put on the element that follows the pointer. */
  ghost: RefObject<HTMLDivElement | null>;
  press: (event: ReactPointerEvent, onLift: () => void) => void;
}

function pushAt(at: number, from: number, to: number): number {
  return at < from + EDGE_PIXELS ? -SCROLL_PIXELS : at > to - EDGE_PIXELS ? SCROLL_PIXELS : 0;
}

function scrollNearEdges({ clientX, clientY }: PointerEvent): void {
  const week = document.querySelector('[data-week]');
  const { left = 0, right = 0, top = 0, bottom = 0 } = week?.getBoundingClientRect() ?? {};
  week?.scrollBy(pushAt(clientX, left, right), pushAt(clientY, top, Math.min(bottom, innerHeight)));
  scrollBy(0, pushAt(clientY, 0, innerHeight));
}

/** The browser follows a drag with a click, which is not meant. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  addEventListener('click', swallow, true);
  setTimeout(() => removeEventListener('click', swallow, true));
}

/** Dragging by mouse, pen or finger. A drag that ends where it began does nothing. */
export function useDrag(onDrop: (spot: Spot, event: PointerEvent) => void): Drag {
  const [over, setOver] = useState<Spot>();
  const ghost = useRef<HTMLDivElement>(null);
  // Lifting changes what is held, and the drop must know of it.
  const drop = useRef(onDrop);
  useLayoutEffect(() => {
    drop.current = onDrop;
  });

  const press: Drag['press'] = (pressing, onLift) => {
    if (pressing.button !== 0) return;
    const { clientX, clientY } = pressing;
    const origin = spotAt(pressing);
    const spotOf = (event: PointerEvent): Spot => {
      const spot = spotAt(event);
      return isSameSpot(spot, origin) ? {} : spot;
    };
    const listening = new AbortController();
    const listen = { signal: listening.signal };
    let isLifted = false;
    const end = (): void => {
      listening.abort();
      setOver(undefined);
    };
    const move = (event: PointerEvent): void => {
      if (!isLifted) {
        if (Math.hypot(event.clientX - clientX, event.clientY - clientY) < SLACK_PIXELS) return;
        flushSync(onLift);
        isLifted = true;
      }
      if (ghost.current)
        ghost.current.style.translate = `${event.clientX + 14}px ${event.clientY + 18}px`;
      const spot = spotOf(event);
      if (!spot.isTray) scrollNearEdges(event);
      setOver((current) => (current && isSameSpot(current, spot) ? current : spot));
    };
    const release = (event: PointerEvent): void => {
      end();
      if (!isLifted) return;
      swallowClick();
      drop.current(spotOf(event), event);
    };
    addEventListener('pointermove', move, listen);
    addEventListener('pointerup', release, listen);
    addEventListener('pointercancel', end, listen);
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), listen);
  };

  return { over, ghost, press };
}
