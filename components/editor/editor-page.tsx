'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { PanelRight, X } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { api } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { MissingRulesNotice } from '@/components/rules/missing-rules-notice';
import { CostBreakdown, isSameViolation } from '@/components/score/cost-breakdown';
import { ScoreBadge } from '@/components/score/score-badge';
import { SummaryView } from '@/components/score/summary-view';
import { useTerm } from '@/components/terms/term-frame';
import { FocusPicker, useFocus } from '@/components/timetable/focus-picker';
import type { LessonMarks } from '@/components/timetable/lesson-marks';
import { useSheets } from '@/components/timetable/timetable-browser';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Badge, ErrorNotice, Notice } from '@/components/ui/notice';
import { Loaded, PageHeader, Panel } from '@/components/ui/page';
import { Segmented } from '@/components/ui/segmented';
import { SentenceList } from '@/components/ui/sentence-list';
import { ReviewNotice } from '@/components/versions/review-notice';
import { DraftWorkload } from '@/components/workload/draft-workload';
import { useResultView, ViewSwitch } from '@/components/workload/view-switch';
import type { Violation } from '@/domain/assessment';
import { type Plan, violationKey } from '@/domain/editing';
import { byId } from '@/domain/names';
import type { TimetableView } from '@/domain/timetable-view';
import { ConsultationBar } from './consultation-bar';
import { EditorActions } from './editor-actions';
import { EditorBoard } from './editor-board';
import { Tool } from './hand-tools';
import { History } from './history';
import { Inspector } from './inspector';
import { lessonsAfter, placementsOf } from './lessons-after';
import { ObjectionsPanel } from './objections-panel';
import { Suggestions } from './suggestions';
import { type Draft, useEdits } from './use-edits';
import { useHand } from './use-hand';
import { useObjections } from './use-objections';
import { usePresence } from './use-presence';

/** From this width on, the whole week fits beside the panels. */
const ROOMY = '(min-width: 1700px)';

function viewAfter(draft: Draft, plan: Plan | undefined): TimetableView {
  const { view } = draft.report;
  if (!plan) return view;
  const changed = byId(lessonsAfter(draft, byId(view.lessons), plan.placements));
  return { ...view, lessons: view.lessons.map((lesson) => changed.get(lesson.id) ?? lesson) };
}

function Rescored({
  draft: { key, rescoredFrom, isRebooked, report },
}: {
  draft: Draft;
}): ReactNode {
  const t = useTranslations('editor');
  const { cost } = useFormats();
  const acknowledge = useMutation(api.drafts.acknowledgeRescore.mutationOptions());
  return (
    rescoredFrom && (
      <Notice tone="warn">
        <div className="flex flex-wrap items-center justify-between gap-2">
          {t(isRebooked ? 'rebooked' : 'rescored', {
            from: cost(rescoredFrom.cost),
            to: cost(report.score.cost),
            lost: String(rescoredFrom.feasible && !report.score.feasible),
          })}
          <Button onPress={() => acknowledge.mutate(key)}>{t('noted')}</Button>
        </div>
      </Notice>
    )
  );
}

/** A lesson that moves is drawn anew, and the keyboard would otherwise be left nowhere. */
function useFocusFollows(heldId: string | null, revision: number): void {
  const last = useRef(heldId);
  useEffect(() => {
    last.current = heldId ?? last.current;
    if (document.activeElement === document.body)
      document
        .querySelector<HTMLElement>(`[data-lesson="${CSS.escape(last.current ?? '')}"]`)
        ?.focus({ preventScroll: true });
  }, [heldId, revision]);
}

function Editor({ draft }: { draft: Draft }): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const { report } = draft;
  const stored = useSheets(report.view);
  const hand = useHand(stored);
  const held = hand.held?.lesson;
  const heldId = held?.id ?? null;
  const objections = useObjections(draft, stored, heldId);
  const panels = useRef<HTMLDivElement>(null);
  // Where something is broken, the list of it is wanted next to the week.
  const [hasPanelsBeside, setPanelsBeside] = useState(
    () => !report.score.feasible || objections.openId !== null || matchMedia(ROOMY).matches,
  );
  const [chosen, choose] = useState<Violation>();
  const [preview, setPreview] = useState<Plan>();
  const [tab, setTab] = useState<'violations' | 'history'>('violations');
  const [view, setView] = useResultView();
  const edits = useEdits(draft, () => setPreview(undefined));
  const others = usePresence(draft.key, heldId);
  const sheets = useSheets(useMemo(() => viewAfter(draft, preview), [draft, preview]));
  useFocusFollows(heldId, draft.revision);

  const pointed = report.violations.find((violation) => isSameViolation(violation, chosen));
  // Presence is told again every few seconds, which is no reason to draw the week again.
  const holders = JSON.stringify(others.map(({ lessonId, name }) => [lessonId, name]));
  const marks = useMemo(
    (): LessonMarks => ({
      broken: new Set(report.brokenLessonIds),
      highlighted: new Set(
        preview?.placements.map(({ lessonId }) => lessonId) ?? pointed?.lessonIds,
      ),
      holders: new Map(JSON.parse(holders) as [string, string][]),
      objected: objections.marks,
    }),
    [report, preview, pointed, holders, objections.marks],
  );
  const [showing, show] = useFocus(sheets, marks.highlighted);
  const [previewedId, setPreviewedId] = useState(heldId);
  if (previewedId !== heldId) {
    setPreviewedId(heldId);
    setPreview(undefined);
  }
  const showPanels = (): void => {
    flushSync(() => setPanelsBeside(true));
    panels.current?.focus();
  };
  const point = (violation: Violation): void => {
    choose(violation === pointed ? undefined : violation);
    flushSync(() => setPanelsBeside(true));
    panels.current?.scrollIntoView({ block: 'nearest' });
  };
  const lead = (
    <span className="flex flex-wrap items-center gap-2 text-ink">
      <output aria-label={t('score.cost')}>
        <ScoreBadge score={report.score} />
      </output>
      {[...new Set(others.map(({ name }) => name))].map((name) => (
        <Badge key={name} tone="accent">
          {t('editor.alsoHere', { name })}
        </Badge>
      ))}
    </span>
  );
  const objectionsPanel = (
    <ObjectionsPanel
      key="objections"
      draft={draft}
      objections={objections.list}
      openId={objections.openId}
      onOpen={objections.open}
      onPreview={setPreview}
    />
  );
  const inspector = held && (
    <Inspector
      key="inspector"
      {...{ draft, sheets, edits }}
      lesson={held}
      placement={placementsOf(draft, [held.id])[0]}
      onPreview={setPreview}
    />
  );
  return (
    <>
      <PageHeader title={draft.name} lead={lead}>
        <EditorActions {...{ draft, edits }} />
      </PageHeader>
      <ConsultationBar
        draft={draft}
        count={objections.list.length}
        onObjections={() => {
          setView('timetable');
          showPanels();
        }}
      />
      <MissingRulesNotice />
      {draft.returned && <ReviewNotice review={draft.returned} />}
      <Rescored draft={draft} />
      {Boolean(edits.error) && !edits.question && (
        <div className="card fixed inset-x-4 top-4 z-30 mx-auto flex max-w-2xl items-start gap-1 p-1 shadow-xl">
          <div className="min-w-0 flex-1">
            <ErrorNotice error={edits.error} />
          </div>
          <Button look="quiet" icon={X} aria-label={t('ui.close')} onPress={edits.clearError} />
        </div>
      )}
      <SummaryView summary={report.summary} isBrief />
      {view === 'workload' && (
        <>
          <ViewSwitch value={view} onChange={setView} />
          <DraftWorkload {...{ draft, edits }} />
        </>
      )}
      <div
        hidden={view !== 'timetable'}
        onKeyDown={({ key }) => key === 'Escape' && hand.putDown()}
        aria-busy={edits.isPending}
        className={`-mt-2 grid grid-cols-[minmax(0,1fr)] items-start gap-x-4 gap-y-2 ${hasPanelsBeside ? 'lg:grid-cols-[minmax(0,1fr)_20rem]' : ''}`}
      >
        <div className="col-span-full">
          <FocusPicker
            sheets={sheets}
            focus={showing}
            onChange={show}
            lead={view === 'timetable' && <ViewSwitch value={view} onChange={setView} />}
          >
            <Tool
              label={t('editor.panelsBeside')}
              aria-pressed={hasPanelsBeside}
              className="ml-auto max-lg:hidden"
              onClick={() => setPanelsBeside(!hasPanelsBeside)}
            >
              <PanelRight aria-hidden />
            </Tool>
          </FocusPicker>
        </div>
        <EditorBoard
          {...{ draft, sheets, showing, marks, edits, hand }}
          isPreview={preview !== undefined}
          onShow={show}
          onMore={showPanels}
        />
        <div
          ref={panels}
          tabIndex={-1}
          className={`grid grid-cols-[minmax(0,1fr)] items-start gap-4 outline-none print:hidden ${hasPanelsBeside ? 'lg:sticky lg:top-3 lg:max-h-[calc(100dvh-1.5rem)] lg:overflow-y-auto' : 'lg:grid-cols-2'}`}
        >
          {objections.areOnHeld ? [objectionsPanel, inspector] : [inspector, objectionsPanel]}
          <Panel title={t('editor.state')}>
            <Segmented
              label={t('editor.state')}
              value={tab}
              onChange={setTab}
              options={(['violations', 'history'] as const).map((value) => ({
                value,
                label: t(`editor.tabs.${value}`),
              }))}
            />
            {tab === 'history' ? (
              <History {...{ draft, edits }} />
            ) : (
              <CostBreakdown {...report} pointed={pointed} onPoint={point} />
            )}
          </Panel>
          {pointed && (
            <Panel title={t('editor.tabs.suggestions')} lead={say(pointed.sentence)}>
              <Suggestions
                {...{ draft, edits }}
                subject={{ violation: violationKey(pointed) }}
                onPreview={setPreview}
              />
            </Panel>
          )}
        </div>
      </div>
      {edits.question && (
        <ConfirmDialog
          title={t('editor.breaks')}
          submit={t('editor.doItAnyway')}
          isDangerous
          act={edits.question.confirm}
          onClose={edits.question.cancel}
        >
          <SentenceList sentences={edits.question.breaches} />
          <p className="text-muted">{t('editor.staysMarked')}</p>
        </ConfirmDialog>
      )}
    </>
  );
}

export function EditorPage(): ReactNode {
  const key = { termId: useTerm().termId, draftId: useParams<{ draftId: string }>().draftId };
  const query = useQuery(api.drafts.get.queryOptions(key));
  return (
    <Loaded query={query}>
      {(draft) => <Editor key={key.draftId} draft={{ ...draft, key }} />}
    </Loaded>
  );
}
