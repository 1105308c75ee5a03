import { FlaskConical, type LucideIcon, Pin, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type CSSProperties, memo, type ReactNode } from 'react';
import { useTitled } from '@/components/app/words';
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

interface Face {
  lessonId: string;
  subject: string;
  className: string;
  hue: number;
  /** A line each. */
  details: string;
  isCompact: boolean;
  isBroken: boolean;
  isHighlighted: boolean;
  isInLab: boolean;
  isPinned: boolean;
}

/** Takes plain values, so that of hundreds of cards only those that change are drawn again. */
const CardFace = memo(function CardFace({
  lessonId,
  subject,
  className,
  hue,
  details,
  isCompact,
  isBroken,
  isHighlighted,
  isInLab,
  isPinned,
}: Face): ReactNode {
  const t = useTranslations('timetable');
  const ring = isHighlighted ? 'ring-3 ring-accent' : isBroken ? 'ring-1 ring-bad' : '';
  return (
    <span
      data-lesson={lessonId}
      title={details}
      style={{ '--hue': hue } as CSSProperties}
      className={`subject-tint flex h-full min-w-0 gap-1 rounded-md border-l-3 px-1.5 py-1 text-left text-xs ${ring}`}
    >
      <span className="min-w-0 flex-1">
        <span className="block font-semibold hyphens-auto">
          {subject} <span className="font-normal">{className}</span>
        </span>
        {(isCompact ? [details.replaceAll('\n', ' · ')] : details.split('\n')).map(
          (line, position) => (
            <span
              key={position}
              className={
                isCompact
                  ? 'block truncate print:whitespace-normal'
                  : 'line-clamp-2 print:line-clamp-none'
              }
            >
              {line}
            </span>
          ),
        )}
      </span>
      <span className="flex shrink-0 flex-col gap-0.5 empty:hidden">
        {isBroken && <Mark icon={TriangleAlert} label={t('broken')} className="text-bad" />}
        {isInLab && <Mark icon={FlaskConical} label={t('lab')} />}
        {isPinned && <Mark icon={Pin} label={t('pinned')} />}
      </span>
    </span>
  );
});

/** Says what the grid's own heading does not: a professor's week need not name the professor. */
export function LessonCard({ lesson, sheets, focus, marks = {} }: Props): ReactNode {
  const titled = useTitled();
  const others = (ids: (string | null)[], of: Focus['of']): (string | null)[] =>
    ids.filter((id) => focus.of !== of || id !== focus.id);
  const details = [
    sheets.namesOf('professors', others(lesson.professorIds, 'professors')).map(titled),
    sheets.namesOf('studentSets', others(lesson.studentSetIds, 'studentSets')),
    sheets.namesOf('rooms', others([lesson.roomId], 'rooms')),
  ]
    .filter((names) => names.length > 0)
    .map((names) => names.join(', '));
  return (
    <CardFace
      lessonId={lesson.id}
      subject={lesson.subject}
      className={lesson.className}
      hue={hueOf(lesson)}
      details={details.join('\n')}
      isCompact={focus.of === 'department'}
      isBroken={marks.broken?.has(lesson.id) ?? false}
      isHighlighted={marks.highlighted?.has(lesson.id) ?? false}
      isInLab={lesson.lab}
      isPinned={lesson.pinned.length > 0}
    />
  );
}
