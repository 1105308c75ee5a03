import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import { Paged } from '@/components/ui/search';
import type { Requirement } from '@/domain/diagnosis';
import { HolderLinks } from './holder-links';

export function RequirementList({ requirements }: { requirements: Requirement[] }): ReactNode {
  const say = useSay();
  return (
    <Paged items={requirements}>
      {(shown) => (
        <ul className="flex list-disc flex-col gap-1 pl-4">
          {shown.map(({ sentence, holders }, position) => (
            <li key={position}>
              {say(sentence)}
              <HolderLinks holders={holders} />
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
