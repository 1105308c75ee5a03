import { Calculator, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useFormats, useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import type { Violation } from '@/domain/assessment';
import { violationKey } from '@/domain/editing';
import { COST_PARTS } from '@/domain/score';
import type { KindTotal, Report } from '@/server/pool/reckonings';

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
  total,
  violations,
  weight,
  onPoint,
  pointed,
}: Pointing & { total: KindTotal; violations: Violation[]; weight?: number }): ReactNode {
  const t = useTranslations('score');
  const say = useSay();
  const { cost } = useFormats();
  const [{ kind, tier, ruleId }] = violations;
  // That rule's own title names a setting, and not what went wrong.
  const title =
    ruleId === null
      ? t('incomplete')
      : kind === 'avoid-level'
        ? t('belowWishes')
        : say({ key: `rules.${kind}.title` });
  const [isOpen, setOpen] = useState(tier === 'essential' && ruleId !== null);
  return (
    <details
      className="group"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary className="flex list-none items-center gap-1 rounded-md py-1 text-muted hover:text-ink">
        <ChevronRight
          aria-hidden
          className="size-3.5 shrink-0 transition-transform group-open:rotate-90"
        />
        <span className="min-w-0 flex-1">
          {title} ({total.violations})
        </span>
        {ruleId !== null && weight !== undefined && (
          <span className="tabular-nums">{cost(total.count * weight)}</span>
        )}
      </summary>
      <ul className="mb-1 ml-1.5 border-l pl-1.5 text-xs">
        {violations.slice(0, isOpen ? MOST_SHOWN : 0).map((violation, position) => (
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
        {total.violations > MOST_SHOWN && (
          <li className="px-1.5 py-1 text-muted">
            {t('andMore', { count: total.violations - MOST_SHOWN })}
          </li>
        )}
      </ul>
    </details>
  );
}

/** What is broken, by tier, then by rule, then as sentences. Unless `isWorkedOut`, the costs wait to be asked for. */
export function CostBreakdown({
  score,
  violations,
  totals,
  weights,
  onPoint,
  pointed,
  isWorkedOut = false,
}: Pointing &
  Pick<Report, 'score' | 'violations' | 'totals' | 'weights'> & {
    isWorkedOut?: boolean;
  }): ReactNode {
  const t = useTranslations();
  const { cost } = useFormats();
  const [showsCosts, setCosts] = useState(isWorkedOut);
  const parts = COST_PARTS.filter((part) => showsCosts || totals.some(({ tier }) => tier === part));
  return (
    <>
      {parts.length === 0 && <p className="text-muted">{t('score.nothingBroken')}</p>}
      <ul className="-my-2 divide-y empty:hidden">
        {parts.map((part) => (
          <li key={part} className="py-2">
            <div className="flex items-baseline gap-2 tabular-nums">
              <span className="flex-1 font-medium">{t(`tiers.${part}`)}</span>
              {showsCosts && (
                <>
                  <span className="text-xs text-muted">
                    {t('score.product', { count: score[part], weight: weights[part] })}
                  </span>
                  <span className="min-w-12 text-right font-medium">
                    {cost(score[part] * weights[part])}
                  </span>
                </>
              )}
            </div>
            {part === 'preference' && (
              <p className="text-xs text-muted">{t('score.preferenceMeans')}</p>
            )}
            {totals
              .filter(({ tier }) => tier === part)
              .map((total) => (
                <RuleGroup
                  key={total.kind}
                  violations={violations.filter(
                    ({ tier, kind }) => tier === part && kind === total.kind,
                  )}
                  weight={showsCosts ? weights[part] : undefined}
                  {...{ total, onPoint, pointed }}
                />
              ))}
          </li>
        ))}
      </ul>
      {!isWorkedOut && (
        <Button
          look="quiet"
          icon={Calculator}
          aria-expanded={showsCosts}
          onPress={() => setCosts(!showsCosts)}
        >
          {t('summary.arithmetic')}
        </Button>
      )}
    </>
  );
}
