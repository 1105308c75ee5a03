import type { ReactNode } from 'react';
import type { Focus } from '@/domain/sheet';
import { LessonButton, type LessonProps, Signs, useSigns } from './lesson-marks';

interface Props extends LessonProps {
  /** Whose week it is in: a professor's week need not name the professor. */
  focus?: Focus;
  isTabStop?: boolean;
}

/** A lesson written out in full. */
export function LessonCard({ focus, isTabStop, ...props }: Props): ReactNode {
  const { lesson, words, marks } = props;
  const signs = useSigns()(lesson, marks);
  return (
    <LessonButton
      {...props}
      tabIndex={isTabStop ? 0 : -1}
      className="flex size-full items-start gap-1 rounded-md border-l-3 px-1.5 py-1 text-left text-xs"
    >
      <span aria-hidden className="flex-1">
        <span data-name className="block font-semibold">
          {lesson.subject} <span className="font-normal">{lesson.className}</span>
        </span>
        {[lesson.codes.join(' / '), ...words.detailsOf(lesson, focus)].filter(Boolean).join(' · ')}
      </span>
      <span className="flex flex-col gap-0.5 pt-px empty:hidden">
        <Signs signs={signs} size="size-3.5" />
      </span>
    </LessonButton>
  );
}
