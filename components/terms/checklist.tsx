import { useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api, type Outputs } from '@/components/app/api';
import { useFormats } from '@/components/app/words';
import { StartRun } from '@/components/runs/start-run';
import { SETUP_PAGES } from '@/components/setup/setup-pages';
import { ButtonLink } from '@/components/ui/button';
import { Loaded } from '@/components/ui/page';
import { useTerm } from './term-frame';

type Progress = Outputs['terms']['progress'];

interface Step {
  name: 'setup' | 'rules' | 'collect' | 'solve' | 'adjust' | 'approve' | 'publish';
  isDone: boolean;
  detail: string;
  page: string;
}

/** A new term has this many rules before the coordinator adds any. */
const BASIC_RULE_COUNT = 4;

function useSteps({
  counts,
  collection,
  submitted,
  withAnswers,
  run,
  draft,
  version,
}: Progress): Step[] {
  const t = useTranslations('checklist');
  const { cost } = useFormats();
  const { publishedNumber } = useTerm();
  const missing = (['subjects', 'professors', 'studentSets', 'classes'] as const).find(
    (list) => counts[list] === 0 && counts.classes === 0,
  );
  const isCollected =
    collection === 'closed' ||
    (collection === 'open' ? submitted === counts.professors : withAnswers > 0);
  const status = version?.status ?? 'none';
  const versionPage = version ? `approval/${version.id}` : 'approval';
  const draftPage = draft ? `drafts/${draft.id}` : run?.score ? `runs/${run.id}` : 'drafts';
  return [
    {
      name: 'setup',
      isDone: !missing,
      detail: t('setupDetail', { ...counts, missing: missing ?? 'none' }),
      page: `setup/${SETUP_PAGES[missing ?? 'classes']}`,
    },
    {
      name: 'rules',
      isDone: counts.rules > BASIC_RULE_COUNT,
      detail: t('rulesDetail', { count: counts.rules }),
      page: 'rules',
    },
    {
      name: 'collect',
      isDone: isCollected,
      detail: t('collectDetail', {
        state: collection.replace('-', ''),
        submitted,
        withAnswers,
        total: counts.professors,
      }),
      page: 'preferences',
    },
    {
      name: 'solve',
      isDone: run?.score?.feasible === true || draft !== undefined,
      detail: run?.score
        ? t('solveDetail', {
            number: run.number ?? 0,
            cost: cost(run.score.cost),
            feasible: String(run.score.feasible),
          })
        : t('solveLead'),
      page: 'runs',
    },
    {
      name: 'adjust',
      isDone: draft !== undefined && status !== 'returned',
      detail: draft ? t('adjustDetail', { name: draft.name }) : t('adjustLead'),
      page: draftPage,
    },
    {
      name: 'approve',
      isDone: status === 'approved' || status === 'published',
      detail: t('approveDetail', { status }),
      page: version ? versionPage : draftPage,
    },
    {
      name: 'publish',
      isDone: status === 'published',
      detail: t('publishDetail', { number: publishedNumber ?? 0 }),
      page: versionPage,
    },
  ];
}

function Steps({ progress }: { progress: Progress }): ReactNode {
  const t = useTranslations('checklist');
  const { path } = useTerm();
  const steps = useSteps(progress);
  // Steps that were skipped do not hold back a term that has gone further.
  const furthest = steps.findLastIndex(
    ({ isDone, name }) => isDone && !['setup', 'rules', 'collect'].includes(name),
  );
  const next = steps.slice(furthest + 1).find(({ isDone }) => !isDone);
  return (
    <ol className="card divide-y">
      {steps.map((step, position) => (
        <li
          key={step.name}
          aria-current={step === next ? 'step' : undefined}
          className="flex flex-wrap items-center gap-3 p-4 first:rounded-t-xl last:rounded-b-xl aria-[current]:bg-accent-soft"
        >
          <span
            className={`flex size-7 shrink-0 items-center justify-center rounded-full text-xs font-semibold ${step.isDone ? 'bg-good-soft text-good' : step === next ? 'bg-accent text-on-accent' : 'bg-sunken text-muted'}`}
          >
            {step.isDone ? (
              <Check role="img" aria-label={t('done')} className="size-4" />
            ) : (
              position + 1
            )}
          </span>
          <div className="min-w-0 flex-1 basis-52">
            <h2 className="font-semibold">{t(`titles.${step.name}`)}</h2>
            <p className="text-muted">{step.detail}</p>
          </div>
          <div className="ml-auto flex flex-wrap items-center justify-end gap-2">
            {step.name === 'solve' ? (
              <StartRun look={step === next ? 'primary' : 'plain'} />
            ) : (
              <ButtonLink look={step === next ? 'primary' : 'plain'} href={`${path}/${step.page}`}>
                {t(`actions.${step.name}`)}
              </ButtonLink>
            )}
          </div>
        </li>
      ))}
    </ol>
  );
}

export function Checklist(): ReactNode {
  const query = useQuery(api.terms.progress.queryOptions({ termId: useTerm().termId }));
  return <Loaded query={query}>{(progress) => <Steps progress={progress} />}</Loaded>;
}
