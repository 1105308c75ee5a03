import { type KeyboardEvent, type ReactNode, useId, useMemo, useRef, useState } from 'react';
import { CellNote } from './cell-note';
import { suggestionsFor } from './suggest';
import type { Column } from './table-spec';
import type { WorkingSetup } from './working-setup';

/** How typing ended: where the cursor goes next, or that the text is for the whole selection. */
export type Ending = 'enter' | 'up' | 'down' | 'next' | 'previous' | 'fill' | 'blur';

interface Props {
  column: Column;
  setup: WorkingSetup;
  initial: string;
  onCommit: (text: string, ending: Ending) => void;
  onCancel: () => void;
}

function endingOf({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): Ending | undefined {
  if (key === 'Enter') return ctrlKey || metaKey ? 'fill' : shiftKey ? 'up' : 'enter';
  if (key === 'Tab') return shiftKey ? 'previous' : 'next';
  return key === 'ArrowUp' ? 'up' : key === 'ArrowDown' ? 'down' : undefined;
}

export function CellEditor({ column, setup, initial, onCommit, onCancel }: Props): ReactNode {
  const id = useId();
  const [text, setText] = useState(initial);
  // None is taken unless it is asked for, so that what was typed is what is entered.
  const [chosen, setChosen] = useState(-1);
  const hasEnded = useRef(false);
  const options = useMemo(() => [...new Set(column.suggestions?.(setup))], [column, setup]);
  const isUntouched = text === initial && column.kind !== 'list';
  const suggestions = suggestionsFor(column, options, isUntouched ? '' : text);
  const end = (finish: () => void): void => {
    if (hasEnded.current) return;
    hasEnded.current = true;
    finish();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    event.stopPropagation();
    const ending = endingOf(event);
    if (event.nativeEvent.isComposing || (!ending && event.key !== 'Escape')) return;
    event.preventDefault();
    if (!ending) end(onCancel);
    else if (event.key.startsWith('Arrow') && suggestions.length > 0)
      setChosen(
        Math.max(-1, Math.min(suggestions.length - 1, chosen + (ending === 'up' ? -1 : 1))),
      );
    else end(() => onCommit(chosen < 0 ? text : (suggestions.at(chosen)?.text ?? text), ending));
  };
  const isOpen = suggestions.length > 0;
  return (
    <>
      <input
        autoFocus
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="done"
        role="combobox"
        aria-label={column.label}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        aria-activedescendant={chosen >= 0 ? `${id}-${chosen}` : undefined}
        aria-describedby={column.hint ? `${id}-hint` : undefined}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setChosen(-1);
        }}
        onKeyDown={onKeyDown}
        onMouseDown={(event) => event.stopPropagation()}
        // Going to another window, to look something up, is not the end of typing.
        onBlur={({ target }) =>
          target !== document.activeElement && end(() => onCommit(text, 'blur'))
        }
        className="absolute inset-y-0 left-0 field-sizing-content max-w-[min(28rem,70vw)] min-w-full bg-surface px-2 text-base text-ink outline-2 -outline-offset-2 outline-accent sm:text-[13px]"
      />
      {(isOpen || column.hint) && (
        <CellNote>
          {isOpen && (
            <ul id={id} role="listbox" aria-label={column.label}>
              {suggestions.map((suggestion, position) => (
                <li
                  key={suggestion.label}
                  id={`${id}-${position}`}
                  role="option"
                  aria-selected={position === chosen}
                  onClick={(event) => {
                    event.stopPropagation();
                    end(() => onCommit(suggestion.text, 'next'));
                  }}
                  className="cursor-pointer truncate rounded-md px-2 py-1 hover:bg-sunken aria-selected:bg-accent-soft aria-selected:text-accent"
                >
                  {suggestion.label}
                </li>
              ))}
            </ul>
          )}
          {column.hint && (
            <p id={`${id}-hint`} className="px-2 text-xs text-muted">
              {column.hint}
            </p>
          )}
        </CellNote>
      )}
    </>
  );
}
