import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, type Outputs, queryClient } from '@/components/app/api';
import { FocusPicker, useFocus } from '@/components/timetable/focus-picker';
import { LessonCard, type LessonMarks } from '@/components/timetable/lesson-card';
import { useSheet } from '@/components/timetable/use-sheet';
import { WeekGrid } from '@/components/timetable/week-grid';
import { Paged } from '@/components/ui/search';
import type { Presence } from '@/domain/editing';
import type { Sheets } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';
import { slotKey, slotPositions } from '@/domain/week';
import { SlotTargets, steer, useOptionWords, usualWay, type Way } from './slot-targets';
import { useDrag } from './use-drag';
import type { Draft, Edits } from './use-edits';

const TRAY = 'tray';

interface Props {
  draft: Draft;
  sheets: Sheets;
  marks: LessonMarks;
  edits: Edits;
  others: Presence[];
  heldId: string | null;
  options?: Outputs['drafts']['lessonOptions'];
  onHold: (lessonId: string | null) => void;
}

export function unplace({ timetable, revision }: Draft, lessonId: string, edits: Edits): void {
  const placements = timetable.placements
    .filter((placement) => placement.lessonId === lessonId)
    .map((placement) => ({
      ...placement,
      start: null,
      pinned: placement.pinned.filter((pin) => pin !== 'start'),
    }));
  edits.apply({ placements, baseRevision: revision });
}

/** The week and the tray, where lessons are picked up and put down. */
export function Board({
  draft,
  sheets,
  marks,
  edits,
  others,
  heldId,
  options,
  onHold,
}: Props): ReactNode {
  const t = useTranslations('editor');
  const { week, lessons } = sheets.view;
  const { score } = draft.report;
  const [focus, setFocus] = useFocus(sheets, marks.highlighted);
  const { sheet, narrowing } = useSheet(sheets, focus, [
    heldId ?? '',
    ...(marks.highlighted ?? []),
  ]);
  const [pointed, point] = useState<string>();
  const wordsFor = useOptionWords(sheets, score, heldId);
  const positions = slotPositions(week);
  const optionAt = new Map(
    options?.answer.slots.map((option) => [positions.get(slotKey(option.slot)), option]),
  );

  // A quick drag can end before the prices arrive, so a drop asks for them itself.
  const drop = async (lessonId: string, target: string): Promise<void> => {
    if (target === TRAY) return unplace(draft, lessonId, edits);
    const [position, way] = target.split(' ') as [string, Way?];
    const { answer, revision } = await queryClient.query(
      api.drafts.lessonOptions.queryOptions({ ...draft.key, lessonId }, { staleTime: Infinity }),
    );
    const option = answer.slots.find(
      ({ slot }) => positions.get(slotKey(slot)) === Number(position),
    );
    const proposal = option?.[way ?? usualWay(option)];
    if (proposal)
      edits.apply({
        placements: proposal.placements,
        baseRevision: Math.min(revision, draft.revision),
      });
  };
  const {
    ghost,
    press,
    over,
    lessonId: draggedId,
  } = useDrag(onHold, (lessonId, target) => void drop(lessonId, target).catch(() => undefined));
  const dragged = lessons.find(({ id }) => id === draggedId);

  const [aimedPosition, aimedWay] = (over ?? pointed ?? '').split(' ') as [string, Way?];
  const aimed = aimedPosition === '' ? undefined : optionAt.get(Number(aimedPosition));
  const hint = aimed
    ? wordsFor(aimed, Number(aimedPosition), aimedWay ?? usualWay(aimed))
    : t(heldId ? 'hintHeld' : 'hint');

  const renderLesson = (lesson: LessonView): ReactNode => {
    const isHeld = lesson.id === heldId;
    // From the tray, the first arrow down or right enters the week at its first slot.
    const position = (key: string): number =>
      lesson.start
        ? (positions.get(slotKey(lesson.start)) ?? 0)
        : key === 'ArrowRight'
          ? -week.periods.length
          : 0;
    return (
      <button
        type="button"
        id={`lesson-${lesson.id}`}
        aria-pressed={isHeld}
        onClick={() => onHold(isHeld ? null : lesson.id)}
        // A finger scrolls the week until a lesson has been tapped; then it drags that lesson.
        onPointerDown={(event) =>
          (event.pointerType !== 'touch' || isHeld) && press(event, lesson.id)
        }
        onKeyDown={(event) => isHeld && steer(event, position(event.key), week)}
        className={`relative grid h-full w-full cursor-grab rounded-md select-none ${isHeld ? 'touch-none ring-2 ring-ink' : ''} ${dragged === lesson ? 'opacity-40' : ''}`}
      >
        <LessonCard {...{ lesson, sheets, focus, marks }} />
        {others
          .filter(({ lessonId }) => lessonId === lesson.id)
          .map(({ tabId, name }) => (
            <span
              key={tabId}
              className="absolute -top-1.5 right-1 max-w-full truncate rounded-full bg-accent px-1.5 text-[10px] font-medium text-on-accent"
            >
              {name}
            </span>
          ))}
      </button>
    );
  };

  const unplaced = lessons.filter(({ start }) => start === null);
  return (
    <div className="flex min-w-0 flex-col gap-3">
      <FocusPicker sheets={sheets} focus={focus} onChange={setFocus} />
      <section
        data-drop={TRAY}
        aria-label={t('tray')}
        className={`flex flex-col gap-2 rounded-xl border border-dashed p-2 ${over === TRAY ? 'border-accent bg-accent-soft' : 'border-edge'}`}
      >
        <h2 className="px-1 text-xs text-muted">{t('trayCount', { count: unplaced.length })}</h2>
        {unplaced.length > 0 && (
          <Paged items={unplaced}>
            {(shown) => (
              <div className="grid max-h-44 grid-cols-[repeat(auto-fill,minmax(9.5rem,1fr))] gap-1.5 overflow-y-auto p-1.5">
                {shown.map((lesson) => (
                  <div key={lesson.id}>{renderLesson(lesson)}</div>
                ))}
              </div>
            )}
          </Paged>
        )}
      </section>
      {narrowing}
      <WeekGrid
        label={t('week')}
        week={week}
        sheet={sheet}
        renderLesson={renderLesson}
        renderSlot={(_, position) => {
          const option = optionAt.get(position);
          return (
            <div
              data-drop={position}
              className={`flex h-full items-end gap-0.5 p-1 ${dragged ? 'pointer-events-auto' : ''} ${over?.split(' ')[0] === String(position) ? 'bg-accent/10' : ''}`}
            >
              {option && options && (
                <SlotTargets
                  {...{ option, position, week, score, over, wordsFor }}
                  onPoint={point}
                  onChoose={({ placements }) =>
                    edits.apply({ placements, baseRevision: options.revision })
                  }
                />
              )}
            </div>
          );
        }}
      />
      <p
        className={`pointer-events-none bottom-2 z-20 rounded-lg px-3 py-2 text-xs print:hidden ${aimed ? 'sticky bg-ink text-surface shadow-lg' : 'text-muted'}`}
      >
        {hint}
      </p>
      {heldId && !dragged && (
        <a
          href="#lesson-tools"
          className="card link sticky bottom-2 z-20 self-end px-3 py-2 shadow-lg lg:hidden"
        >
          {t('lessonTools')}
        </a>
      )}
      <div
        ref={ghost}
        aria-hidden
        className="pointer-events-none fixed top-0 left-0 z-50 w-44 shadow-xl"
      >
        {dragged && <LessonCard lesson={dragged} {...{ sheets, focus }} />}
      </div>
    </div>
  );
}
