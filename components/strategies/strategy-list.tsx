import { useMutation, useQuery } from '@tanstack/react-query';
import { Copy, Download, Pencil, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { saveFile } from '@/components/app/save-file';
import { ActionMenu } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { FileButton } from '@/components/ui/file-button';
import { ErrorNotice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { Row, Rows } from '@/components/ui/rows';
import { chainOf, type Method } from '@/domain/strategy';
import { USUAL_METHODS } from './method-editor';
import { type Built, StrategyBuilder } from './strategy-builder';

type Listed = Outputs['strategies']['list'][number];

/** "GRASP + VND + Best improving". */
export function useMethodName(): (method: Method) => string {
  const t = useTranslations('strategies.methods');
  return (method) =>
    chainOf(method)
      .map((name) => t(name))
      .join(' + ');
}

export function StrategyList({ departmentId }: { departmentId: string }): ReactNode {
  const t = useTranslations();
  const nameOf = useMethodName();
  const query = useQuery(api.strategies.list.queryOptions({ departmentId }));
  // A file can hold several strategies; they open one after another.
  const [toBuild, setToBuild] = useState<Built[]>([]);
  const [doomed, setDoomed] = useState<Listed>();
  const read = useMutation(
    api.strategies.readFile.mutationOptions({
      onSuccess: (found, { file }) =>
        setToBuild(
          found.map((strategy, position) => ({ strategy, name: `${file.name} ${position + 1}` })),
        ),
    }),
  );
  const rowOf = (listed: Listed): ReactNode => {
    const { id, name, strategy, createdBy } = listed;
    return (
      <Row
        key={id}
        title={name}
        detail={[strategy?.phases.map(nameOf).join(' › ') ?? t('strategies.defaultLead'), createdBy]
          .filter(Boolean)
          .join(' · ')}
      >
        {strategy && (
          <ActionMenu
            label={t('ui.actionsFor', { name })}
            actions={[
              createdBy !== null && {
                label: t('ui.edit'),
                icon: Pencil,
                run: () => setToBuild([{ strategyId: id, name, strategy }]),
              },
              {
                label: t('drafts.copy'),
                icon: Copy,
                run: () => setToBuild([{ name: t('drafts.copyName', { name }), strategy }]),
              },
              {
                label: t('ui.download'),
                icon: Download,
                run: () =>
                  saveFile({
                    name: `${name}.json`,
                    base64: btoa(JSON.stringify(strategy, null, 2)),
                  }),
              },
              createdBy !== null && {
                label: t('ui.delete'),
                icon: Trash2,
                run: () => setDoomed(listed),
              },
            ]}
          />
        )}
      </Row>
    );
  };
  return (
    <section className="flex min-w-0 flex-col gap-3">
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="flex-1 text-base font-semibold">{t('strategies.title')}</h2>
        <FileButton onFile={(file) => read.mutate({ departmentId, file })}>
          {t('strategies.upload')}
        </FileButton>
        <Button
          icon={Plus}
          onPress={() =>
            setToBuild([
              { name: '', strategy: { phases: [USUAL_METHODS.grasp], adaptiveRelaxation: false } },
            ])
          }
        >
          {t('strategies.new')}
        </Button>
      </div>
      <ErrorNotice error={read.error} />
      <Loaded query={query}>{(strategies) => <Rows>{strategies.map(rowOf)}</Rows>}</Loaded>
      {toBuild.length > 0 && (
        <StrategyBuilder
          key={toBuild.length}
          departmentId={departmentId}
          initial={toBuild[0]}
          onClose={() => setToBuild(toBuild.slice(1))}
        />
      )}
      {doomed && (
        <ConfirmDialog
          title={t('ui.deleteNamed', { name: doomed.name })}
          submit={t('ui.delete')}
          isDangerous
          act={() => client.strategies.delete.mutate({ departmentId, strategyId: doomed.id })}
          onClose={() => setDoomed(undefined)}
        >
          {t('strategies.deleteLead')}
        </ConfirmDialog>
      )}
    </section>
  );
}
