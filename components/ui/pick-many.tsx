import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { type Bound, CheckField } from './fields';
import { matcher, Paged, SearchField } from './search';
import type { Option } from './segmented';

const FEW = 8;

export function optionsOf(items: { id: string; name: string }[]): Option<string>[] {
  return items.map(({ id, name }) => ({ value: id, label: name }));
}

/** Check boxes; when they are many, with a search and the chosen ones in sight. */
export function PickMany<Value extends string>({
  label,
  isOrdered,
  options,
  value,
  onChange,
}: Bound<Value[]> & {
  label: string; /** Whether the order of choosing matters, and is shown. */
  isOrdered?: boolean;
  options: Option<Value>[];
}): ReactNode {
  const t = useTranslations('ui');
  const [search, setSearch] = useState('');
  const matches = matcher(search);
  const chosen = new Set(value);
  const byValue = new Map(options.map((option) => [option.value, option]));
  const isLong = options.length > FEW;
  const set = (option: Value, isOn: boolean): void =>
    onChange(isOn ? [...value, option] : value.filter((other) => other !== option));
  return (
    <fieldset className="flex min-w-0 flex-col gap-1.5">
      <legend className="mb-1 font-medium">{label}</legend>
      {isOrdered && <p className="text-xs text-muted">{t('pickInOrder')}</p>}
      {(isLong || isOrdered) && value.length > 0 && (
        <div className="flex max-h-28 flex-wrap gap-1 overflow-y-auto">
          {value
            .flatMap((picked) => byValue.get(picked) ?? [])
            .map((option, position) =>
              isOrdered ? { ...option, label: `${position + 1}. ${option.label}` } : option,
            )
            .map((option) => (
              <button
                key={option.value}
                type="button"
                aria-label={t('remove', { name: option.label })}
                onClick={() => set(option.value, false)}
                className="flex min-h-6 items-center gap-1 rounded-full bg-accent-soft px-2 text-left text-xs font-medium text-accent"
              >
                {option.label} <X aria-hidden className="size-3 shrink-0" />
              </button>
            ))}
        </div>
      )}
      {isLong && (
        <SearchField label={t('searchIn', { list: label })} value={search} onChange={setSearch} />
      )}
      <div
        className={`relative grid gap-x-4 sm:grid-cols-2 ${isLong ? 'max-h-44 overflow-y-auto rounded-lg border px-2 py-1' : ''}`}
      >
        <Paged items={options.filter((option) => matches(option.label))}>
          {(shown) =>
            shown.map((option) => (
              <CheckField
                key={option.value}
                label={option.label}
                value={chosen.has(option.value)}
                onChange={(isOn) => set(option.value, isOn)}
              />
            ))
          }
        </Paged>
      </div>
    </fieldset>
  );
}
