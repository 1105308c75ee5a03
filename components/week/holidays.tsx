import { Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { type Bound, TextField } from '@/components/ui/fields';
import { Panel } from '@/components/ui/page';
import type { Holiday } from '@/domain/problem';

export function Holidays({ value: holidays, onChange }: Bound<Holiday[]>): ReactNode {
  const t = useTranslations('setup.holidays');
  return (
    <Panel title={t('title')} lead={t('lead')}>
      {holidays.map((holiday, position) => {
        const { name, from, to } = holiday;
        const number = position + 1;
        const change = (changes: Partial<Holiday>): void =>
          onChange(holidays.with(position, { ...holiday, ...changes }));
        return (
          <div
            key={position}
            className="grid grid-cols-[1fr_1fr_auto] items-center gap-1 sm:grid-cols-[2fr_1fr_1fr_auto]"
          >
            <div className="max-sm:col-span-3">
              <TextField
                label={t('name', { number })}
                hidesLabel
                placeholder={t('example')}
                value={name}
                onChange={(text) => change({ name: text })}
              />
            </div>
            <TextField
              label={t('from', { number })}
              hidesLabel
              type="date"
              required
              value={from}
              onChange={(date) => change({ from: date, to: to === from ? date : to })}
            />
            <TextField
              label={t('to', { number })}
              hidesLabel
              type="date"
              required
              min={from}
              value={to}
              onChange={(date) => change({ to: date })}
            />
            <Button
              look="quiet"
              icon={Trash2}
              aria-label={t('remove', { number })}
              onPress={() => onChange(holidays.toSpliced(position, 1))}
            />
          </div>
        );
      })}
      <div>
        <Button icon={Plus} onPress={() => onChange([...holidays, { name: '', from: '', to: '' }])}>
          {t('add')}
        </Button>
      </div>
    </Panel>
  );
}
