'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { api } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { MissingRulesNotice } from '@/components/rules/missing-rules-notice';
import { CostBreakdown, isSameViolation } from '@/components/score/cost-breakdown';
import { ScoreBadge } from '@/components/score/score-badge';
import { SummaryView } from '@/components/score/summary-view';
import { useTerm } from '@/components/terms/term-frame';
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
import type { TimetableView } from '@/domain/timetable-view';
import { Board } from './board';
import { EditorActions } from './editor-actions';
import { History } from './history';
import { Inspector } from './inspector';
import { Suggestions } from './suggestions';
import { type Draft, useEdits } from './use-edits';
import { usePresence } from './use-presence';

function viewAfter({ report: { view }, timetable }: Draft, plan: Plan | undefined): TimetableView {
  if (!plan) return view;
  const lessons = view.lessons.map((lesson, position) => {
    const placement = plan.placements.find(({ lessonId }) => lessonId === lesson.id);
    if (!placement) return lesson;
    const fixed = lesson.professorIds.filter(
      (id) => id !== timetable.placements[position].professorId,
    );
    return {
      ...lesson,
      start: placement.start,
      roomId: placement.roomId,
      lab: placement.lab,
      professorIds: placement.professorId ? [...fixed, placement.professorId] : fixed,
    };
  });
  return { ...view, lessons };
}

function Rescored({ draft: { key, rescoredFrom, report } }: { draft: Draft }): ReactNode {
  const t = useTranslations('editor');
  const { cost } = useFormats();
  const acknowledge = useMutation(api.drafts.acknowledgeRescore.mutationOptions());
  return (
    rescoredFrom && (
      <Notice tone="warn">
        <div className="flex flex-wrap items-center justify-between gap-2">
          {t('rescored', {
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
      document.getElementById(`lesson-${last.current ?? ''}`)?.focus({ preventScroll: true });
  }, [heldId, revision]);
}

function Editor({ draft }: { draft: Draft }): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const { report } = draft;
  const [heldId, hold] = useState<string | null>(null);
  const [chosen, choose] = useState<Violation>();
  const [preview, setPreview] = useState<Plan>();
  const [tab, setTab] = useState<'violations' | 'history'>('violations');
  const [view, setView] = useResultView();
  const edits = useEdits(draft, () => setPreview(undefined));
  const others = usePresence(draft.key, heldId);
  const sheets = useSheets(useMemo(() => viewAfter(draft, preview), [draft, preview]));
  const held = report.view.lessons.findIndex(({ id }) => id === heldId);
  const options = useQuery(
    api.drafts.lessonOptions.queryOptions(
      { ...draft.key, lessonId: heldId ?? '' },
      { enabled: held !== -1, gcTime: 0 },
    ),
  );
  useFocusFollows(heldId, draft.revision);

  const pointed = report.violations.find((violation) => isSameViolation(violation, chosen));
  const marks = {
    broken: new Set(report.brokenLessonIds),
    highlighted: new Set(preview?.placements.map(({ lessonId }) => lessonId) ?? pointed?.lessonIds),
  };
  const onHold = (lessonId: string | null): void => {
    hold(lessonId);
    setPreview(undefined);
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
  return (
    <>
      <PageHeader title={draft.name} lead={lead}>
        <EditorActions {...{ draft, edits }} />
      </PageHeader>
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
      <ViewSwitch value={view} onChange={setView} />
      {view === 'workload' && <DraftWorkload {...{ draft, edits }} />}
      <div
        hidden={view !== 'timetable'}
        onKeyDown={({ key }) => key === 'Escape' && onHold(null)}
        aria-busy={edits.isPending}
        className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem]"
      >
        <Board
          {...{ draft, sheets, marks, edits, others, heldId, onHold }}
          options={!preview && options.data?.revision === draft.revision ? options.data : undefined}
        />
        <div
          id="lesson-tools"
          className="flex min-w-0 flex-col gap-4 lg:sticky lg:top-3 lg:max-h-[calc(100dvh-1.5rem)] lg:overflow-y-auto"
        >
          {held !== -1 && (
            <Inspector
              {...{ draft, sheets, edits, options }}
              lesson={report.view.lessons[held]}
              placement={draft.timetable.placements[held]}
              onPreview={setPreview}
              onClose={() => onHold(null)}
            />
          )}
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
              <CostBreakdown
                {...report}
                pointed={pointed}
                onPoint={(violation) => choose(violation === pointed ? undefined : violation)}
              />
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
