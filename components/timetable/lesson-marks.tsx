import {
  FlaskConical,
  type LucideIcon,
  MessageSquareWarning,
  Pin,
  TriangleAlert,
  UserRound,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ComponentProps, CSSProperties, ReactNode } from 'react';
import type { BoardWords } from '@/domain/board/words';
import { hueOf, titleOf } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';
import { codedTitleOf } from '@/domain/workload-words';

export interface LessonMarks {
  /** Lessons that break an essential rule. */
  broken?: Set<string>;
  /** Lessons to pick out from the rest. */
  highlighted?: Set<string>;
  /** In the editor, the lessons in hand. */
  held?: Set<string>;
  /** Who else has each lesson in hand. */
  holders?: Map<string, string>;
  /** What professors have asked about each lesson. */
  objected?: Map<string, string>;
  /** Lessons that are only there to show what is taken. */
  isDimmed?: (lesson: LessonView) => boolean;
}

interface Sign {
  icon: LucideIcon;
  label: string;
  classes?: string;
}

export function useSigns(): (lesson: LessonView, marks: LessonMarks) => Sign[] {
  const t = useTranslations('timetable');
  return ({ id, lab, pinned }, { broken, holders, objected }) => {
    const name = holders?.get(id);
    const objection = objected?.get(id);
    return [
      broken?.has(id) ? { icon: TriangleAlert, label: t('broken'), classes: 'text-bad' } : [],
      objection ? { icon: MessageSquareWarning, label: objection, classes: 'text-warn' } : [],
      name ? { icon: UserRound, label: t('heldBy', { name }), classes: 'text-accent' } : [],
      pinned.length > 0 ? { icon: Pin, label: t('pinned') } : [],
      lab ? { icon: FlaskConical, label: t('lab') } : [],
    ].flat();
  };
}

export function Signs({ signs, size }: { signs: Sign[]; size: string }): ReactNode {
  return signs.map(({ icon: Icon, label, classes = '' }) => (
    <Icon key={label} aria-hidden className={`shrink-0 ${size} ${classes}`} />
  ));
}

export function fullNameOf(lesson: LessonView): string {
  return codedTitleOf({ codes: lesson.codes, title: titleOf(lesson) });
}

export interface LessonProps {
  lesson: LessonView;
  words: BoardWords;
  marks: LessonMarks;
}

/** What a bar and a card share. Whatever holds them listens for presses, by `data-lesson`. */
export function LessonButton({
  lesson,
  words,
  marks,
  className,
  style,
  children,
  ...button
}: LessonProps & ComponentProps<'button'>): ReactNode {
  const signs = useSigns()(lesson, marks);
  const { id, weeks, toBeHired } = lesson;
  const isHeld = marks.held?.has(id);
  const isHighlighted = marks.highlighted?.has(id);
  const looks = [
    !isHeld && !isHighlighted && marks.isDimmed?.(lesson)
      ? 'border-edge bg-sunken text-muted'
      : 'subject-tint',
    isHighlighted
      ? 'ring-3 ring-accent'
      : isHeld
        ? 'touch-none ring-2 ring-ink'
        : marks.broken?.has(id)
          ? 'ring-2 ring-bad'
          : marks.objected?.has(id) && 'ring-3 ring-warn/40',
    weeks !== 'all' && 'border-dashed',
    toBeHired && 'hatched italic',
    marks.held ? 'cursor-grab select-none' : 'cursor-default',
    className,
  ];
  const label = [
    fullNameOf(lesson),
    words.whenOf(lesson),
    ...words.detailsOf(lesson),
    ...signs.map((sign) => sign.label),
  ];
  return (
    <button
      type="button"
      tabIndex={-1}
      data-lesson={id}
      aria-pressed={isHeld}
      style={{ ...style, '--hue': hueOf(lesson) } as CSSProperties}
      className={`relative scroll-mb-20 border [overflow-wrap:normal] ${looks.filter(Boolean).join(' ')}`}
      {...button}
    >
      <span className="sr-only">{label.join(' · ')}</span>
      {children}
    </button>
  );
}
