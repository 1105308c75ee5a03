import { Calculator } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useFormats } from '@/components/app/words';
import { TimetableBrowser } from '@/components/timetable/timetable-browser';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/page';
import { useResultView, ViewSwitch } from '@/components/workload/view-switch';
import { type Source, WorkloadView } from '@/components/workload/workload-view';
import type { Violation } from '@/domain/assessment';
import type { Report } from '@/server/pool/reckonings';
import { CostBreakdown, isSameViolation } from './cost-breakdown';
import { LevelBars } from './level-bars';
import { FeasibilityBadge } from './score-badge';
import { SummaryView } from './summary-view';

interface Props {
  report: Report;
  source: Source;
  /** Comes between the summary and the timetable. */
  children?: ReactNode;
}

/** A result: what it means for people, then its timetable or workload, with the arithmetic on request. */
export function ReportView({ report, source, children }: Props): ReactNode {
  const t = useTranslations();
  const { cost } = useFormats();
  const [view, setView] = useResultView();
  const [wantsArithmetic, setArithmetic] = useState<boolean>();
  // Where something is broken, the list of it is what the reader wants next.
  const showsArithmetic = wantsArithmetic ?? !report.score.feasible;
  const [chosen, choose] = useState<Violation>();
  const pointed = report.violations.find((violation) => isSameViolation(violation, chosen));
  const marks = {
    broken: new Set(report.brokenLessonIds),
    highlighted: new Set(showsArithmetic ? pointed?.lessonIds : []),
  };
  const point = (violation: Violation): void => {
    choose(violation === pointed ? undefined : violation);
    setView('timetable');
  };
  return (
    <>
      <SummaryView summary={report.summary} />
      {children}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2 print:hidden">
        <ViewSwitch value={view} onChange={setView} />
        <p className="text-muted sm:ml-auto">
          {t('score.cost')}{' '}
          <output
            aria-label={t('score.cost')}
            aria-live="off"
            className="font-semibold text-ink tabular-nums"
          >
            {cost(report.score.cost)}
          </output>
        </p>
        <FeasibilityBadge feasible={report.score.feasible} />
        <Button
          icon={Calculator}
          aria-expanded={showsArithmetic}
          onPress={() => setArithmetic(!showsArithmetic)}
        >
          {t('summary.arithmetic')}
        </Button>
      </div>
      <div className="flex flex-col gap-4 lg:flex-row-reverse lg:items-start">
        {showsArithmetic && (
          <div className="flex min-w-0 shrink-0 flex-col gap-4 lg:w-84 print:hidden">
            <Panel title={t('score.breakdown')} lead={t('score.costLead')}>
              <CostBreakdown {...report} pointed={pointed} onPoint={point} isWorkedOut />
            </Panel>
            <Panel title={t('score.byLevel')}>
              <LevelBars lessonsByLevel={report.lessonsByLevel} />
            </Panel>
          </div>
        )}
        <div className="min-w-0 flex-1">
          {view === 'workload' ? (
            <WorkloadView source={source} />
          ) : (
            <TimetableBrowser view={report.view} marks={marks} />
          )}
        </div>
      </div>
    </>
  );
}
