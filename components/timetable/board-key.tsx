import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { BoardWords } from '@/domain/board/words';
import type { LessonView } from '@/domain/timetable-view';
import { useIsPrinting } from './use-measures';

/** What the short names stand for. Paper has no pointer, so there it is always open. */
export function BoardKey({
  words,
  lessons,
}: {
  words: BoardWords;
  lessons: LessonView[];
}): ReactNode {
  const t = useTranslations('board');
  const [isAsked, setAsked] = useState(false);
  const isOpen = useIsPrinting() || isAsked;
  return (
    <details
      open={isOpen}
      onToggle={({ currentTarget }) => setAsked(currentTarget.open)}
      className="text-xs"
    >
      <summary className="w-fit py-1 font-medium text-muted">{t('key')}</summary>
      <p className="pb-2 text-muted">{t('signs')}</p>
      {isOpen && (
        <dl className="columns-2xs">
          {words.keyTo(lessons).map(([shortName, subject]) => (
            <div key={shortName} className="flex break-inside-avoid gap-2">
              <dt className="min-w-10 font-semibold">{shortName}</dt>
              <dd className="min-w-0">{subject}</dd>
            </div>
          ))}
        </dl>
      )}
    </details>
  );
}
