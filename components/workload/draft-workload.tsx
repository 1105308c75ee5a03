import type { ReactNode } from 'react';
import type { Draft, Edits } from '@/components/editor/use-edits';
import { WorkloadView } from './workload-view';

export function DraftWorkload({ draft }: { draft: Draft; edits: Edits }): ReactNode {
  return <WorkloadView source={{ from: 'draft', id: draft.key.draftId }} />;
}
