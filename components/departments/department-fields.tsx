import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Bound, SelectField, TextField } from '@/components/ui/fields';

export function DepartmentFields({
  name,
  timeZone,
}: Record<'name' | 'timeZone', Bound<string>>): ReactNode {
  const t = useTranslations('departments');
  const zones = [...new Set([...Intl.supportedValuesOf('timeZone'), timeZone.value])];
  return (
    <>
      <TextField label={t('name')} required {...name} />
      <SelectField
        label={t('timeZone')}
        options={zones.map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') }))}
        {...timeZone}
      />
    </>
  );
}
