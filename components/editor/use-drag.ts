import { type PointerEvent as ReactPointerEvent, type RefObject, useRef, useState } from 'react';

/** A press that moves less than this is a click. */
const SLACK_PIXELS = 6;
/** Dragging this near the top or the bottom scrolls the page. */
const EDGE_PIXELS = 32;
const SCROLL_PIXELS = 16;

export interface Drag {
  /** The lesson under the pointer, once it is being dragged. */
  lessonId?: string;
  /** The `data-drop` of what it is over. */
  over?: string;
  /** To be put on the element that follows the pointer. */
  ghost: RefObject<HTMLDivElement | null>;
  press: (event: ReactPointerEvent, lessonId: string) => void;
}

function targetAt({ clientX, clientY }: PointerEvent): string | undefined {
  return document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-drop]')?.dataset
    .drop;
}

/** Dragging by mouse, pen or finger. */
export function useDrag(
  onLift: (lessonId: string) => void,
  onDrop: (lessonId: string, target: string) => void,
): Drag {
  const [state, setState] = useState<Pick<Drag, 'lessonId' | 'over'>>({});
  const ghost = useRef<HTMLDivElement>(null);

  const press = ({ clientX, clientY, button }: ReactPointerEvent, lessonId: string): void => {
    if (button !== 0) return;
    const listening = new AbortController();
    const listen = { signal: listening.signal };
    let isLifted = false;
    const end = (): void => {
      listening.abort();
      setState({});
    };
    addEventListener(
      'pointermove',
      (event) => {
        if (
          !isLifted &&
          Math.hypot(event.clientX - clientX, event.clientY - clientY) < SLACK_PIXELS
        )
          return;
        if (!isLifted) onLift(lessonId);
        isLifted = true;
        if (ghost.current)
          ghost.current.style.translate = `${event.clientX + 12}px ${event.clientY + 12}px`;
        if (event.clientY > innerHeight - EDGE_PIXELS || event.clientY < EDGE_PIXELS)
          scrollBy(0, event.clientY < EDGE_PIXELS ? -SCROLL_PIXELS : SCROLL_PIXELS);
        const over = targetAt(event);
        setState((current) =>
          current.lessonId === lessonId && current.over === over ? current : { lessonId, over },
        );
      },
      listen,
    );
    addEventListener(
      'pointerup',
      (event) => {
        const target = isLifted ? targetAt(event) : undefined;
        end();
        if (target) onDrop(lessonId, target);
      },
      listen,
    );
    addEventListener('pointercancel', end, listen);
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(), listen);
  };

  return { ...state, ghost, press };
}
