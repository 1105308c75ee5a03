import { useMemo, useState } from 'react';
import type { Sheets } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';

export const SCOPES = ['class', 'lesson'] as const;
export type Scope = (typeof SCOPES)[number];

/** What the coordinator has picked up. */
export interface Held {
  /** The one that was picked last, which goes where she points. */
  lesson: LessonView;
  /** The id of the row that it was picked from. */
  rowId: string;
  /** All that move together, starting with that one. */
  lessonIds: string[];
  extent: Scope | 'several';
  scope: Scope;
  /** Whether the scope makes any difference. */
  hasSiblings: boolean;
}

export interface Hand {
  held?: Held;
  /** Takes these alone. */
  take: (lessonIds: string[], rowId?: string) => void;
  /** Keeps what is held if this is part of it, and otherwise takes it alone. */
  grab: (lessonId: string, rowId?: string) => void;
  /** Adds a lesson to what is held, or takes it out. */
  toggle: (lessonId: string) => void;
  setScope: (scope: Scope) => void;
  putDown: () => void;
}

/** A class that meets at one time of day, as on Monday and Wednesday at 14:00, is meant to stay so. */
function usualScope(siblings: LessonView[]): Scope {
  const [{ start: first }] = siblings;
  return first && siblings.every(({ start }) => start?.period === first.period)
    ? 'class'
    : 'lesson';
}

export function useHand(sheets: Sheets): Hand {
  const [picked, pick] = useState({ ids: [] as string[], rowId: '', usual: 'class' as Scope });
  const [chosenScope, setScope] = useState<Scope>();
  const scope = chosenScope ?? picked.usual;
  const held = useMemo((): Held | undefined => {
    const lessons = picked.ids.flatMap((id) => sheets.lessons.get(id) ?? []);
    if (lessons.length === 0) return undefined;
    const classIds = new Set(lessons.map(({ classId }) => classId));
    const kin = sheets.view.lessons.filter(({ classId }) => classIds.has(classId));
    const moving = new Set(scope === 'class' ? [...lessons, ...kin] : lessons);
    const isOneClass = scope === 'class' && classIds.size === 1;
    return {
      lesson: lessons[0],
      rowId: picked.rowId,
      lessonIds: [...moving].map(({ id }) => id),
      extent: moving.size === 1 ? 'lesson' : isOneClass ? 'class' : 'several',
      scope,
      hasSiblings: kin.length > classIds.size,
    };
  }, [sheets, picked, scope]);

  const classOf = (id: string): string | undefined => sheets.lessons.get(id)?.classId;
  const take: Hand['take'] = (ids, rowId = '') => {
    const siblings = sheets.view.lessons.filter(({ classId }) => classId === classOf(ids[0]));
    pick({ ids, rowId, usual: siblings.length > 0 ? usualScope(siblings) : 'class' });
  };
  const withFirst = (id: string): string[] => [...new Set([id, ...picked.ids])];
  return {
    held,
    take,
    grab: (id, rowId = '') =>
      held?.lessonIds.includes(id)
        ? pick({ ...picked, ids: withFirst(id), rowId })
        : take([id], rowId),
    toggle: (id) => {
      if (!held) return take([id]);
      const stays = (other: string): boolean =>
        scope === 'class' ? classOf(other) !== classOf(id) : other !== id;
      const ids = held.lessonIds.includes(id) ? picked.ids.filter(stays) : withFirst(id);
      pick({ ...picked, ids });
    },
    setScope,
    putDown: () => take([]),
  };
}
