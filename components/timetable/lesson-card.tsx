import { FlaskConical, type LucideIcon, Pin, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { CSSProperties, ReactNode } from 'react';
import { type Focus, hueOf, type Sheets } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';

export interface LessonMarks {
  /** Lessons that break an essential rule. */
  broken?: Set<string>;
  /** Lessons to pick out from the rest. */
  highlighted?: Set<string>;
}

interface Props {
  lesson: LessonView;
  sheets: Sheets;
  focus: Focus;
  marks?: LessonMarks;
}

function Mark({
  icon: Icon,
  label,
  className = '',
}: {
  icon: LucideIcon;
  label: string;
  className?: string;
}): ReactNode {
  return (
    <span title={label}>
      <Icon role="img" aria-label={label} className={`mt-px size-3.5 ${className}`} />
    </span>
  );
}

/** Says what the grid's own heading does not: a professor's week need not name the professor. */
export function LessonCard({ lesson, sheets, focus, marks = {} }: Props): ReactNode {
  const t = useTranslations('timetable');
  const others = (ids: (string | null)[], of: Focus['of']): (string | null)[] =>
    ids.filter((id) => focus.of !== of || id !== focus.id);
  const details = [
    sheets
      .namesOf('professors', others(lesson.professorIds, 'professors'))
      .map((name) => t('professor', { name })),
    sheets.namesOf('studentSets', others(lesson.studentSetIds, 'studentSets')),
    sheets.namesOf('rooms', others([lesson.roomId], 'rooms')),
  ]
    .filter((names) => names.length > 0)
    .map((names) => names.join(', '));
  const isBroken = marks.broken?.has(lesson.id);
  const ring = marks.highlighted?.has(lesson.id)
    ? 'ring-3 ring-accent'
    : isBroken
      ? 'ring-1 ring-bad'
      : '';
  return (
    <span
      data-lesson={lesson.id}
      title={details.join('\n')}
      style={{ '--hue': hueOf(lesson) } as CSSProperties}
      className={`subject-tint flex h-full min-w-0 gap-1 rounded-md border-l-3 px-1.5 py-1 text-left text-xs ${ring}`}
    >
      <span className="min-w-0 flex-1">
        <span className="block font-semibold hyphens-auto">
          {lesson.subject} <span className="font-normal">{lesson.className}</span>
        </span>
        {(focus.of === 'department' ? [details.join(' · ')] : details).map((line) => (
          <span
            key={line}
            className={focus.of === 'department' ? 'block truncate' : 'line-clamp-2'}
          >
            {line}
          </span>
        ))}
      </span>
      <span className="flex shrink-0 flex-col gap-0.5 empty:hidden">
        {isBroken && <Mark icon={TriangleAlert} label={t('broken')} className="text-bad" />}
        {lesson.lab && <Mark icon={FlaskConical} label={t('lab')} />}
        {lesson.pinned.length > 0 && <Mark icon={Pin} label={t('pinned')} />}
      </span>
    </span>
  );
}
