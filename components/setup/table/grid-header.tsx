import { ArrowDown, ArrowUp, EyeOff, ListFilter } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type KeyboardEvent, memo, type ReactNode } from 'react';
import { Button, MenuTrigger } from 'react-aria-components';
import { type Action, ActionList } from '@/components/ui/action-menu';
import { pinningOf } from './layout';
import type { Controls } from './use-controls';

function ColumnHeader({ controls, position }: { controls: Controls; position: number }): ReactNode {
  const t = useTranslations('table');
  const { table, shown, spec } = controls;
  const { id, label, kind } = shown[position].column;
  const sort = table.state.sorting.slice(0, 1).find((by) => by.id === id);
  const isFiltered = table.state.columnFilters.some((filter) => filter.id === id);
  const SortIcon = sort?.desc ? ArrowDown : ArrowUp;
  const actions: (Action | false)[] = [
    { label: t('sortUp'), icon: ArrowUp, run: () => table.setSorting([{ id, desc: false }]) },
    { label: t('sortDown'), icon: ArrowDown, run: () => table.setSorting([{ id, desc: true }]) },
    {
      label: t('filter'),
      icon: ListFilter,
      run: () => controls.openDialog({ of: 'filter', columnId: id }),
    },
    id !== spec.sortedBy[0] && {
      label: t('hide'),
      icon: EyeOff,
      run: () => controls.setShown([id], false),
    },
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    // The menu's keys come by here too, through its portal.
    if (!event.currentTarget.contains(event.target as Node)) return;
    const side = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: 0 }[event.key];
    if (side === undefined && event.key !== 'ArrowDown') return;
    event.preventDefault();
    event.stopPropagation();
    if (side === undefined) {
      controls.focus();
      controls.goTo({ row: 0, column: position });
    } else
      document
        .getElementById(controls.idOf({ row: -1, column: position + side }))
        ?.querySelector('button')
        ?.focus();
  };
  const pinning = pinningOf(controls, position);
  return (
    <div
      id={controls.idOf({ row: -1, column: position })}
      role="columnheader"
      aria-sort={sort && (sort.desc ? 'descending' : 'ascending')}
      onKeyDownCapture={onKeyDown}
      style={pinning.style}
      className={`border-r bg-sunken ${pinning.classes}`}
    >
      <MenuTrigger>
        <Button
          excludeFromTabOrder
          className={`flex size-full items-center gap-1 px-2 text-xs font-semibold -outline-offset-2 hover:text-ink ${kind === 'number' ? 'justify-end' : ''} ${isFiltered ? 'text-accent' : 'text-muted'}`}
        >
          <span className="truncate">{label}</span>
          {sort && <SortIcon aria-hidden className="size-3 shrink-0" />}
          {isFiltered && <ListFilter aria-hidden className="size-3 shrink-0" />}
        </Button>
        <ActionList actions={actions} />
      </MenuTrigger>
    </div>
  );
}

export const GridHeader = memo(function GridHeader({
  controls,
}: {
  controls: Controls;
}): ReactNode {
  const t = useTranslations('table');
  return (
    <div
      role="row"
      aria-rowindex={1}
      className="sticky top-0 z-20 grid h-8 grid-cols-(--columns) border-b bg-sunken"
    >
      <div role="columnheader" className="sticky left-0 z-2 border-r bg-sunken">
        <span className="sr-only">{t('row')}</span>
      </div>
      {controls.shown.map(({ column }, position) => (
        <ColumnHeader key={column.id} {...{ controls, position }} />
      ))}
    </div>
  );
});
