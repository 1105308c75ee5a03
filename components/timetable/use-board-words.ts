import { useMemo } from 'react';
import { useSay } from '@/components/app/words';
import { BoardWords } from '@/domain/board/words';
import type { Sheets } from '@/domain/sheet';

export function useBoardWords(sheets: Sheets): BoardWords {
  const say = useSay();
  return useMemo(() => new BoardWords(sheets, say), [sheets, say]);
}
