import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ClashChoices } from '@/components/saving/clash-choices';
import { Form } from '@/components/ui/form';
import type { Level } from '@/domain/professor';
import type { AuthoredClash, Choice } from '@/domain/saving';
import { slotName, slotPositions } from '@/domain/week';
import type { AnswerForm } from './autosave';

interface Props {
  form: AnswerForm;
  clashes: AuthoredClash[];
  onSettle: (choices: Choice[]) => void;
}

export function AnswerClashes({ form, clashes, onSettle }: Props): ReactNode {
  const t = useTranslations();
  const [choices, setChoices] = useState<Choice[]>([]);
  const labelOf = ([field, key]: string[]): string | undefined => {
    if (field === 'preferences') return form.subjects.find(({ id }) => id === key)?.name;
    const position = slotPositions(form.week).get(key);
    return position === undefined ? undefined : slotName(form.week, position);
  };
  const nameOf = (value: string, field: string): string | undefined => {
    if (field === 'level') return t(`form.answers.${value as Level}`);
    return field.includes('/')
      ? t(value === 'cannot' ? 'clashes.cannot' : 'clashes.ratherNot')
      : undefined;
  };
  return (
    <Form
      submit={t('ui.save')}
      onSubmit={() => onSettle(choices)}
      state={{ isPending: false, error: null }}
    >
      <ClashChoices {...{ clashes, choices, labelOf, nameOf }} onChange={setChoices} />
    </Form>
  );
}
