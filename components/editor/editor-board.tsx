import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo, useState } from 'react';
import { useFormats, useSay } from '@/components/app/words';
import { BoardKey } from '@/components/timetable/board-key';
import type { Showing } from '@/components/timetable/focus-picker';
import { DetailsBar, LessonDetails, usePointedLesson } from '@/components/timetable/lesson-details';
import type { LessonMarks } from '@/components/timetable/lesson-marks';
import type { Overlay } from '@/components/timetable/overlay';
import { useBoardWords } from '@/components/timetable/use-board-words';
import { ownSheetOf, Week } from '@/components/timetable/week';
import { ErrorNotice } from '@/components/ui/notice';
import { ownerIdsOf, ownersFor, rowsOf } from '@/domain/board/rows';
import { type Sheets, titleOf } from '@/domain/sheet';
import type { LessonView } from '@/domain/timetable-view';
import { slotKey } from '@/domain/week';
import { HandTools } from './hand-tools';
import { lessonsAfter } from './lessons-after';
import { TargetDetails } from './target-details';
import { TargetMark } from './target-mark';
import type { Spot, Target } from './targets';
import { sendToTray, Tray } from './tray';
import type { Draft, Edits } from './use-edits';
import { useGestures } from './use-gestures';
import type { Hand, Held } from './use-hand';
import { useTargetWords } from './use-target-words';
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
  const say = useSay();
  const { change } = useFormats();
  const words = useBoardWords(sheets);
  const { held } = hand;
  const { score } = draft.report;
  const isBoard = ownSheetOf(sheets, showing) === undefined;
  const of = ownersFor(sheets, showing.of);
  const advice = useTargets(draft, sheets, held, isBoard ? of : null);
  const targets = isPreview ? undefined : advice.targets;
  const describe = useTargetWords(draft, sheets);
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

  const labels = new Map<Target, string>();
  const markOf = (spot: Spot, target: Target | undefined, isHere: boolean): ReactNode => {
    if (!held || !targets || !(isHere || target)) return null;
    const own = isHere ? undefined : target;
    if (own && !labels.has(own)) {
      const reason = own.breach ? ` ${say(own.breach.sentence)}` : '';
      labels.set(own, `${describe(held, own)}: ${change(own.score.cost - score.cost)}.${reason}`);
    }
    const label = (own && labels.get(own)) ?? t('targets.here');
    return (
      <TargetMark
        {...{ spot, label, score }}
        target={own}
        isAimedAt={own !== undefined && own === aimed}
      />
    );
  };
  const placesOf = (target: Target, look: 'good' | 'aimed' | 'breach'): Overlay['places'] => {
    const after = lessonsAfter(draft, sheets.lessons, target.placements);
    const shown = after.filter(({ id }) => look !== 'good' || marks.held?.has(id));
    return sheets.placed(shown).map((lesson) => ({ lesson, look }));
  };
  const here = held?.lesson.start && sheets.positions.get(slotKey(held.lesson.start));
  const unplaced = sheets.view.lessons.filter(({ start }) => start === null);
  const overlay: Overlay = {
    needsRoom: unplaced.length > 0,
    places: [
      ...[...(targets?.goodTimes ?? []), ...(targets?.goodOwners ?? [])].flatMap((target) =>
        placesOf(target, 'good'),
      ),
      ...(aimed ? placesOf(aimed, aimed.breach ? 'breach' : 'aimed') : []),
    ],
    slotMark: (slot) => markOf({ slot }, targets?.bySlot.get(slot), slot === here),
    rowMark: ({ id, holds }) =>
      targets?.byRow.size
        ? markOf(
            { rowId: id },
            targets.byRow.get(id),
            !targets.byRow.has(id) && held !== undefined && holds(held.lesson),
          )
        : null,
  };

  const details = (): ReactNode => {
    const pointed = isDragging ? undefined : sheets.lessons.get(pointedId ?? '');
    if (held && aimed)
      return <TargetDetails draft={draft} target={aimed} wordsFor={(one) => describe(held, one)} />;
    if (aim?.isTray) return <p className="text-sm font-semibold">{t('unplace')}</p>;
    if (aim && !aim.isMark && targets?.isOthersRow(aim.rowId))
      return <p>{t(targets.byRow.size > 0 ? 'targets.notTheirs' : 'targets.notOpen')}</p>;
    if (pointed && !marks.held?.has(pointed.id))
      return <LessonDetails lesson={pointed} {...{ words, marks }} />;
    if (!held) return <p className="text-muted">{t('hint')}</p>;
    if (advice.error) return <ErrorNotice error={advice.error} />;
    const isStuck = targets?.goodTimes.length === 0;
    const hint = isAdding
      ? 'hintAdding'
      : targets?.bySlot.size === 0
        ? 'hintUnmovable'
        : isStuck
          ? 'hintStuck'
          : 'hintHeld';
    return (
      <>
        {held.extent === 'several' ? (
          <p className="text-sm font-semibold">{t('selected', { count: held.lessonIds.length })}</p>
        ) : (
          <LessonDetails lesson={held.lesson} {...{ words, marks }} />
        )}
        <p className="text-muted max-sm:hidden">{t(hint)}</p>
      </>
    );
  };

  const isTrayAimedAt = aim?.isTray ?? false;
  return (
    <div className="min-w-0" {...pointing}>
      <div className="flex flex-col gap-2" {...listeners}>
        <Tray lessons={unplaced} {...{ words, marks }} isAimedAt={isTrayAimedAt} />
        <div className="card isolate">
          <Week {...{ sheets, words, showing, marks, overlay, onShow }} />
          <DetailsBar>
            <div className="min-w-0 flex-1 basis-72">{details()}</div>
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
