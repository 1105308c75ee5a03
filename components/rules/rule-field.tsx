import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSay } from '@/components/app/words';
import { useSetup } from '@/components/setup/setup-frame';
import { SlotsField } from '@/components/timetable/slots-field';
import {
  type Bound,
  CheckField,
  NumberField,
  SelectField,
  TextField,
} from '@/components/ui/fields';
import { PickMany } from '@/components/ui/pick-many';
import { namesOf } from '@/domain/names';
import type { RuleField } from '@/domain/rule-form';
import type { Slot } from '@/domain/week';
import { PatternsField } from './patterns-field';

export function blankValueOf(field: RuleField): unknown {
  if (field.type === 'choice') return field.options[0];
  return { integer: NaN, boolean: false, text: '', slots: [], ids: [], patterns: [[]] }[field.type];
}

/** The control for one parameter, chosen by its type in the rule's schema. */
export function useFieldLabel(): (kind: string, field: string) => string {
  const t = useTranslations();
  const say = useSay();
  return (kind, field) => {
    // "Days" alone does not say whether it is the most or the fewest.
    const own = `rules.${kind}.fields.${field}`;
    return say({ key: t.has(own as Parameters<typeof t.has>[0]) ? own : `ruleFields.${field}` });
  };
}

export function RuleFieldInput({
  kind,
  field,
  value,
  onChange,
}: Bound<unknown> & { kind: string; field: RuleField }): ReactNode {
  const say = useSay();
  const problem = useSetup();
  const common = { label: useFieldLabel()(kind, field.name), onChange };
  switch (field.type) {
    case 'integer':
      return <NumberField {...common} min={field.least} max={field.most} value={value as number} />;
    case 'boolean':
      return <CheckField {...common} value={value as boolean} />;
    case 'text':
      return <TextField {...common} value={value as string} />;
    case 'slots':
      return <SlotsField {...common} week={problem.week} value={value as Slot[]} />;
    case 'patterns':
      return <PatternsField {...common} value={value as number[][]} />;
    case 'ids': {
      const options = [...namesOf(problem)[field.collection]].map(([id, label]) => ({
        value: id,
        label,
      }));
      if (field.isRequired)
        return <PickMany {...common} options={options} value={value as string[]} />;
      return (
        options.length > 0 && (
          <details open={(value as string[]).length > 0 || undefined}>
            <summary className="text-muted">{common.label}…</summary>
            <PickMany {...common} options={options} value={value as string[]} />
          </details>
        )
      );
    }
    case 'choice':
      return (
        <SelectField
          {...common}
          value={value as string}
          options={field.options.map((option) => ({
            value: option,
            label: say({ key: `${field.words}.${option}` }),
          }))}
        />
      );
  }
}
