'use client';

import { useQuery } from '@tanstack/react-query';
import { Check, Megaphone, Undo2 } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { useActor } from '@/components/app/signed-in';
import { useFormats, useSay } from '@/components/app/words';
import { SayOnVersion } from '@/components/consultation/say-on-version';
import { OpenAsDraft } from '@/components/drafts/open-as-draft';
import { ReportView } from '@/components/score/report-view';
import { ExportButton } from '@/components/files/export-dialog';
import { ClashNotice } from '@/components/sharing/clash-notice';
import { useTerm } from '@/components/terms/term-frame';
import { Button, ButtonLink } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { NoteField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import type { Decision } from '@/domain/version';
import { ChangesPanel } from './changes-panel';
import { ReviewNotice } from './review-notice';
import { VersionBadge } from './version-list';

type Version = Outputs['versions']['get'];

function Decisions({
  version: {
    id: versionId,
    status,
    outdated,
    draftId,
    name,
    submittedById,
    selfApproved,
    whyNotApprove,
  },
}: {
  version: Version;
}): ReactNode {
  const t = useTranslations('approval');
  const { termId, path, roles } = useTerm();
  const say = useSay();
  const isOwn = useActor().id === submittedById;
  const [asked, setAsked] = useState<Decision | 'publish'>();
  const [comment, setComment] = useState('');
  const close = (): void => setAsked(undefined);
  const mayReview = roles.includes('approver') && (status === 'submitted' || status === 'approved');
  const whyNot = outdated && t('mustResubmit');
  return (
    <>
      {roles.includes('coordinator') &&
        (draftId && status !== 'published' ? (
          <ButtonLink href={`${path}/drafts/${draftId}`}>{t('toDraft')}</ButtonLink>
        ) : (
          <OpenAsDraft
            name={t('draftName', { name })}
            source={{ from: 'version', id: versionId }}
          />
        ))}
      {mayReview && (
        <Button icon={Undo2} onPress={() => setAsked('returned')}>
          {t('decide.returned')}
        </Button>
      )}
      {mayReview && (status === 'submitted' || (selfApproved && !isOwn)) && (
        <Button
          look={status === 'submitted' ? 'primary' : 'plain'}
          icon={Check}
          whyNot={whyNotApprove ? say(whyNotApprove) : whyNot}
          onPress={() => setAsked('approved')}
        >
          {t('decide.approved')}
        </Button>
      )}
      {status === 'approved' && (
        <Button look="primary" icon={Megaphone} whyNot={whyNot} onPress={() => setAsked('publish')}>
          {t('publish')}
        </Button>
      )}
      {status === 'published' && (
        <ButtonLink href={`${path}/timetable`}>{t('seePublished')}</ButtonLink>
      )}
      {asked === 'publish' && (
        <ConfirmDialog
          title={t('publish')}
          submit={t('publish')}
          onClose={close}
          act={() => client.versions.publish.mutate({ termId, versionId })}
        >
          {t('publishLead')}
        </ConfirmDialog>
      )}
      {asked && asked !== 'publish' && (
        <ConfirmDialog
          title={t(`decide.${asked}`)}
          submit={t(`decide.${asked}`)}
          onClose={close}
          act={() =>
            client.versions.review
              .mutate({ termId, versionId, decision: asked, comment })
              .then(() => setComment(''))
          }
        >
          {isOwn && asked === 'approved' && <Notice>{t('approvingOwn')}</Notice>}
          <NoteField
            label={t(`comment.${asked}`)}
            required={asked === 'returned'}
            value={comment}
            onChange={setComment}
          />
        </ConfirmDialog>
      )}
    </>
  );
}

function Review({ version }: { version: Version }): ReactNode {
  const t = useTranslations('approval');
  const { moment } = useFormats();
  const { since, sentBack, note, score } = version;
  const lead = (
    <span className="flex flex-wrap items-center gap-2">
      <VersionBadge {...version} />
      {t('submittedBy', { name: version.submittedBy, when: moment(version.submittedAt) })}
    </span>
  );
  return (
    <>
      <PageHeader title={version.name} lead={lead}>
        <ExportButton source={{ from: 'version', id: version.id }} members={version.report.view} />
        <Decisions version={version} />
      </PageHeader>
      {version.outdated && <Notice tone="warn">{t('outdated')}</Notice>}
      <ClashNotice versionId={version.id} />
      {version.erasedProfessorIds.length > 0 && (
        <Notice>{t('answersErased', { count: version.erasedProfessorIds.length })}</Notice>
      )}
      {note && (
        <Notice tone={score.feasible ? 'neutral' : 'warn'}>
          {t(score.feasible ? 'noteFrom' : 'reasonFrom', { name: version.submittedBy })}{' '}
          <q className="whitespace-pre-line">{note}</q>
        </Notice>
      )}
      {version.reviews.map((review) => (
        <ReviewNotice key={review.id} review={review} />
      ))}
      <SayOnVersion versionId={version.id} />
      <ReportView report={version.report} source={{ from: 'version', id: version.id }}>
        {sentBack && version.status !== 'published' && (
          <ChangesPanel title={t('sinceReturned')} changes={sentBack.changes}>
            <ReviewNotice review={sentBack.review} />
          </ChangesPanel>
        )}
        {since && (
          <ChangesPanel title={t('since', { number: since.number })} changes={since.changes} />
        )}
      </ReportView>
    </>
  );
}

export function ReviewPage(): ReactNode {
  const { versionId } = useParams<{ versionId: string }>();
  const query = useQuery(api.versions.get.queryOptions({ termId: useTerm().termId, versionId }));
  return <Loaded query={query}>{(version) => <Review version={version} />}</Loaded>;
}
