import { useTranslations } from 'next-intl';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { Button } from '@/components/ui/button';
import { matcher, SearchField } from '@/components/ui/search';
import { type Focus, type Sheet, Sheets, titleOf } from '@/domain/sheet';

/** More lessons than this are too many to read in one week, and slow to draw. */
export const MOST_DRAWN = 250;

/**
 * The week of one focus. A crowded one is drawn in part, with a search to choose which;
 * the lessons in `keptIds` are always drawn.
 */
export function useSheet(
  sheets: Sheets,
  focus: Focus,
  keptIds: Iterable<string> = [],
): { sheet: Sheet; narrowing: ReactNode } {
  const t = useTranslations();
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(MOST_DRAWN);
  const matches = matcher(useDeferredValue(search));
  const { view } = sheets;
  const all = view.lessons.filter(({ start }) => start !== null).filter(sheets.belongsTo(focus));
  if (all.length <= MOST_DRAWN) return { sheet: sheets.sheetFor(focus), narrowing: null };

  const found = all.filter((lesson) =>
    matches(
      titleOf(lesson),
      ...sheets.namesOf('professors', lesson.professorIds),
      ...sheets.namesOf('studentSets', lesson.studentSetIds),
      ...sheets.namesOf('rooms', [lesson.roomId]),
    ),
  );
  const drawn = new Set([...found.slice(0, limit).map(({ id }) => id), ...keptIds]);
  const lessons = all.filter(({ id }) => drawn.has(id));
  const narrowing = (
    <div className="flex flex-wrap items-center gap-2">
      <SearchField label={t('timetable.find')} value={search} onChange={setSearch} />
      <p role="status" className="text-muted">
        {t('timetable.drawn', { drawn: lessons.length, total: all.length })}
      </p>
      {found.length > limit && (
        <Button look="quiet" onPress={() => setLimit(limit * 2)}>
          {t('ui.showMore', { count: found.length - limit })}
        </Button>
      )}
    </div>
  );
  return { sheet: new Sheets({ ...view, lessons }).sheetFor(focus), narrowing };
}
