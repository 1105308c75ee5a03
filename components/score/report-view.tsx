import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useFormats } from '@/components/app/words';
import { TimetableBrowser } from '@/components/timetable/timetable-browser';
import { Panel } from '@/components/ui/page';
import type { Violation } from '@/domain/assessment';
import type { Report } from '@/server/pool/reckonings';
import { CostBreakdown, isSameViolation } from './cost-breakdown';
import { LevelBars } from './level-bars';
import { FeasibilityBadge } from './score-badge';

/** A timetable with its score beside it. Pointing at a violation picks its lessons out. */
export function ReportView({ report, chart }: { report: Report; chart?: ReactNode }): ReactNode {
  const t = useTranslations('score');
  const { cost } = useFormats();
  const [chosen, choose] = useState<Violation>();
  const pointed = report.violations.find((violation) => isSameViolation(violation, chosen));
  const marks = {
    broken: new Set(report.brokenLessonIds),
    highlighted: new Set(pointed?.lessonIds),
  };
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_21rem] lg:grid-rows-[auto_1fr]">
      <div className="min-w-0 lg:col-start-2">
        <Panel
          title={t('cost')}
          lead={t('costLead')}
          actions={<FeasibilityBadge feasible={report.score.feasible} />}
        >
          <output
            aria-label={t('cost')}
            aria-live="off"
            className="text-3xl font-semibold tracking-tight tabular-nums"
          >
            {cost(report.score.cost)}
          </output>
          {chart}
        </Panel>
      </div>
      <div className="min-w-0 max-lg:order-last lg:col-start-1 lg:row-span-2 lg:row-start-1">
        <TimetableBrowser view={report.view} marks={marks} />
      </div>
      <div className="flex min-w-0 flex-col gap-4 lg:col-start-2">
        <Panel title={t('breakdown')}>
          <CostBreakdown
            {...report}
            pointed={pointed}
            onPoint={(violation) => choose(violation === pointed ? undefined : violation)}
          />
        </Panel>
        <Panel title={t('byLevel')}>
          <LevelBars lessonsByLevel={report.lessonsByLevel} />
        </Panel>
      </div>
    </div>
  );
}
