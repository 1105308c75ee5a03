import { type ComponentProps, type ReactNode, useId } from 'react';

import { groupBy } from '@/domain/names';
import type { Option } from './segmented';

interface Labelled {
  label: string;
  hint?: string;
  /** For a field whose purpose is plain from where it stands. */
  hidesLabel?: boolean;
}

type Wiring = Pick<ComponentProps<'input'>, 'id' | 'aria-describedby' | 'className'>;

function Field({
  label,
  hint,
  hidesLabel,
  control,
}: Labelled & { control: (wiring: Wiring) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="relative flex min-w-0 flex-col gap-1">
      <label htmlFor={id} className={hidesLabel ? 'sr-only' : 'font-medium'}>
        {label}
      </label>
      {control({ id, className: 'control', 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && (
        <p id={`${id}-hint`} className="text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export interface Bound<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

type InputProps<Value> = Labelled &
  Bound<Value> &
  Omit<ComponentProps<'input'>, 'value' | 'onChange'>;

export function TextField({
  label,
  hint,
  hidesLabel,
  onChange,
  ...input
}: InputProps<string>): ReactNode {
  return (
    <Field
      {...{ label, hint, hidesLabel }}
      control={(wiring) => (
        <input {...wiring} {...input} onChange={({ target }) => onChange(target.value)} />
      )}
    />
  );
}

/** An empty field is NaN. */
export function NumberField({ value, onChange, ...field }: InputProps<number>): ReactNode {
  return (
    <TextField
      type="number"
      required
      min={0}
      {...field}
      value={Number.isNaN(value) ? '' : String(value)}
      onChange={(text) => onChange(text === '' ? NaN : Number(text))}
    />
  );
}

export function NoteField({
  value,
  onChange,
  required,
  ...labelled
}: Labelled & Bound<string> & { required?: boolean }): ReactNode {
  return (
    <Field
      {...labelled}
      control={(wiring) => (
        <textarea
          {...wiring}
          rows={3}
          required={required}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    />
  );
}

export function SelectField<Value extends string>({
  value,
  onChange,
  options,
  ...labelled
}: Labelled & Bound<Value> & { options: Option<Value>[] }): ReactNode {
  return (
    <Field
      {...labelled}
      control={(wiring) => (
        <select
          {...wiring}
          value={value}
          onChange={({ target }) => onChange(target.value as Value)}
        >
          {[...groupBy(options, ({ group }) => group)].map(([group, members]) => {
            const items = members.map((option) => (
              <option key={option.value} value={option.value}>
                {option.label}
              </option>
            ));
            return group === undefined ? (
              items
            ) : (
              <optgroup key={group} label={group}>
                {items}
              </optgroup>
            );
          })}
        </select>
      )}
    />
  );
}

export function CheckField({
  label,
  hint,
  hidesLabel,
  value,
  onChange,
}: Labelled & Bound<boolean>): ReactNode {
  return (
    <label className="relative flex min-h-7 cursor-pointer items-start gap-2 py-1">
      <input
        type="checkbox"
        className="mt-0.5 size-4 shrink-0 accent-accent"
        checked={value}
        onChange={({ target }) => onChange(target.checked)}
      />
      <span className={hidesLabel ? 'sr-only' : 'min-w-0'}>
        {label}
        {hint && <span className="block text-xs text-muted">{hint}</span>}
      </span>
    </label>
  );
}
