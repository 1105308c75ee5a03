import { useTranslations } from 'next-intl';
import { useFormats, useTitled } from '@/components/app/words';
import { describeMeetings } from '@/domain/meetings';
import type { Sheets } from '@/domain/sheet';
import { lessonsAfter } from './lessons-after';
import type { Target } from './targets';
import type { Draft } from './use-edits';
import type { Held } from './use-hand';

/** Says what a target does: "Move to Tuesday/Thursday 14:00–16:00, in room 102". */
export function useTargetWords(
  draft: Draft,
  sheets: Sheets,
): (held: Held, target: Target) => string {
  const t = useTranslations('editor.targets');
  const titled = useTitled();
  const { list } = useFormats();
  const { week } = sheets.view;
  return ({ lesson, lessonIds, extent }, { placements, ownerId, swapsWith }) => {
    const changed = lessonsAfter(draft, sheets.lessons, placements);
    const after = (extent === 'several' ? [lesson.id] : lessonIds).flatMap(
      (id) => changed.find((one) => one.id === id) ?? sheets.lessons.get(id) ?? [],
    );
    const newRooms = after.flatMap(({ id, roomId }) =>
      roomId === sheets.lessons.get(id)?.roomId ? [] : roomId,
    );
    const rooms = list(sheets.namesOf('rooms', [...new Set(newRooms)]));
    const dayNames = week.days.map(({ name }) => name);
    const when = list(describeMeetings(week, dayNames, sheets.placed(after)));
    if (ownerId !== undefined) {
      const isProfessor = changed.some(({ professorIds }) => professorIds.includes(ownerId));
      const deed = isProfessor
        ? t('handOver', { professor: titled(sheets.professors.get(ownerId)?.name) })
        : t('rehouse', { room: sheets.rooms.get(ownerId)?.name ?? '' });
      return when && !lesson.start ? t('atTime', { deed, when }) : deed;
    }
    const values = { when, count: lessonIds.length, lessons: list(swapsWith) };
    const deed = t(
      swapsWith.length > 0 ? 'swap' : extent === 'several' ? 'moveAll' : 'move',
      values,
    );
    return rooms ? t('inRoom', { deed, rooms }) : deed;
  };
}
