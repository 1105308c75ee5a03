import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { LevelMark } from '@/components/preferences/levels';
import { Badge } from '@/components/ui/notice';
import { SentenceList } from '@/components/ui/sentence-list';
import type { Duty } from '@/domain/workload';
import type { Block, WorkloadWords } from '@/domain/workload-words';

export interface OfBlock {
  words: WorkloadWords;
  block: Block;
}

export interface OfDuty extends OfBlock {
  duty: Duty;
}

function Asides({
  lines,
  className = 'text-muted',
}: {
  lines: string[];
  className?: string;
}): ReactNode {
  const text = lines.filter(Boolean).join(' · ');
  return text && <p className={`text-xs ${className}`}>{text}</p>;
}

export function NameCell({ words, block: { name, load, wishes } }: OfBlock): ReactNode {
  const unmet = wishes?.unmet ?? [];
  return (
    <div className="min-w-0 font-normal">
      <p className="font-semibold">{name}</p>
      {load && <Asides lines={words.terms(load)} />}
      {unmet.length > 0 && (
        <details className="text-xs">
          <summary className="py-1 text-warn">
            {words.word('unmet', { count: unmet.length })}
          </summary>
          <SentenceList sentences={unmet} />
        </details>
      )}
    </div>
  );
}

export function TotalCell({ words, block }: OfBlock): ReactNode {
  const { hours, load } = block;
  const standing = load && words.standing(load);
  return (
    <div className="flex flex-col gap-0.5 tabular-nums">
      <p className="flex flex-wrap items-baseline gap-x-2">
        <span className="font-semibold">{words.hours(hours)}</span>
        {load && <span className="text-xs whitespace-nowrap text-muted">{words.limits(load)}</span>}
      </p>
      {standing && (
        <Badge tone="bad">
          <TriangleAlert aria-hidden className="size-3" />
          {standing}
        </Badge>
      )}
      <Asides lines={[words.hoursBefore(block)]} className="text-accent" />
    </div>
  );
}

export function ClassCell({ words, block, duty }: OfDuty): ReactNode {
  return (
    <>
      <p>
        {duty.title}{' '}
        <span className="inline-block text-xs text-muted">{duty.students.join(', ')}</span>
      </p>
      <Asides lines={words.share(duty)} />
      <Asides lines={words.notes(duty, block)} className="font-medium text-accent" />
    </>
  );
}

export function LevelCell({ words, block, duty }: OfDuty): ReactNode {
  const level = block.wishes?.levels[duty.classId];
  return (
    <span
      className={`flex items-center min-h-5 gap-1.5 text-xs whitespace-nowrap ${level ? '' : 'text-muted'}`}
    >
      {level && (
        <span aria-hidden className="flex sm:-my-0.5">
          <LevelMark level={level} />
        </span>
      )}
      {words.level(duty, block)}
    </span>
  );
}

/** That they have no classes, and which they had. */
export function remarksOn({ words, block }: OfBlock): ReactNode {
  const lost = words.lost(block);
  if (block.duties.length > 0 && !lost) return null;
  return (
    <>
      {block.duties.length === 0 && <p className="text-muted">{words.word('noClasses')}</p>}
      <Asides lines={[lost]} className="text-accent" />
    </>
  );
}
