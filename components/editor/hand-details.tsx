import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LessonDetails } from '@/components/timetable/lesson-details';
import type { LessonProps } from '@/components/timetable/lesson-marks';
import type { LessonView } from '@/domain/timetable-view';
import type { Spot, Targets } from './targets';
import type { Held } from './use-hand';

interface Props extends Omit<LessonProps, 'lesson'> {
  held?: Held;
  targets?: Targets;
  /** A spot that is aimed at, and has no target. */
  aim?: Spot;
  pointed?: LessonView;
  isAdding: boolean;
}

function refusalAt(
  { slot, rowId, isMark }: Spot,
  { extent }: Held,
  targets: Targets,
): 'notTheirs' | 'notOpen' | 'classMisfit' | 'misfit' | undefined {
  if (isMark) return undefined;
  if (targets.isOthersRow(rowId)) return targets.byRow.size > 0 ? 'notTheirs' : 'notOpen';
  if (slot === undefined || slot === targets.here) return undefined;
  return extent === 'class' ? 'classMisfit' : 'misfit';
}

function hintFor(targets?: Targets): 'hintUnmovable' | 'hintStuck' | 'hintHeld' {
  if (targets?.bySlot.size === 0) return 'hintUnmovable';
  return targets?.goodTimes.length === 0 ? 'hintStuck' : 'hintHeld';
}

/** With no edit to explain: why this spot will not do, the lesson pointed at, or what to do next. */
export function HandDetails({ held, targets, aim, pointed, isAdding, ...card }: Props): ReactNode {
  const t = useTranslations('editor');
  if (aim?.isTray) return <p className="text-sm font-semibold">{t('unplace')}</p>;
  const refusal = aim && held && targets && refusalAt(aim, held, targets);
  if (refusal) return <p>{t(`targets.${refusal}`)}</p>;
  if (pointed && !held?.lessonIds.includes(pointed.id))
    return <LessonDetails lesson={pointed} {...card} />;
  if (!held) return <p className="text-muted">{t('hint')}</p>;
  return (
    <>
      {held.extent === 'several' ? (
        <p className="text-sm font-semibold">{t('selected', { count: held.lessonIds.length })}</p>
      ) : (
        <LessonDetails lesson={held.lesson} {...card} />
      )}
      <p className="text-muted max-sm:hidden">{t(isAdding ? 'hintAdding' : hintFor(targets))}</p>
    </>
  );
}
