'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { CalendarOff, Check, MessageSquareWarning, Printer } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type MouseEvent, type ReactNode, useState } from 'react';
import { api } from '@/components/app/api';
import { useFormats, useTitled } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { useSheets, WeekOf } from '@/components/timetable/timetable-browser';
import { Button, ButtonLink } from '@/components/ui/button';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { EmptyState, Loaded, PageHeader } from '@/components/ui/page';
import { SentenceList } from '@/components/ui/sentence-list';
import { OwnHours } from '@/components/workload/own-workload';
import { titleOf } from '@/domain/sheet';
import type { OwnWeek, Proposed } from '@/server/services/consultation/get-week';
import { ObjectionDialog } from './objection-dialog';
import { OwnObjections } from './own-objections';
import { useObjectionMarks } from './use-objection-marks';

function StandingNotice({ standing }: Pick<Proposed, 'standing'>): ReactNode {
  const t = useTranslations('consultation');
  const { moment } = useFormats();
  const { stance, agreedAt, enteredBy, changes } = standing;
  if (stance === 'untouched') return <Notice>{t('own.untouched')}</Notice>;
  if (!agreedAt) return null;
  const when = moment(agreedAt);
  return stance === 'changed' ? (
    <Notice tone="warn">
      {t('own.changed', { when })}
      <SentenceList sentences={changes.map(({ sentence }) => sentence)} />
    </Notice>
  ) : (
    <Notice tone="good">
      {t('own.agreed', { when })} {enteredBy && `(${t('enteredBy', { name: enteredBy })})`}
    </Notice>
  );
}

function ProposedWeek({ week, proposed }: { week: OwnWeek; proposed: Proposed }): ReactNode {
  const t = useTranslations('consultation');
  const printLabel = useTranslations('published')('print');
  const { date, list } = useFormats();
  const { termId, professorId: ownId } = useTerm();
  const { view, professor, digest, canAnswer, objections } = week;
  const { deadline, isOpen, note, standing, hours } = proposed;
  const name = useTitled()(professor.name);
  const sheets = useSheets(view);
  const objected = useObjectionMarks(
    sheets,
    objections.filter(({ state }) => state === 'open'),
  );
  const [objecting, setObjecting] = useState<{ classId?: string }>();
  const agreeing = useMutation(api.consultation.agree.mutationOptions());
  const isOwn = professor.id === ownId;
  const unplaced = [...new Set(view.lessons.filter(({ start }) => !start).map(titleOf))];
  const objectToLesson = ({ target }: MouseEvent): void => {
    const card = (target as Element).closest<HTMLElement>('[data-lesson]');
    const lesson = sheets.lessons.get(card?.dataset.lesson ?? '');
    if (lesson && canAnswer) setObjecting({ classId: lesson.classId });
  };
  return (
    <div className="flex max-w-5xl flex-col gap-4">
      <PageHeader
        title={isOwn ? t('myWeek') : t('weekOf', { name })}
        lead={isOpen ? t('own.lead', { date: date(deadline) }) : t('own.closed')}
      >
        {!isOwn && (
          <Button icon={Printer} onPress={() => print()}>
            {printLabel}
          </Button>
        )}
      </PageHeader>
      {note && (
        <Notice>
          {t('own.note')} <q className="whitespace-pre-line">{note}</q>
        </Notice>
      )}
      <StandingNotice standing={standing} />
      <OwnObjections week={week} />
      {view.lessons.length === 0 && <Notice tone="warn">{t('own.noLessons')}</Notice>}
      {unplaced.length > 0 && (
        <Notice tone="warn">{t('own.unplaced', { classes: list(unplaced) })}</Notice>
      )}
      <div onClick={objectToLesson}>
        <WeekOf
          sheets={sheets}
          focus={{ of: 'professors', id: professor.id }}
          marks={{ objected }}
        />
      </div>
      {hours && <OwnHours title={t('own.hours')} table={hours} />}
      {canAnswer && (
        <div className="card sticky bottom-2 z-10 flex flex-col gap-2 p-3 shadow-lg print:hidden">
          <ErrorNotice error={agreeing.error} />
          {!isOwn && <p className="text-xs text-muted">{t('own.inPlace', { name })}</p>}
          <div className="flex flex-wrap justify-end gap-2 max-sm:*:flex-1">
            <Button icon={MessageSquareWarning} onPress={() => setObjecting({})}>
              {t('own.object.proposal')}
            </Button>
            {standing.stance !== 'agreed' && standing.stance !== 'objected' && (
              <Button
                look="primary"
                icon={Check}
                isPending={agreeing.isPending}
                onPress={() =>
                  agreeing.mutate(
                    { termId, professorId: professor.id, digest },
                    // The notice that confirms it is at the top of the page.
                    { onSuccess: () => scrollTo({ top: 0 }) },
                  )
                }
              >
                {t(isOwn ? 'own.agree' : 'own.agreeInPlace')}
              </Button>
            )}
          </div>
        </div>
      )}
      {objecting && (
        <ObjectionDialog
          {...objecting}
          week={week}
          occasion="proposal"
          onClose={() => setObjecting(undefined)}
        />
      )}
    </div>
  );
}

function NothingProposed(): ReactNode {
  const t = useTranslations('consultation');
  const { path, publishedNumber } = useTerm();
  return (
    <>
      <PageHeader title={t('myWeek')} />
      <EmptyState icon={CalendarOff} title={t('own.none')} lead={t('own.noneLead')}>
        {publishedNumber && (
          <ButtonLink href={`${path}/timetable`}>{t('own.toPublished')}</ButtonLink>
        )}
      </EmptyState>
    </>
  );
}

/** The reader's own, or for a coordinator the one that the address names. */
export function ProposedWeekPage(): ReactNode {
  const { termId, professorId: ownId } = useTerm();
  const professorId = useParams<{ professorId?: string }>().professorId ?? ownId ?? '';
  const query = useQuery(
    api.consultation.week.queryOptions(
      { termId, professorId, occasion: 'proposal' },
      { enabled: professorId !== '' },
    ),
  );
  if (professorId === '') return <NothingProposed />;
  return (
    <Loaded query={query}>
      {(week) =>
        week?.proposed ? <ProposedWeek week={week} proposed={week.proposed} /> : <NothingProposed />
      }
    </Loaded>
  );
}
