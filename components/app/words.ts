import { useFormatter, useLocale, useTranslations } from 'next-intl';
import { useMemo } from 'react';
import { sayIn, type Sentence, type Translate } from '@/domain/sentence';

export function useSay(): (sentence: Sentence) => string {
  const locale = useLocale();
  const t = useTranslations();
  return useMemo(() => sayIn(locale, t as Translate), [locale, t]);
}

/** A professor's name with its title. */
export function useTitled(): (name?: string) => string {
  const say = useSay();
  return (name = '') => say({ key: 'timetable.professor', values: { name } });
}

interface Formats {
  cost: (cost: number) => string;
  /** A difference in cost, with its sign. */
  change: (change: number) => string;
  moment: (moment: Date) => string;
  /** For a date with no time, such as "2027-03-01". */
  date: (date: string) => string;
  list: (items: string[]) => string;
}

export function useFormats(): Formats {
  const format = useFormatter();
  return useMemo<Formats>(
    () => ({
      cost: (cost) => format.number(cost, { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
      change: (change) =>
        format
          .number(change, { maximumFractionDigits: 2, signDisplay: 'exceptZero' })
          .replace('-', '−'),
      moment: (moment) => format.dateTime(moment, { dateStyle: 'medium', timeStyle: 'short' }),
      date: (date) => format.dateTime(new Date(date), { dateStyle: 'medium', timeZone: 'UTC' }),
      list: (items) => format.list(items),
    }),
    [format],
  );
}
