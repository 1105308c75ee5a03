import { useQuery } from '@tanstack/react-query';
import { Plus, TriangleAlert } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { api } from '@/components/app/api';
import { useTerm } from '@/components/terms/term-frame';
import type { Action } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page';
import { useIsNarrow } from '@/components/ui/use-is-narrow';
import { COUNTING_ID } from '../setup-frame';
import { Grid } from './grid';
import { RowDialog } from './row-dialog';
import { StatusLine } from './status-line';
import { DependentsDialog, TableDialogs } from './table-dialogs';
import { Toolbar } from './toolbar';
import type { Controls } from './use-controls';

interface Props {
  controls: Controls;
  /** Beside the button that adds a row. */
  buttons?: ReactNode;
  /** What else can be done with one row. */
  actionsFor?: (rowId: string) => Action[];
  /** In place of the form of its fields. */
  onOpen?: (rowId: string) => void;
  /** Under the table. */
  children?: ReactNode;
}

/** Other pages link to one thing with `?row=ID`. */
function useLinkedRow({ cursor, spec, focus, goTo }: Controls): void {
  const rowId = useSearchParams().get('row');
  const show = useEffectEvent((id: string): void => {
    if (!cursor.rowIds.includes(id)) return;
    focus();
    goTo(cursor.find(id, spec.sortedBy[0]));
  });
  useEffect(() => {
    const frame = requestAnimationFrame(() => rowId && show(rowId));
    return (): void => cancelAnimationFrame(frame);
  }, [rowId]);
}

/** One of the term's lists, as a table to type and paste into. */
export function TablePage({ controls, buttons, actionsFor, onOpen, children }: Props): ReactNode {
  const t = useTranslations('setup');
  const isNarrow = useIsNarrow();
  const reasons = useQuery(api.diagnosis.reasons.queryOptions({ termId: useTerm().termId })).data
    ?.reasons;
  const { spec, setup, dialog, openDialog, commands } = controls;
  useLinkedRow(controls);
  const title = t(`${spec.list}.title`);
  const actionsOf = (rowId: string): Action[] =>
    (setup.get(spec.list, rowId) && actionsFor?.(rowId)) ?? [];
  const openRow = (rowId: string): void =>
    onOpen && setup.get(spec.list, rowId) ? onOpen(rowId) : openDialog({ of: 'row', rowId });
  const close = (): void => openDialog(undefined);
  const add = (): void => {
    if (isNarrow) return openRow(controls.blankId);
    controls.focus();
    controls.goTo({ row: Infinity, column: 0 });
    controls.startTyping('text');
  };
  const { rowIds } = commands;
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <PageHeader title={title} lead={t(`${spec.list}.lead`)}>
        {reasons && reasons.length > 0 && (
          <a
            href={`#${COUNTING_ID}`}
            className="flex min-h-9 items-center gap-1.5 rounded-lg bg-warn-soft px-3 font-medium text-warn"
          >
            <TriangleAlert aria-hidden className="size-4 shrink-0" />
            {t('impossible')}
          </a>
        )}
        {buttons}
        <Button look="primary" icon={Plus} onPress={add}>
          {t(`${spec.list}.add`)}
        </Button>
      </PageHeader>
      <Toolbar
        {...{ controls, openRow }}
        actions={rowIds.length === 1 ? actionsOf(rowIds[0]) : []}
      />
      <Grid {...{ controls, openRow }} label={title} />
      <StatusLine controls={controls} />
      {children}
      <TableDialogs controls={controls} onClose={close} />
      {dialog?.of === 'row' && (
        <RowDialog
          editing={controls}
          rowId={dialog.rowId}
          shown={controls.shown.map(({ column }) => column)}
          onClose={close}
        >
          {actionsOf(dialog.rowId).map(({ label, icon, run }) => (
            <Button
              key={label}
              icon={icon}
              onPress={() => {
                close();
                run();
              }}
            >
              {label}
            </Button>
          ))}
        </RowDialog>
      )}
      <DependentsDialog question={controls.question} />
    </div>
  );
}
