import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useSay } from '@/components/app/words';
import { Button } from '@/components/ui/button';
import { ColumnField } from './column-field';
import { LocalDialog } from './local-dialog';
import { cellKey, type Column, type RowTexts } from './table-spec';
import type { Editing } from './use-editing';
import { writeEntries } from './write-entries';

export const FEW_COLUMNS = 6;

interface Props {
  editing: Editing;
  rowId: string;
  /** The columns to start with; the rest are one press away. */
  shown: Column[];
  onClose: () => void;
  /** Buttons for what else can be done with the row. */
  children?: ReactNode;
}

/** One row as a form, which suits a phone better than its cells do. */
export function RowDialog({ editing, rowId, shown, onClose, children }: Props): ReactNode {
  const t = useTranslations();
  const say = useSay();
  const { spec, setup, edits } = editing;
  const [seen] = useState(setup);
  const [typed, setTyped] = useState<RowTexts>({});
  const [reasons, setReasons] = useState<RowTexts>({});
  const [showsAll, setShowsAll] = useState(false);
  const row = setup.get(spec.list, rowId);
  const writable = spec.columns.filter((column) => column.write !== undefined);
  const columns = writable.filter((column) => showsAll || shown.includes(column));
  const isLong = writable.length > FEW_COLUMNS;
  const save = (): boolean => {
    const entries = writable.flatMap(({ id: columnId }) => {
      const text = typed[columnId] ?? editing.faults.get(cellKey({ rowId, columnId }))?.text;
      return text === undefined ? [] : { rowId, columnId, text };
    });
    const trial = edits.open();
    const { faults } = writeEntries(spec, trial, entries);
    const refused = faults.flatMap(({ kind, columnId, reason }) =>
      kind === 'refused' ? [[columnId, say(reason)] as const] : [],
    );
    if (refused.length === 0 && !trial.get(spec.list, rowId))
      refused.push([spec.sortedBy[0], t('table.faults.nameNeeded')]);
    setReasons(Object.fromEntries(refused));
    if (refused.length === 0) edits.enter(spec, entries, seen);
    return refused.length === 0;
  };
  const textOf = ({ id, startsTicked }: Column): string =>
    typed[id] ??
    (editing.textOf({ rowId, columnId: id }) || (startsTicked ? t('clashes.yes') : ''));
  return (
    <LocalDialog
      title={row ? spec.nameOf(row, setup) : t(`setup.${spec.list}.add`)}
      submit={t('ui.save')}
      isWide={isLong}
      isLong={isLong}
      onSubmit={save}
      onClose={onClose}
    >
      <div className={`grid gap-4 ${isLong ? 'sm:grid-cols-2' : ''}`}>
        {columns.map((column) => (
          <ColumnField
            key={column.id}
            {...{ column, setup }}
            autoFocus={column.id === spec.sortedBy[0]}
            implied={row && column.implied?.(row, setup)}
            reason={reasons[column.id]}
            value={textOf(column)}
            onChange={(text) => setTyped({ ...typed, [column.id]: text })}
          />
        ))}
      </div>
      <div className="flex flex-wrap gap-2 empty:hidden">
        {columns.length < writable.length && (
          <Button onPress={() => setShowsAll(true)}>{t('table.allFields')}</Button>
        )}
        {Object.keys(typed).length === 0 && children}
      </div>
    </LocalDialog>
  );
}
