import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useSay } from '@/components/app/words';
import { Notice } from '@/components/ui/notice';
import { cellKey } from './table-spec';
import type { Controls } from './use-controls';

/** How many rows there are, whether all is saved, and the way to each cell that is not. */
export function StatusLine({ controls }: { controls: Controls }): ReactNode {
  const t = useTranslations('table');
  const say = useSay();
  const { spec, setup, cursor, table, edits, unsaved, notice } = controls;
  const faults = [...controls.faults.values()];
  const refused = faults.filter(({ kind }) => kind !== 'waiting');
  const total = setup.all(spec.list).length;
  const shown = cursor.rowIds.filter((id) => setup.get(spec.list, id)).length;
  const showNext = (): void => {
    const active = cellKey(cursor.cellAt(cursor.active));
    const pool = refused.length > 0 ? refused : faults;
    const { rowId, columnId } =
      pool[(pool.findIndex((fault) => cellKey(fault) === active) + 1) % pool.length];
    if (!cursor.rowIds.includes(rowId))
      flushSync(() => {
        table.resetColumnFilters(true);
        table.resetGlobalFilter(true);
      });
    controls.focus();
    controls.goTo(cursor.find(rowId, columnId));
  };
  const actions = [
    { label: t('showFault'), run: showNext },
    {
      label: t('retry'),
      run: () =>
        edits.enter(
          spec,
          faults.filter(({ kind }) => kind !== 'clash'),
        ),
    },
    { label: t('discardAll'), run: () => edits.discard(() => true) },
  ];
  const latest = refused.at(-1) ?? faults.at(-1);
  return (
    <>
      <div className="flex min-h-6 flex-wrap items-center gap-x-3 text-xs text-muted">
        <span>
          {shown === total ? t('rows', { count: total }) : t('rowsOf', { shown, count: total })}
        </span>
        <span role="status" className={refused.length > 0 ? 'font-medium text-bad' : ''}>
          {latest
            ? `${t('faultCount', { count: faults.length })} ${say(latest.reason)}`
            : unsaved.length > 0
              ? t('saving')
              : controls.canUndo || controls.canRedo
                ? t('saved')
                : t('howTo')}
        </span>
        {latest &&
          actions.map(({ label, run }) => (
            <button key={label} type="button" className="link min-h-6" onClick={run}>
              {label}
            </button>
          ))}
      </div>
      {notice && <Notice tone={notice.tone}>{notice.sentences.map(say).join(' ')}</Notice>}
    </>
  );
}
