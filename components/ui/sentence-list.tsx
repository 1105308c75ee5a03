import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import type { Sentence } from '@/domain/sentence';
import { Paged } from './search';

export function SentenceList({ sentences }: { sentences: Sentence[] }): ReactNode {
  const say = useSay();
  return (
    <Paged items={sentences}>
      {(shown) => (
        <ul className="flex list-disc flex-col gap-1 pl-4">
          {shown.map((sentence, position) => (
            <li key={position}>{say(sentence)}</li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
