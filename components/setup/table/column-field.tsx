import { Ellipsis } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId, useState } from 'react';
import { Button } from '@/components/ui/button';
import { type Bound, CheckField, TextField } from '@/components/ui/fields';
import { suggestionsFor } from './suggest';
import type { Column } from './table-spec';
import type { WorkingSetup } from './working-setup';

interface Props extends Bound<string> {
  column: Column;
  setup: WorkingSetup;
  implied?: string;
  /** Why its text was refused. */
  reason?: string;
  autoFocus?: boolean;
}

/** A column as a field of a form, taking the same text as its cells. */
export function ColumnField({
  column,
  setup,
  implied,
  reason,
  autoFocus,
  ...bound
}: Props): ReactNode {
  const t = useTranslations();
  const id = useId();
  const [isPicking, setPicking] = useState(false);
  const { label, hint, picker: Picker } = column;
  if (column.kind === 'check')
    return (
      <CheckField
        {...{ label, hint }}
        value={bound.value === t('clashes.yes')}
        onChange={(isOn) => bound.onChange(t(isOn ? 'clashes.yes' : 'clashes.no'))}
      />
    );
  const suggestions = suggestionsFor(
    column,
    [...new Set(column.suggestions?.(setup))],
    bound.value,
  );
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <div className="grid grid-cols-[1fr_auto] items-start *:[button]:mt-6 *:[button]:ml-1">
        <TextField
          {...{ label, hint, autoFocus, ...bound }}
          list={id}
          autoComplete="off"
          placeholder={implied}
          aria-invalid={reason !== undefined}
        />
        {Picker && (
          <Button
            icon={Ellipsis}
            aria-label={t('table.pick', { column: label })}
            onPress={() => setPicking(true)}
          />
        )}
      </div>
      <datalist id={id}>
        {suggestions.map(({ text }) => (
          <option key={text} value={text} />
        ))}
      </datalist>
      {reason && (
        <p role="alert" className="text-bad">
          {reason}
        </p>
      )}
      {isPicking && Picker && (
        <Picker
          title={label}
          text={bound.value}
          onPick={bound.onChange}
          onClose={() => setPicking(false)}
        />
      )}
    </div>
  );
}
