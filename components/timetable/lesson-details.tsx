import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { fullNameOf, type LessonProps, useSigns } from './lesson-marks';

export function lessonIdAt({ target }: Pick<SyntheticEvent, 'target'>): string | undefined {
  return target instanceof Element
    ? target.closest<HTMLElement>('[data-lesson]')?.dataset.lesson
    : undefined;
}

type Listeners = Record<
  'onPointerOver' | 'onPointerLeave' | 'onFocus' | 'onBlur',
  (event: SyntheticEvent) => void
>;

/** The lesson that was last under the pointer or had the focus, and the listeners that tell. */
export function usePointedLesson(): [string | undefined, Listeners] {
  const [{ pointed, focused }, set] = useState<{ pointed?: string; focused?: string }>({});
  const point = (id?: string): void =>
    set((now) => (now.pointed === id ? now : { ...now, pointed: id }));
  return [
    pointed ?? focused,
    {
      onPointerOver: (event) => point(lessonIdAt(event)),
      onPointerLeave: () => point(undefined),
      onFocus: (event) => set({ focused: lessonIdAt(event) }),
      onBlur: () => set((now) => ({ pointed: now.pointed })),
    },
  ];
}

/** Everything about a lesson that its bar has no room for. */
export function LessonDetails({ lesson, words, marks }: LessonProps): ReactNode {
  const signs = useSigns()(lesson, marks).map(({ label }) => label);
  return (
    <p>
      <span className="block text-sm font-semibold">{fullNameOf(lesson)}</span>
      {[words.whenOf(lesson), ...words.detailsOf(lesson), ...signs].join(' · ')}
    </p>
  );
}

/** The one place, at the foot of a week and always in sight, where details are given. */
export function DetailsBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <div
      data-heading
      data-details
      className="sticky bottom-0 z-10 flex min-h-15 flex-wrap items-center gap-x-3 gap-y-1 rounded-b-xl border-t border-edge bg-surface px-3 py-1 text-xs print:hidden"
    >
      {children}
    </div>
  );
}
