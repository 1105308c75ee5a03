import { useLocale, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Dialog } from '@/components/ui/dialog';
import { CheckField, SelectField } from '@/components/ui/fields';
import { PickMany } from '@/components/ui/pick-many';
import { SentenceList } from '@/components/ui/sentence-list';
import { groupBy } from '@/domain/names';
import { ColumnField } from './column-field';
import { LocalDialog } from './local-dialog';
import { FEW_COLUMNS } from './row-dialog';
import type { Editing } from './use-editing';
import type { Controls } from './use-controls';

interface Props {
  controls: Controls;
  onClose: () => void;
}

const KEYS = [
  'move',
  'type',
  'select',
  'fill',
  'clipboard',
  'clear',
  'undo',
  'open',
  'header',
] as const;

function FilterDialog({ controls, columnId, onClose }: Props & { columnId: string }): ReactNode {
  const t = useTranslations();
  const { spec, setup, table } = controls;
  const collator = new Intl.Collator(useLocale(), { numeric: true });
  const column = table.getColumn(columnId);
  const [wanted, setWanted] = useState((column?.getFilterValue() ?? []) as string[]);
  const rows = groupBy(setup.all(spec.list), ({ id }) => controls.textOf({ rowId: id, columnId }));
  const options = [...new Set([...rows.keys(), ...wanted])].sort(collator.compare).map((value) => ({
    value,
    label: `${value || t('clashes.empty')} (${rows.get(value)?.length ?? 0})`,
  }));
  return (
    <LocalDialog
      title={t('table.filterBy', {
        column: spec.columns.find(({ id }) => id === columnId)?.label ?? '',
      })}
      submit={t('table.apply')}
      onSubmit={() => column?.setFilterValue(wanted.length > 0 ? wanted : undefined)}
      onClose={onClose}
    >
      <PickMany label={t('table.showOnly')} options={options} value={wanted} onChange={setWanted} />
    </LocalDialog>
  );
}

function ChangeDialog({ controls, onClose }: Props): ReactNode {
  const t = useTranslations('table');
  const { spec, setup, cursor, commands } = controls;
  const columns = spec.columns.filter((column) => column.write !== undefined);
  const [columnId, setColumnId] = useState(cursor.cellAt(cursor.active).columnId);
  const [text, setText] = useState('');
  const column = columns.find(({ id }) => id === columnId) ?? columns[0];
  const { rowIds } = commands;
  const unticked = column.kind === 'check' && text === '' ? 'no' : text;
  return (
    <LocalDialog
      title={t('change', { count: rowIds.length })}
      submit={t('apply')}
      onSubmit={() =>
        commands.enter(rowIds.map((rowId) => ({ rowId, columnId: column.id, text: unticked })))
      }
      onClose={onClose}
    >
      <SelectField
        label={t('column')}
        options={columns.map(({ id, label }) => ({ value: id, label }))}
        value={column.id}
        onChange={(id) => {
          setColumnId(id);
          setText('');
        }}
      />
      <ColumnField {...{ column, setup }} value={text} onChange={setText} />
    </LocalDialog>
  );
}

function ColumnsDialog({ controls, onClose }: Props): ReactNode {
  const t = useTranslations('table');
  const { spec, shown } = controls;
  return (
    <Dialog title={t('columns')} isWide={spec.columns.length > FEW_COLUMNS} onClose={onClose}>
      <p className="text-muted">{t('columnsLead')}</p>
      <div className={`grid gap-x-6 ${spec.columns.length > FEW_COLUMNS ? 'sm:grid-cols-2' : ''}`}>
        {spec.columns
          .filter(({ id }) => id !== spec.sortedBy[0])
          .map(({ id, label, hint }) => (
            <CheckField
              key={id}
              {...{ label, hint }}
              value={shown.some(({ column }) => column.id === id)}
              onChange={(isOn) => controls.setShown([id], isOn)}
            />
          ))}
      </div>
    </Dialog>
  );
}

function KeysDialog({ onClose }: Pick<Props, 'onClose'>): ReactNode {
  const t = useTranslations('table.keys');
  return (
    <Dialog title={t('title')} isWide onClose={onClose}>
      <dl className="grid gap-x-6 gap-y-2 sm:grid-cols-[auto_1fr]">
        {KEYS.map((key) => [
          <dt key={key} className="font-medium">
            {t(`${key}.keys`)}
          </dt>,
          <dd key={`${key} does`} className="text-muted">
            {t(`${key}.does`)}
          </dd>,
        ])}
      </dl>
    </Dialog>
  );
}

/** Asks before a change takes other things with it. */
export function DependentsDialog({ question }: Pick<Editing, 'question'>): ReactNode {
  const t = useTranslations('setup');
  return (
    question && (
      <LocalDialog
        title={t('dependents')}
        submit={t('goAhead')}
        isDangerous
        onSubmit={() => question.answer(true)}
        onClose={() => question.answer(false)}
      >
        <SentenceList sentences={question.dependents} />
      </LocalDialog>
    )
  );
}

export function TableDialogs(props: Props): ReactNode {
  const { controls, onClose } = props;
  const { dialog } = controls;
  if (dialog?.of === 'filter') return <FilterDialog {...props} columnId={dialog.columnId} />;
  if (dialog?.of === 'change') return <ChangeDialog {...props} />;
  if (dialog?.of === 'columns') return <ColumnsDialog {...props} />;
  if (dialog?.of === 'keys') return <KeysDialog onClose={onClose} />;
  const column = dialog?.of === 'picker' ? controls.columnOf(dialog.cell) : undefined;
  if (dialog?.of !== 'picker' || !column?.picker) return null;
  return (
    <column.picker
      title={column.label}
      text={controls.textOf(dialog.cell)}
      onPick={(text) => controls.commands.enter([{ ...dialog.cell, text }])}
      onClose={onClose}
    />
  );
}
