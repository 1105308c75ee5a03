import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats, useSay } from '@/components/app/words';
import type { Assessment, Violation } from '@/domain/assessment';
import { violationKey } from '@/domain/editing';
import { groupBy } from '@/domain/names';
import { COST_PARTS, type Weights } from '@/domain/score';

/** More than anyone reads, and few enough that a hopeless timetable still draws quickly. */
const MOST_SHOWN = 100;

interface Pointing {
  /** Called with the violation that the reader points at, to show its lessons. */
  onPoint: (violation: Violation) => void;
  pointed?: Violation;
}

export function isSameViolation(first: Violation, second: Violation | undefined): boolean {
  return second !== undefined && violationKey(first) === violationKey(second);
}

function RuleGroup({
  violations,
  weight,
  onPoint,
  pointed,
}: Pointing & { violations: Violation[]; weight: number }): ReactNode {
  const t = useTranslations('score');
  const say = useSay();
  const { cost } = useFormats();
  const [{ kind, tier, ruleId }] = violations;
  const count = violations.reduce((sum, violation) => sum + violation.count, 0);
  return (
    <details className="group" open={tier === 'essential' && ruleId !== null}>
      <summary className="flex list-none items-center gap-1 rounded-md py-1 text-muted hover:text-ink">
        <ChevronRight
          aria-hidden
          className="size-3.5 shrink-0 transition-transform group-open:rotate-90"
        />
        <span className="min-w-0 flex-1">
          {ruleId === null ? t('incomplete') : say({ key: `rules.${kind}.title` })} (
          {violations.length})
        </span>
        {ruleId !== null && <span className="tabular-nums">{cost(count * weight)}</span>}
      </summary>
      <ul className="mb-1 ml-1.5 border-l pl-1.5 text-xs">
        {violations.slice(0, MOST_SHOWN).map((violation, position) => (
          <li key={position}>
            <button
              type="button"
              aria-pressed={isSameViolation(violation, pointed)}
              onClick={() => onPoint(violation)}
              className="w-full rounded-md px-1.5 py-1 text-left hover:bg-sunken aria-pressed:bg-accent-soft"
            >
              {say(violation.sentence)}
            </button>
          </li>
        ))}
        {violations.length > MOST_SHOWN && (
          <li className="px-1.5 py-1 text-muted">
            {t('andMore', { count: violations.length - MOST_SHOWN })}
          </li>
        )}
      </ul>
    </details>
  );
}

/** The cost by tier, then by rule, then as sentences. */
export function CostBreakdown({
  score,
  violations,
  weights,
  ...pointing
}: Pointing & Pick<Assessment, 'score' | 'violations'> & { weights: Weights }): ReactNode {
  const t = useTranslations();
  const { cost } = useFormats();
  return (
    <ul className="-my-2 divide-y">
      {COST_PARTS.map((part) => (
        <li key={part} className="py-2">
          <div className="flex items-baseline gap-2 tabular-nums">
            <span className="flex-1 font-medium">{t(`tiers.${part}`)}</span>
            <span className="text-xs text-muted">
              {t('score.product', { count: score[part], weight: weights[part] })}
            </span>
            <span className="min-w-12 text-right font-medium">
              {cost(score[part] * weights[part])}
            </span>
          </div>
          {[
            ...groupBy(
              violations.filter(({ tier }) => tier === part),
              ({ kind }) => kind,
            ),
          ].map(([kind, group]) => (
            <RuleGroup key={kind} violations={group} weight={weights[part]} {...pointing} />
          ))}
        </li>
      ))}
    </ul>
  );
}
