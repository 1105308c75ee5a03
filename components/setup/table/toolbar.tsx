import {
  ArrowDownToLine,
  Columns3,
  Keyboard,
  Maximize2,
  PencilLine,
  Redo2,
  Rows3,
  Trash2,
  Undo2,
  X,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Action, ActionMenu } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { SearchField } from '@/components/ui/search';
import type { Controls } from './use-controls';

interface Props {
  controls: Controls;
  openRow: (rowId: string) => void;
  /** What else can be done with the selected rows. */
  actions: Action[];
}

export function Toolbar({ controls, openRow, actions }: Props): ReactNode {
  const t = useTranslations();
  const { table, commands, cursor, openDialog, canUndo, canRedo } = controls;
  const { rowIds } = commands;
  const count = rowIds.length;
  const reverse = (what: 'undo' | 'redo', isPossible: boolean) => (): void =>
    isPossible
      ? commands.reverse(what)
      : controls.edits.tell('neutral', { key: `table.nothingTo.${what}` });
  return (
    <div className="flex flex-wrap items-center gap-2">
      <SearchField
        value={String(table.state.globalFilter ?? '')}
        onChange={(search) => table.setGlobalFilter(search)}
      />
      {table.state.columnFilters.map(({ id, value }) => {
        const label = controls.shown.find(({ column }) => column.id === id)?.column.label;
        const name = `${label ?? ''}: ${(value as string[]).map((text) => text || t('clashes.empty')).join(', ')}`;
        return (
          label && (
            <button
              key={id}
              type="button"
              aria-label={t('table.unfilter', { name })}
              onClick={() => table.getColumn(id)?.setFilterValue(undefined)}
              className="flex min-h-7 max-w-64 items-center gap-1 rounded-full bg-accent-soft px-2.5 text-xs font-medium text-accent"
            >
              <span className="truncate">{name}</span>
              <X aria-hidden className="size-3 shrink-0" />
            </button>
          )
        );
      })}
      <div className="ml-auto flex flex-wrap items-center gap-1">
        <Button
          look="quiet"
          icon={Undo2}
          aria-label={t('ui.undo')}
          onPress={reverse('undo', canUndo)}
        />
        <Button
          look="quiet"
          icon={Redo2}
          aria-label={t('table.redo')}
          onPress={reverse('redo', canRedo)}
        />
        <ActionMenu
          label={t('table.selected', { count })}
          icon={Rows3}
          look="plain"
          showsLabel
          actions={[
            count <= 1 && {
              label: t('table.open'),
              icon: Maximize2,
              run: () => openRow(cursor.cellAt(cursor.active).rowId),
            },
            ...actions,
            count > 1 && {
              label: t('table.change', { count }),
              icon: PencilLine,
              run: () => openDialog({ of: 'change' }),
            },
            { label: t('table.fillDown'), icon: ArrowDownToLine, run: () => commands.fillDown() },
            { label: t('table.selectAll'), icon: Rows3, run: () => cursor.selectRows(0, Infinity) },
            count > 0 && {
              label: t('table.delete', { count }),
              icon: Trash2,
              run: () => commands.deleteRows(),
            },
          ]}
        />
        <Button icon={Columns3} onPress={() => openDialog({ of: 'columns' })}>
          {t('table.columns')}
        </Button>
        <span className="max-sm:hidden">
          <Button
            look="quiet"
            icon={Keyboard}
            aria-label={t('table.keys.title')}
            onPress={() => openDialog({ of: 'keys' })}
          />
        </span>
      </div>
    </div>
  );
}
