import { type ReactNode, useState } from 'react';
import { Button } from './button';
import { ErrorNotice } from './notice';

export interface Submission {
  isPending: boolean;
  error: unknown;
}

export interface FormProps {
  submit: string;
  onSubmit: () => void;
  /** The mutation that submitting starts. */
  state: Submission;
  isDangerous?: boolean;
  /** Other buttons, beside the one that submits. */
  aside?: ReactNode;
  /** Stays in view with the buttons. */
  notice?: ReactNode;
  /** Keeps the buttons in view, for a form longer than the screen. */
  isLong?: boolean;
  children?: ReactNode;
}

/** Keeps what was typed when the server refuses it, and shows why. */
export function Form({
  submit,
  onSubmit,
  state,
  isDangerous,
  aside,
  notice,
  isLong,
  children,
}: FormProps): ReactNode {
  return (
    <form
      method="post"
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!state.isPending) onSubmit();
      }}
    >
      {children}
      <div className={`flex flex-col gap-4 ${isLong ? 'card sticky bottom-2 p-3 shadow-lg' : ''}`}>
        {notice}
        <ErrorNotice error={state.error} />
        <div className="flex flex-wrap items-center justify-end gap-2">
          {aside}
          <Button
            type="submit"
            look={isDangerous ? 'danger' : 'primary'}
            isPending={state.isPending}
          >
            {submit}
          </Button>
        </div>
      </div>
    </form>
  );
}

export type Bind<Values> = <Key extends keyof Values>(
  key: Key,
) => { value: Values[Key]; onChange: (value: Values[Key]) => void };

/** A form's values, and a way to bind a field to one of them: `<TextField {...bind('name')} />`. */
export function useFields<Values extends object>(initial: Values): [Values, Bind<Values>] {
  const [values, setValues] = useState(initial);
  const bind: Bind<Values> = (key) => ({
    value: values[key],
    onChange: (value) => setValues((current) => ({ ...current, [key]: value })),
  });
  return [values, bind];
}
