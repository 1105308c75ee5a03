import { useQuery } from '@tanstack/react-query';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { api } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { Notice } from '@/components/ui/notice';

/** On the pages that may call a timetable feasible, what would make that mean little. */
export function SuspectsNotice({ termId }: { termId: string }): ReactNode {
  const say = useSay();
  const showsScores = /\/(runs|drafts|approval)\/./.test(usePathname());
  const { data = [] } = useQuery(
    api.files.suspects.queryOptions({ termId }, { enabled: showsScores }),
  );
  return showsScores && data.length > 0 && <Notice tone="warn">{data.map(say).join(' ')}</Notice>;
}
