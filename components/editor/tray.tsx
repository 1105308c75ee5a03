import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LessonCard } from '@/components/timetable/lesson-card';
import type { LessonProps } from '@/components/timetable/lesson-marks';
import { Paged } from '@/components/ui/search';
import type { LessonView } from '@/domain/timetable-view';
import { placementsOf } from './lessons-after';
import type { Draft, Edits } from './use-edits';

export function sendToTray(draft: Draft, lessonIds: string[], edits: Edits): void {
  const placements = placementsOf(draft, lessonIds)
    .filter(({ start }) => start !== null)
    .map((placement) => ({
      ...placement,
      start: null,
      pinned: placement.pinned.filter((pin) => pin !== 'start'),
    }));
  if (placements.length > 0) edits.apply({ placements, baseRevision: draft.revision });
}

interface Props extends Omit<LessonProps, 'lesson'> {
  lessons: LessonView[];
  isAimedAt: boolean;
}

/** The lessons that have no time yet. */
export function Tray({ lessons, isAimedAt, ...card }: Props): ReactNode {
  const t = useTranslations('editor');
  if (lessons.length === 0) return null;
  return (
    <section
      data-tray
      aria-label={t('tray')}
      className={`flex flex-col rounded-xl border border-dashed p-1.5 ${isAimedAt ? 'border-accent bg-accent-soft' : 'border-edge'}`}
    >
      <h2 className="px-1 text-xs text-muted">{t('trayCount', { count: lessons.length })}</h2>
      <Paged items={lessons}>
        {(shown) => (
          <div className="grid max-h-32 grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-1.5 overflow-auto p-1">
            {shown.map((lesson) => (
              <div key={lesson.id}>
                <LessonCard lesson={lesson} {...card} isTabStop />
              </div>
            ))}
          </div>
        )}
      </Paged>
    </section>
  );
}
