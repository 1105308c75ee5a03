import { useLocale, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import type { HourLimits } from '@/domain/hour-limits';
import type { Shift } from '@/domain/week';

export type Translator = ReturnType<typeof useTranslations<never>>;

/** Values as the tables write them. Each can be read back, in either language. */
export class Wording {
  readonly yes: string;
  readonly no: string;
  private readonly numbers: Intl.NumberFormat;
  private readonly said = new Map<string, string>();

  constructor(
    readonly t: Translator,
    readonly locale: string,
  ) {
    this.numbers = new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 2 });
    this.yes = t('clashes.yes');
    this.no = t('clashes.no');
  }

  /** A message without values, looked up once however many rows have it. */
  word(key: Parameters<Translator>[0]): string {
    const word = this.said.get(key) ?? this.t(key);
    this.said.set(key, word);
    return word;
  }

  number(value: number | null): string {
    return value === null ? '' : this.numbers.format(value);
  }

  /** "Ana (2h)". */
  withHours(name: string, hours: number | null): string {
    return hours === null ? name : `${name} (${this.number(hours)}h)`;
  }

  shifts(shifts: readonly Shift[]): string {
    const isDay = shifts.length === 2 && !shifts.includes('night');
    return (isDay ? (['day'] as const) : shifts)
      .map((shift) => this.word(`columns.shiftNames.${shift}`))
      .join(' + ');
  }

  limits({ least, most }: HourLimits): string {
    if (most === null) return least === null ? '' : `≥ ${this.number(least)} h`;
    if (least === null) return `≤ ${this.number(most)} h`;
    return `${[...new Set([least, most])].map((hours) => this.number(hours)).join('–')} h`;
  }
}

export function useWording(): Wording {
  const t = useTranslations();
  const locale = useLocale();
  return useMemo(() => new Wording(t, locale), [t, locale]);
}
