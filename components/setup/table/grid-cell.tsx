import { CircleAlert, Ellipsis, Square, SquareCheck, UsersRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type MouseEvent, type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useSay } from '@/components/app/words';
import { CellEditor } from './cell-editor';
import { CellNote } from './cell-note';
import type { Position } from './cursor';
import { pinningOf } from './layout';
import { cellKey } from './table-spec';
import type { Arrangement } from './use-arrangement';
import type { Controls } from './use-controls';
import type { Fault } from './write-entries';

const FAULT_LOOKS: Record<Fault['kind'], string> = {
  refused: 'bg-bad-soft text-bad',
  clash: 'bg-warn-soft text-warn',
  waiting: 'bg-surface text-muted italic',
};

function FaultNote({ fault, controls }: { fault: Fault; controls: Controls }): ReactNode {
  const t = useTranslations('table');
  const say = useSay();
  const choice = (label: string, run: () => void): ReactNode => (
    <button
      type="button"
      tabIndex={-1}
      onClick={(event) => {
        event.stopPropagation();
        run();
      }}
      className="min-h-7 rounded-md border border-edge px-2 text-xs font-medium hover:bg-sunken"
    >
      {label}
    </button>
  );
  const isClash = fault.kind === 'clash';
  return (
    <CellNote>
      <p className="not-italic">{say(fault.reason)}</p>
      <div className="flex flex-wrap gap-1.5 not-italic">
        {isClash && choice(t('keepMine'), () => controls.commands.enter([fault]))}
        {choice(t(isClash ? 'keepTheirs' : 'discard'), () =>
          controls.edits.discard((other) => other === fault),
        )}
      </div>
    </CellNote>
  );
}

interface Props {
  controls: Controls;
  cell: ReturnType<ReturnType<Arrangement['getRow']>['getAllCells']>[number];
  position: Position;
  isActive: boolean;
}

export function GridCell({ controls, cell, position, isActive }: Props): ReactNode {
  const { spec, setup, typing, wording, say } = controls;
  const { t } = wording;
  const { column } = controls.shown[position.column];
  const at = { rowId: cell.row.id, columnId: column.id };
  const row = setup.get(spec.list, at.rowId);
  const fault = controls.faults.get(cellKey(at));
  const text = controls.textOf(at);
  const isTyping = typing !== undefined && cellKey(typing) === cellKey(at);
  const isSelected = cell.getIsSelected();
  const isPrompt = at.rowId === controls.blankId && column.id === spec.sortedBy[0];
  const implied = isPrompt ? t(`setup.${spec.list}.add`) : row && column.implied?.(row, setup);
  const isBox = column.kind === 'check' && row && !fault;
  const Box = text === wording.yes ? SquareCheck : Square;
  const Mark = fault?.kind === 'clash' ? UsersRound : CircleAlert;
  const wasActive = useRef(false);
  const onMouseDown = (event: MouseEvent): void => {
    if (event.button !== 0) return;
    wasActive.current = isActive;
    event.preventDefault();
    // Whatever is being typed is entered first.
    flushSync(controls.focus);
    cell.getSelectionStartHandler()(event);
  };
  const plain = column.write ? 'bg-surface' : 'bg-page text-muted';
  const look = fault ? FAULT_LOOKS[fault.kind] : isSelected && !isActive ? 'bg-accent-soft' : plain;
  const pinning = pinningOf(controls, position.column);
  return (
    <div
      id={controls.idOf(position)}
      role="gridcell"
      aria-selected={isSelected}
      aria-readonly={column.write ? undefined : true}
      aria-invalid={fault && fault.kind !== 'waiting' ? true : undefined}
      title={fault ? say(fault.reason) : text || undefined}
      onMouseDown={onMouseDown}
      onMouseEnter={cell.getSelectionExtendHandler()}
      onClick={({ nativeEvent }) => {
        const isTap = 'pointerType' in nativeEvent && nativeEvent.pointerType === 'touch';
        if (!isTyping && !isBox && (isPrompt || (isTap && wasActive.current)))
          controls.startTyping('text');
      }}
      onDoubleClick={() => !isTyping && !isBox && controls.startTyping('text')}
      style={pinning.style}
      className={`flex min-w-0 cursor-cell items-center gap-1 border-r border-b px-2 ${look} ${pinning.classes} ${column.kind === 'number' ? 'justify-end tabular-nums' : ''} ${isActive ? 'z-3! ring-edge ring-2 ring-inset group-focus:ring-accent' : ''}`}
    >
      {fault && fault.kind !== 'waiting' && <Mark aria-hidden className="size-3.5 shrink-0" />}
      {isBox ? (
        <span className="cursor-pointer p-1" onClick={controls.toggle}>
          <Box aria-hidden className={`size-4 ${Box === Square ? 'text-edge' : 'text-accent'}`} />
          <span className="sr-only">{text}</span>
        </span>
      ) : (
        <span className={`truncate ${text ? '' : 'pr-0.5 text-muted italic'}`}>
          {text || implied}
        </span>
      )}
      {isActive && !isTyping && column.picker && (
        <button
          type="button"
          tabIndex={-1}
          aria-label={t('table.pick', { column: column.label })}
          onClick={(event) => {
            event.stopPropagation();
            controls.openDialog({ of: 'picker', cell: at });
          }}
          className="absolute right-0.5 flex size-6 items-center justify-center rounded-md bg-sunken text-muted hover:text-ink"
        >
          <Ellipsis aria-hidden className="size-4" />
        </button>
      )}
      {isTyping && (
        <CellEditor
          {...{ column, setup }}
          initial={typing.initial}
          onCommit={controls.commit}
          onCancel={controls.cancel}
        />
      )}
      {isActive && !isTyping && fault && <FaultNote {...{ fault, controls }} />}
    </div>
  );
}
