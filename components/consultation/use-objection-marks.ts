import { useMemo } from 'react';
import { useSay } from '@/components/app/words';
import { lessonsUnder } from '@/domain/objection';
import { lessonsTaughtBy } from '@/domain/own-week';
import type { Sheets } from '@/domain/sheet';
import type { Objection } from '@/server/services/consultation/list-objections';

/** One that asks for a class shows on that class too. */
export function lessonIdsUnder(sheets: Sheets, { ask, professorId }: Objection): string[] {
  const own = lessonsTaughtBy(sheets, professorId);
  const lessons =
    ask.kind === 'class'
      ? sheets.view.lessons.filter(({ classId }) =>
          [ask.classId, ask.wantedClassId].includes(classId),
        )
      : lessonsUnder(ask, own);
  return lessons.map(({ id }) => id);
}

/** By lesson's id, the objections to it in words. */
export function useObjectionMarks(sheets: Sheets, objections: Objection[]): Map<string, string> {
  const say = useSay();
  return useMemo(() => {
    const marks = new Map<string, string>();
    for (const objection of objections) {
      const { name, summary } = objection;
      const words = say({ key: 'consultation.mark', values: { name, summary } });
      for (const id of lessonIdsUnder(sheets, objection))
        marks.set(id, `${marks.get(id) ?? ''} ${words}`.trim());
    }
    return marks;
  }, [sheets, objections, say]);
}
