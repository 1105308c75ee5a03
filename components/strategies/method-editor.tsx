import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Bound, CheckField, NumberField, SelectField } from '@/components/ui/fields';
import {
  CONSTRUCTIONS,
  DEEPEST_NESTING,
  LOCAL_SEARCH,
  type Method,
  METHOD_NAMES,
  type MethodName,
  type NeighbourhoodName,
  NEIGHBOURHOODS,
} from '@/domain/strategy';

const neighbourhoods: NeighbourhoodName[] = ['N1', 'N2', 'N4', 'N5'];
const construction = 'by-student-sets';
const firstImproving: Method = { method: 'first-improving', neighbourhoods };
const vnd: Method = { method: 'vnd', neighbourhoods, localSearch: firstImproving };

export const USUAL_METHODS: Record<MethodName, Method> = {
  'random-start': { method: 'random-start', construction, iterations: 100 },
  grasp: { method: 'grasp', construction, iterations: 100, alpha: 0.9, localSearch: vnd },
  'reactive-grasp': {
    method: 'reactive-grasp',
    construction,
    iterations: 100,
    updateEvery: 10,
    amplification: 10,
    localSearch: vnd,
  },
  'best-improving': { method: 'best-improving', neighbourhoods },
  'first-improving': firstImproving,
  vnd,
  'vns-a': { method: 'vns-a', neighbourhoods, patience: 50, localSearch: vnd },
  'vns-b': { method: 'vns-b', neighbourhoods, patience: 50, largestShake: 5, localSearch: vnd },
  annealing: {
    method: 'annealing',
    neighbourhoods,
    initialTemperature: 1000,
    cooling: 0.999,
    movesPerTemperature: 100,
    reheats: 0,
    largestShake: 2,
  },
};

const NUMBERS = [
  'iterations',
  'alpha',
  'updateEvery',
  'amplification',
  'patience',
  'initialTemperature',
  'cooling',
  'movesPerTemperature',
  'reheats',
  'largestShake',
] as const;

function Neighbourhoods({ value, onChange }: Bound<NeighbourhoodName[]>): ReactNode {
  const t = useTranslations('strategies');
  return (
    <fieldset className="grid gap-x-4 sm:grid-cols-2">
      <legend className="font-medium">{t('parameters.neighbourhoods')}</legend>
      {NEIGHBOURHOODS.map((name) => (
        <CheckField
          key={name}
          label={name}
          hint={t(`neighbourhoods.${name}`)}
          value={value.includes(name)}
          onChange={(isOn) =>
            onChange(
              NEIGHBOURHOODS.filter((other) => (other === name ? isOn : value.includes(other))),
            )
          }
        />
      ))}
    </fieldset>
  );
}

interface Props extends Bound<Method | undefined> {
  label: string;
  depth?: number;
  isOptional?: boolean;
  /** Inside a VND, which hands it one neighbourhood at a time. */
  isConfined?: boolean;
}

/** A method's parameters, and inside them the same again for its local search. */
export function MethodEditor({
  label,
  value: method,
  onChange,
  depth = 1,
  isOptional,
  isConfined,
}: Props): ReactNode {
  const t = useTranslations('strategies');
  // The usual settings of a method bring up to two more inside it.
  const offered = METHOD_NAMES.filter(
    (name) => name === method?.method || !LOCAL_SEARCH[name] || depth <= DEEPEST_NESTING - 2,
  );
  const options = [
    ...(isOptional ? [{ value: 'none' as const, label: t('none') }] : []),
    ...offered.map((name) => ({ value: name, label: t(`methods.${name}`) })),
  ];
  const change = (changes: object): void => onChange(method && { ...method, ...changes });
  const numbers: Partial<Record<(typeof NUMBERS)[number], number>> & { method?: string } =
    method ?? {};
  return (
    <div className="flex min-w-0 flex-col gap-3">
      <SelectField
        label={label}
        hint={method && t(`methodHelp.${method.method}`)}
        options={options}
        value={method?.method ?? 'none'}
        onChange={(name) => onChange(name === 'none' ? undefined : USUAL_METHODS[name])}
      />
      <div className="grid gap-3 empty:hidden sm:grid-cols-2">
        {method && 'construction' in method && (
          <SelectField
            label={t('parameters.construction')}
            hint={t('help.construction')}
            options={CONSTRUCTIONS.map((value) => ({ value, label: t(`constructions.${value}`) }))}
            value={method.construction}
            onChange={(chosen) => change({ construction: chosen })}
          />
        )}
        {NUMBERS.map(
          (name) =>
            numbers[name] !== undefined && (
              <NumberField
                key={name}
                label={t(`parameters.${name}`)}
                hint={t(`help.${name}`)}
                step="any"
                value={numbers[name]}
                onChange={(number) => change({ [name]: number })}
              />
            ),
        )}
      </div>
      {method && 'neighbourhoods' in method && !isConfined && (
        <Neighbourhoods
          value={method.neighbourhoods}
          onChange={(chosen) => change({ neighbourhoods: chosen })}
        />
      )}
      {method && LOCAL_SEARCH[method.method] && (
        <div className="border-l-2 border-accent pl-3">
          <MethodEditor
            label={t('localSearchOf', { method: t(`methods.${method.method}`) })}
            value={method.localSearch}
            onChange={(localSearch) => change({ localSearch })}
            depth={depth + 1}
            isOptional={LOCAL_SEARCH[method.method] === 'optional'}
            isConfined={isConfined === true || method.method === 'vnd'}
          />
        </div>
      )}
    </div>
  );
}
