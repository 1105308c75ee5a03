import { skipToken, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { api, queryClient } from '@/components/app/api';
import type { Owners, Sheets } from '@/domain/sheet';
import { placementsOf } from './lessons-after';
import { type Options, Targets } from './targets';
import type { Draft } from './use-edits';
import type { Held } from './use-hand';

interface Advised {
  /** Undefined until the prices for this revision have come. */
  targets?: Targets;
  error: unknown;
  /** For a drop that is quicker than the prices. */
  awaitTargets: () => Promise<{ targets?: Targets; revision: number }>;
}

const UNKEPT = { gcTime: 0, staleTime: Infinity };

function targetsFrom(
  draft: Draft,
  sheets: Sheets,
  held: Held | undefined,
  rows: Owners | null,
  options: Options,
): Targets | undefined {
  const placement = placementsOf(draft, [held?.lesson.id ?? '']).at(0);
  return held && placement && new Targets(sheets, held, placement, rows, options);
}

export function useTargets(
  draft: Draft,
  sheets: Sheets,
  held: Held | undefined,
  rows: Owners | null,
): Advised {
  const { key, revision } = draft;
  const isGroup =
    held?.extent === 'several' && held.lessonIds.every((id) => sheets.lessons.get(id)?.start);
  const isClass = held?.extent === 'class';
  const lessonQuery = api.drafts.lessonOptions.queryOptions(
    held ? { ...key, lessonId: held.lesson.id } : skipToken,
    UNKEPT,
  );
  const classQuery = api.drafts.classOptions.queryOptions(
    isClass ? { ...key, classId: held.lesson.classId } : skipToken,
    UNKEPT,
  );
  const groupQuery = api.drafts.groupOptions.queryOptions(
    isGroup ? { ...key, lessonIds: held.lessonIds } : skipToken,
    UNKEPT,
  );
  const { data: lesson, error: lessonError } = useQuery(lessonQuery);
  const { data: whole, error: classError } = useQuery(classQuery);
  const { data: several, error: groupError } = useQuery(groupQuery);
  const targets = useMemo(() => {
    const needed = [lesson, ...(isClass ? [whole] : []), ...(isGroup ? [several] : [])];
    if (!lesson || needed.some((advice) => advice?.revision !== revision)) return undefined;
    const options = { lesson: lesson.answer, class: whole?.answer, several: several?.answer };
    return targetsFrom(draft, sheets, held, rows, options);
  }, [draft, sheets, held, rows, revision, lesson, whole, several, isClass, isGroup]);

  const awaitTargets: Advised['awaitTargets'] = async () => {
    const [one, all, some] = await Promise.all([
      queryClient.query(lessonQuery),
      isClass ? queryClient.query(classQuery) : undefined,
      isGroup ? queryClient.query(groupQuery) : undefined,
    ]);
    const options = { lesson: one.answer, class: all?.answer, several: some?.answer };
    return {
      targets: targetsFrom(draft, sheets, held, rows, options),
      revision: Math.min(revision, one.revision, (all ?? some ?? one).revision),
    };
  };
  return { targets, error: lessonError ?? classError ?? groupError, awaitTargets };
}
