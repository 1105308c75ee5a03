import { useMutation, useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useMemo, useState } from 'react';
import { api, client, type Inputs, type Outputs } from '@/components/app/api';
import { saveFile } from '@/components/app/save-file';
import { useSay } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { ActionMenu } from '@/components/ui/action-menu';
import { CheckField } from '@/components/ui/fields';
import { ErrorNotice, Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { matcher, Paged, SearchField } from '@/components/ui/search';
import { SentenceList } from '@/components/ui/sentence-list';
import { codedTitleOf, forMeeting, WorkloadWords } from '@/domain/workload-words';
import { type TableProps, WorkloadTable } from './workload-table';

export type Source = Inputs['workload']['get']['source'];

interface Props extends Pick<TableProps, 'action'> {
  source: Source;
}

const PROFESSORS_A_PAGE = 60;

const FILES = {
  pdf: { format: 'pdf', withLevels: false },
  xlsx: { format: 'xlsx', withLevels: false },
  pdfLevels: { format: 'pdf', withLevels: true },
  xlsxLevels: { format: 'xlsx', withLevels: true },
} as const;
type FileKind = keyof typeof FILES;

function Downloads({ source }: Props): ReactNode {
  const t = useTranslations();
  const { termId } = useTerm();
  const save = useMutation({
    mutationFn: async (kind: FileKind) => {
      const { file, losses } = await client.workload.export.query({
        termId,
        source,
        ...FILES[kind],
      });
      saveFile(file);
      return losses;
    },
    meta: { keepsCache: true },
  });
  return (
    <>
      <span role="status" className="text-muted sm:ml-auto">
        {save.isPending && t('work.working')}
      </span>
      <ActionMenu
        label={t('workload.download.action')}
        icon={Download}
        look="plain"
        showsLabel
        actions={(Object.keys(FILES) as FileKind[]).map((kind) => ({
          label: t(`workload.download.${kind}`),
          run: () => save.mutate(kind),
        }))}
      />
      <div className="w-full empty:hidden">
        <ErrorNotice error={save.error} />
        {save.data && save.data.length > 0 && (
          <Notice tone="warn">
            <SentenceList sentences={save.data} />
          </Notice>
        )}
      </div>
    </>
  );
}

function Workload({
  table,
  source,
  action,
}: Props & { table: Outputs['workload']['get'] }): ReactNode {
  const t = useTranslations('workload');
  const say = useSay();
  const [search, setSearch] = useState('');
  const [showsLevels, setLevels] = useState(true);
  const [isOnlyChanged, setOnlyChanged] = useState(false);
  const words = useMemo(
    () => new WorkloadWords(showsLevels ? table : forMeeting(table), say),
    [table, showsLevels, say],
  );
  const matches = matcher(search);
  const { blocks } = words;
  if (blocks.length === 0) return <Notice>{t('empty')}</Notice>;
  const shown = blocks
    .filter(({ change }) => !isOnlyChanged || change)
    .filter(({ name, duties }) => matches(name, ...duties.map(codedTitleOf)));
  return (
    <div className="flex flex-col gap-3">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2 print:hidden">
        <SearchField label={t('search')} value={search} onChange={setSearch} />
        <CheckField label={t('showLevels')} value={showsLevels} onChange={setLevels} />
        {table.changes && (
          <CheckField label={t('changes.only')} value={isOnlyChanged} onChange={setOnlyChanged} />
        )}
        <Downloads source={source} />
      </div>
      <p>
        {words.totals.join(' ')} <span className="text-accent">{words.changes.join(' ')}</span>
      </p>
      <Paged items={shown} size={PROFESSORS_A_PAGE}>
        {(page) => <WorkloadTable {...{ words, showsLevels, action }} blocks={page} />}
      </Paged>
      <p className="text-xs text-muted">{t('averaged')}</p>
    </div>
  );
}

/** The workload table of a run, a draft or a version. */
export function WorkloadView(props: Props): ReactNode {
  const { termId } = useTerm();
  const query = useQuery(api.workload.get.queryOptions({ termId, source: props.source }));
  return <Loaded query={query}>{(table) => <Workload table={table} {...props} />}</Loaded>;
}
