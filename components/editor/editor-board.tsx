import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo, useState } from 'react';
import { BoardKey } from '@/components/timetable/board-key';
import type { Showing } from '@/components/timetable/focus-picker';
import { DetailsBar, usePointedLesson } from '@/components/timetable/lesson-details';
import type { LessonMarks } from '@/components/timetable/lesson-marks';
import { useBoardWords } from '@/components/timetable/use-board-words';
import { ownSheetOf, Week } from '@/components/timetable/week';
import { ErrorNotice } from '@/components/ui/notice';
import { ownerIdsOf, ownersFor, rowsOf } from '@/domain/board/rows';
import { type Sheets, titleOf } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';
import { HandDetails } from './hand-details';
import { HandTools } from './hand-tools';
import { TargetDetails } from './target-details';
import type { Spot } from './targets';
import { sendToTray, Tray } from './tray';
import type { Draft, Edits } from './use-edits';
import { useGestures } from './use-gestures';
import type { Hand, Held } from './use-hand';
import { useOverlay } from './use-overlay';
import { useTargets } from './use-targets';

/** Whether a lesson has a professor or students in common with what is held, and so bears on its time. */
function bearingTest(sheets: Sheets, { lessonIds }: Held): (lesson: LessonView) => boolean {
  const held = lessonIds.flatMap((id) => sheets.lessons.get(id) ?? []);
  const bearing = new Set(
    (['professors', 'studentSets'] as const).flatMap((of) =>
      [...new Set(held.flatMap((lesson) => ownerIdsOf(lesson, of)))].flatMap((id) =>
        sheets.lessonsOf({ of, id }).map((lesson) => lesson.id),
      ),
    ),
  );
  return ({ id }) => bearing.has(id);
}

interface Props {
  draft: Draft;
  sheets: Sheets;
  showing: Showing;
  onShow: (showing: Showing) => void;
  marks: LessonMarks;
  edits: Edits;
  hand: Hand;
  /** While a suggestion is on show, the prices are not this week's. */
  isPreview: boolean;
  onMore: () => void;
}

/** The week and the tray, where lessons are picked up and put down. */
export function EditorBoard(props: Props): ReactNode {
  const { draft, sheets, showing, onShow, marks: given, edits, hand, isPreview, onMore } = props;
  const t = useTranslations('editor');
  const words = useBoardWords(sheets);
  const { held } = hand;
  const isBoard = ownSheetOf(sheets, showing) === undefined;
  const of = ownersFor(sheets, showing.of);
  const advice = useTargets(draft, sheets, held, isBoard ? of : null);
  const targets = isPreview ? undefined : advice.targets;
  const [pointedId, pointing] = usePointedLesson();
  const [isAdding, setAdding] = useState(false);
  if (isAdding && !held) setAdding(false);

  const choose = async (spot: Spot, isOtherWay: boolean): Promise<void> => {
    if (!held) return;
    if (spot.isTray) return sendToTray(draft, held.lessonIds, edits);
    const known = targets ? { targets, revision: draft.revision } : await advice.awaitTargets();
    const usual = known.targets?.at(spot);
    const target = (isOtherWay ? usual?.otherWay : usual) ?? usual;
    if (target) edits.apply({ placements: target.placements, baseRevision: known.revision });
  };
  const { aim, isDragging, ghost, listeners } = useGestures({
    hand,
    isAdding,
    lessonIdsIn: (id = showing.id) => {
      const lessons = id ? sheets.lessonsOf({ of, id }) : [];
      return sheets.placed(lessons).map((lesson) => lesson.id);
    },
    isClickable: ({ rowId }) =>
      rowId === undefined ||
      Boolean(targets?.isOthersRow(rowId)) ||
      rowsOf(sheets, of, rowId || undefined).some(
        (row) => row.id === rowId && held && row.holds(held.lesson),
      ),
    // A failure to price shows in the details.
    onChoose: (spot, isOtherWay) => void choose(spot, isOtherWay).catch(() => undefined),
  });
  const aimed = aim && targets?.at(aim);

  const marks = useMemo((): LessonMarks => {
    const bears = held && !isPreview ? bearingTest(sheets, held) : undefined;
    return {
      ...given,
      held: new Set(held?.lessonIds),
      isDimmed: bears && ((one): boolean => !bears(one)),
    };
  }, [given, sheets, held, isPreview]);

  const overlay = useOverlay({ draft, sheets, held, targets, aimed });
  const pointed = isDragging ? undefined : sheets.lessons.get(pointedId ?? '');
  const unplaced = sheets.view.lessons.filter(({ start }) => start === null);
  const isTrayAimedAt = aim?.isTray ?? false;
  return (
    <div className="min-w-0" {...pointing}>
      <div className="flex flex-col gap-2" {...listeners}>
        <Tray lessons={unplaced} {...{ words, marks }} isAimedAt={isTrayAimedAt} />
        <div className="card isolate">
          <Week {...{ sheets, words, showing, marks, overlay, onShow }} />
          <DetailsBar>
            <div className="min-w-0 flex-1 basis-72">
              {held && advice.error ? (
                <ErrorNotice error={advice.error} />
              ) : held && aimed ? (
                <TargetDetails {...{ draft, sheets, held }} target={aimed} />
              ) : (
                <HandDetails {...{ held, targets, aim, pointed, isAdding, words, marks }} />
              )}
            </div>
            {held && (
              <HandTools
                {...{ draft, edits, hand, held, isAdding, isTrayAimedAt, onMore }}
                onAdding={setAdding}
              />
            )}
          </DetailsBar>
        </div>
        {isBoard && <BoardKey words={words} lessons={sheets.view.lessons} />}
      </div>
      <div ref={ghost} aria-hidden className="pointer-events-none fixed top-0 left-0 z-50">
        {isDragging && held && (
          <span className="rounded-md bg-ink px-1.5 py-0.5 text-xs font-semibold text-surface shadow-lg">
            {held.extent === 'several'
              ? t('selected', { count: held.lessonIds.length })
              : titleOf({ ...held.lesson, subject: words.shortNameOf(held.lesson) })}
          </span>
        )}
      </div>
    </div>
  );
}
