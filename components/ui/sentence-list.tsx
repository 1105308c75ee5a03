import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import type { Sentence } from '@/domain/sentence';
import { Paged } from './search';

interface Props {
  sentences: Sentence[];
  /** How many to show at a time. */
  size?: number;
}

export function SentenceList({ sentences, size }: Props): ReactNode {
  const say = useSay();
  if (sentences.length === 0) return null;
  return (
    <Paged items={sentences} size={size}>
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
