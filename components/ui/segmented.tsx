import type { ReactNode } from 'react';
import { RadioButton, RadioField, RadioGroup } from 'react-aria-components';

export interface Option<Value extends string> {
  value: Value;
  label: string;
  /** The heading that it comes under in a drop-down list. */
  group?: string;
}

interface Props<Value extends string> {
  label: string;
  options: Option<Value>[];
  value: Value | null;
  onChange: (value: Value) => void;
}

/** A few choices, all in sight. */
export function Segmented<Value extends string>({
  label,
  options,
  value,
  onChange,
}: Props<Value>): ReactNode {
  return (
    <RadioGroup
      aria-label={label}
      orientation="horizontal"
      value={value}
      onChange={(chosen) => onChange(chosen as Value)}
      className="flex w-fit flex-wrap gap-0.5 rounded-lg bg-sunken p-0.5"
    >
      {options.map((option) => (
        <RadioField key={option.value} value={option.value}>
          <RadioButton className="relative flex min-h-8 cursor-pointer items-center rounded-md px-2.5 font-medium text-muted outline-accent data-focus-visible:outline-2 data-selected:bg-surface data-selected:text-ink data-selected:shadow-sm data-selected:ring-1 data-selected:ring-edge">
            {option.label}
          </RadioButton>
        </RadioField>
      ))}
    </RadioGroup>
  );
}
