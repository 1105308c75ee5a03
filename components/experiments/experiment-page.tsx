'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Download, Square, Trash2 } from 'lucide-react';
import { useParams, useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { saveFile } from '@/components/app/save-file';
import { useFormats, useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { ErrorNotice } from '@/components/ui/notice';
import { Loaded, PageHeader } from '@/components/ui/page';
import { type Tally, TALLY_COLUMNS } from '@/domain/experiment';
import { Curves } from './curves';

type Results = Outputs['experiments']['results'];

function TallyRow({
  label,
  tally,
  planned,
  isMean,
}: {
  label: ReactNode;
  tally: Tally | null;
  planned: number;
  isMean?: boolean;
}): ReactNode {
  const { cost } = useFormats();
  return (
    <tr className={isMean ? 'font-semibold' : ''}>
      <th scope="row" className={`text-left ${isMean ? '' : 'font-normal'}`}>
        {label}
      </th>
      <td className="text-muted">
        {tally?.runs ?? 0}/{planned}
      </td>
      {TALLY_COLUMNS.map((column) => (
        <td key={column}>{tally ? cost(tally[column]) : '–'}</td>
      ))}
    </tr>
  );
}

function ResultsTable({ cells, overall }: Results): ReactNode {
  const t = useTranslations('experiments');
  const say = useSay();
  return (
    <div role="group" aria-label={t('results')} tabIndex={0} className="card overflow-x-auto">
      <table className="w-full text-right tabular-nums **:[td,th]:px-3 **:[td,th]:py-1.5">
        <thead className="text-xs text-muted">
          <tr>
            {(['term', 'runs', ...TALLY_COLUMNS] as const).map((column) => (
              <th key={column} scope="col" className="font-medium first:text-left">
                {t(`columns.${column}`)}
              </th>
            ))}
          </tr>
        </thead>
        {overall.map(({ strategy, tally }) => {
          const own = cells.filter((cell) => cell.strategy === strategy);
          return (
            <tbody key={strategy} className="border-t">
              <tr>
                <th
                  scope="rowgroup"
                  colSpan={2 + TALLY_COLUMNS.length}
                  className="bg-sunken text-left"
                >
                  {strategy}
                </th>
              </tr>
              {own.map((cell) => (
                <TallyRow
                  key={cell.termId}
                  {...cell}
                  label={
                    <>
                      {cell.term}
                      {cell.failure && (
                        <span className="block text-xs text-bad">{say(cell.failure)}</span>
                      )}
                    </>
                  }
                />
              ))}
              {own.length > 1 && (
                <TallyRow
                  isMean
                  label={t('mean')}
                  tally={tally}
                  planned={own.reduce((sum, { planned }) => sum + planned, 0)}
                />
              )}
            </tbody>
          );
        })}
      </table>
    </div>
  );
}

export function ExperimentPage(): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const { departmentId, experimentId } = useParams<{
    departmentId: string;
    experimentId: string;
  }>();
  const key = { departmentId, experimentId };
  const query = useQuery(api.experiments.results.queryOptions(key));
  const stop = useMutation(api.experiments.stop.mutationOptions());
  const exporting = useMutation({
    mutationFn: () => client.experiments.export.query(key).then(saveFile),
  });
  const [isDeleting, setDeleting] = useState(false);
  const remove = (): Promise<void> =>
    client.experiments.delete
      .mutate(key)
      .then(() => router.push(`/departments/${departmentId}/advanced`));
  return (
    <Loaded query={query}>
      {(results) => (
        <>
          <PageHeader
            title={results.name}
            lead={
              <span role="status">
                {t('experiments.progress', {
                  ended: results.total - results.waiting,
                  total: results.total,
                })}
              </span>
            }
          >
            {results.waiting > 0 && (
              <Button icon={Square} onPress={() => stop.mutate(key)}>
                {t('experiments.stop')}
              </Button>
            )}
            <Button icon={Download} onPress={() => exporting.mutate()}>
              {t('experiments.export')}
            </Button>
            <Button
              look="quiet"
              icon={Trash2}
              aria-label={t('ui.delete')}
              onPress={() => setDeleting(true)}
            />
          </PageHeader>
          <ErrorNotice error={stop.error ?? exporting.error} />
          <ResultsTable {...results} />
          <Curves {...results} />
          {isDeleting && (
            <ConfirmDialog
              title={t('ui.deleteNamed', { name: results.name })}
              submit={t('ui.delete')}
              isDangerous
              act={remove}
              onClose={() => setDeleting(false)}
            >
              {t('experiments.deleteLead')}
            </ConfirmDialog>
          )}
        </>
      )}
    </Loaded>
  );
}
