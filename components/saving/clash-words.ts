import { useTranslations } from 'next-intl';
import { useFormats, useSay } from '@/components/app/words';
import { areSame, type Clash, isRecord } from '@/domain/merge';

/** What a form knows better than the messages of `fieldNames` and `fieldValues`. */
export interface ClashWording {
  labelOf?: (path: string[]) => string | undefined;
  /** The name of whatever has this id, in this field. */
  nameOf?: (id: string, field: string) => string | undefined;
}

interface ClashWords {
  label: (clash: Clash) => string;
  value: (clash: Clash, value: unknown) => string;
}

const DATE = /^\d{4}-\d\d-\d\d$/;
/** Typed by people, so never an id or a choice. */
const FREE_TEXT = ['name', 'note', 'code', 'label', 'institution', 'building'];

/** Puts any field, and any value that it can have, into words. */
export function useClashWords({ labelOf, nameOf }: ClashWording): ClashWords {
  const t = useTranslations();
  const say = useSay();
  const { date } = useFormats();
  const firstOf = (...keys: string[]): string | undefined => {
    const key = keys.find((candidate) => t.has(candidate as Parameters<typeof t.has>[0]));
    return key && say({ key });
  };
  const describe = (value: unknown, field: string): string => {
    if (typeof value === 'boolean') return t(value ? 'clashes.yes' : 'clashes.no');
    if (typeof value === 'number') return String(value);
    if (typeof value === 'string' && value !== '') {
      if (FREE_TEXT.includes(field)) return value;
      if (DATE.test(value)) return date(value);
      const isKey = /^[\w-]+$/.test(value);
      const choice = isKey
        ? firstOf(
            `fieldValues.${field}.${value}`,
            `${field}s.${value}`,
            `ruleList.${field}s.${value}`,
          )
        : undefined;
      return nameOf?.(value, field) ?? choice ?? value;
    }
    const parts = Array.isArray(value)
      ? value.map((item) => describe(item, field)).join('; ')
      : isRecord(value) &&
        Object.entries(value)
          .filter(
            ([name, part]) =>
              name !== 'id' && ![null, '', []].some((nothing) => areSame(part, nothing)),
          )
          .map(([name, part]) =>
            typeof part === 'boolean' || typeof part === 'number'
              ? `${firstOf(`fieldNames.${name}`) ?? name}: ${describe(part, name)}`
              : describe(part, name),
          )
          .join(' · ');
    return parts || t('clashes.empty');
  };
  return {
    label: ({ path, item }) => {
      const known = labelOf?.(path);
      if (known) return known;
      const fields = path.flatMap((step) => firstOf(`fieldNames.${step}`, `tiers.${step}`) ?? []);
      return [fields.at(-2), item, fields.at(-1) ?? path.at(-1)].filter(Boolean).join(' · ');
    },
    value: ({ path }, value) =>
      value === undefined ? t('clashes.removed') : describe(value, path.at(-1) ?? ''),
  };
}
