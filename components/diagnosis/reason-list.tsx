import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import type { Reason, Requirement } from '@/domain/diagnosis';
import { isFact } from '@/domain/rule';
import { RequirementList } from './requirement-list';

const SHOWN_AT_FIRST = 2;

function Folded({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  return (
    <details>
      <summary className="w-fit cursor-pointer py-1 text-xs">{summary}</summary>
      {children}
    </details>
  );
}

function headingOf(requirements: Requirement[]): 'involvedFacts' | 'involvedRules' | 'involved' {
  if (requirements.some(({ ruleIds }) => ruleIds.some((id) => isFact({ id }))))
    return 'involvedFacts';
  return requirements.every(({ ruleIds }) => ruleIds.length > 0) ? 'involvedRules' : 'involved';
}

function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  const t = useTranslations('diagnosis');
  const say = useSay();
  return (
    <ul className="flex flex-col gap-1">
      {reasons.map(({ sentence, requirements }, position) => (
        <li key={position}>
          {say(sentence)}
          {requirements.length > 0 && (
            <Folded summary={t(headingOf(requirements), { count: requirements.length })}>
              <RequirementList requirements={requirements} />
            </Folded>
          )}
        </li>
      ))}
    </ul>
  );
}

export function ReasonList({ reasons }: { reasons: Reason[] }): ReactNode {
  const t = useTranslations('diagnosis');
  const others = reasons.slice(SHOWN_AT_FIRST);
  return (
    <div>
      <Reasons reasons={reasons.slice(0, SHOWN_AT_FIRST)} />
      {others.length > 0 && (
        <Folded summary={t('more', { count: others.length })}>
          <Reasons reasons={others} />
        </Folded>
      )}
    </div>
  );
}
