import type { LessonPlacementCheck } from '../scoring/checks';
import type { Instance } from '../model/instance';
import { aboutPlacement, type Wording } from './wording';

/** 1 for a start that is wrong. The message, `broken` unless another is named, gets `lesson` and `when`. */
export function startCheck(
  instance: Instance,
  lesson: number,
  { kind, values, message = 'broken' }: Wording & { message?: string },
  isWrong: (start: number) => boolean,
): LessonPlacementCheck {
  return {
    family: 'start',
    lesson,
    count: (start) => Number(isWrong(start)),
    explain: (start) => ({
      sentence: {
        key: `rules.${kind}.${message}`,
        values: { ...values, ...aboutPlacement(instance, lesson, start) },
      },
      lessons: [lesson],
    }),
  };
}
