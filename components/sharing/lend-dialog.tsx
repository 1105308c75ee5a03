import { useMutation } from '@tanstack/react-query';
import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { client } from '@/components/app/api';
import { useSay } from '@/components/app/words';
import { useTerm } from '@/components/terms/term-frame';
import { Button } from '@/components/ui/button';
import { FormDialog } from '@/components/ui/dialog';
import { type Bound, CheckField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import { Segmented } from '@/components/ui/segmented';
import type { WeeklyTime } from '@/domain/booking';
import { groupBy } from '@/domain/names';
import { ALL_WEEKDAYS } from '@/domain/sharing/weekly-times';
import type { Sharing } from '@/server/services/sharing/get-sharing';

/** One time of day, on some days. */
interface Stretch extends Omit<WeeklyTime, 'weekday'> {
  weekdays: number[];
}

const NEW_STRETCH: Stretch = { weekdays: [], startsAt: '14:00', endsAt: '18:00' };

function stretchesOf(times: WeeklyTime[]): Stretch[] {
  return [...groupBy(times, ({ startsAt, endsAt }) => startsAt + endsAt).values()].map((alike) => ({
    startsAt: alike[0].startsAt,
    endsAt: alike[0].endsAt,
    weekdays: alike.map(({ weekday }) => weekday),
  }));
}

function Stretches({ value, onChange }: Bound<Stretch[]>): ReactNode {
  const t = useTranslations('sharing');
  const say = useSay();
  return (
    <div className="flex flex-col items-start gap-3">
      {value.map((stretch, position) => {
        const change = (part: Partial<Stretch>): void =>
          onChange(value.with(position, { ...stretch, ...part }));
        const { weekdays, startsAt, endsAt } = stretch;
        const label = t('lend.stretch', { number: position + 1 });
        return (
          <fieldset
            key={position}
            aria-label={label}
            className="flex w-full flex-wrap items-end gap-x-3 gap-y-1 rounded-lg border p-2"
          >
            {ALL_WEEKDAYS.map((day) => (
              <CheckField
                key={day}
                label={say({ key: `weekdayAbbreviations.${day}` })}
                value={weekdays.includes(day)}
                onChange={(isOn) =>
                  change({
                    weekdays: isOn ? [...weekdays, day] : weekdays.filter((one) => one !== day),
                  })
                }
              />
            ))}
            <div className="flex items-end gap-2">
              <TextField
                type="time"
                required
                label={t('from')}
                value={startsAt}
                onChange={(time) => change({ startsAt: time })}
              />
              <TextField
                type="time"
                required
                label={t('until')}
                value={endsAt}
                onChange={(time) => change({ endsAt: time })}
              />
              {value.length > 1 && (
                <Button
                  look="quiet"
                  icon={X}
                  aria-label={t('lend.remove', { label })}
                  onPress={() => onChange(value.toSpliced(position, 1))}
                />
              )}
            </div>
          </fieldset>
        );
      })}
      <Button icon={Plus} onPress={() => onChange([...value, NEW_STRETCH])}>
        {t('lend.addStretch')}
      </Button>
    </div>
  );
}

export interface LoanPlan {
  roomIds: string[];
  departmentIds: string[];
  times: WeeklyTime[] | null;
}

interface Props {
  sharing: Sharing;
  initial: LoanPlan;
  onClose: () => void;
}

export function LendDialog({ sharing, initial, onClose }: Props): ReactNode {
  const t = useTranslations('sharing.lend');
  const { termId } = useTerm();
  const [{ roomIds, departmentIds, when, stretches }, bind] = useFields({
    roomIds: initial.roomIds,
    departmentIds: initial.departmentIds,
    when: initial.times ? 'some' : 'always',
    stretches: initial.times ? stretchesOf(initial.times) : [NEW_STRETCH],
  });
  const times = stretches.flatMap(({ weekdays, ...time }) =>
    weekdays.map((weekday) => ({ weekday, ...time })),
  );
  const lending = useMutation({
    mutationFn: () =>
      client.sharing.lend.mutate({
        termId,
        roomIds,
        departmentIds,
        times: when === 'some' ? times : null,
      }),
    onSuccess: onClose,
  });
  const borrowed = new Set(
    sharing.rooms.filter(({ isOurs }) => !isOurs).map(({ roomId }) => roomId),
  );
  return (
    <FormDialog
      isWide
      title={t('title')}
      submit={t('submit')}
      onSubmit={lending.mutate}
      state={lending}
      onClose={onClose}
    >
      <PickMany
        label={t('rooms')}
        options={optionsOf(sharing.ownRooms.filter(({ id }) => !borrowed.has(id)))}
        {...bind('roomIds')}
      />
      <PickMany
        label={t('to')}
        options={optionsOf(sharing.departments)}
        {...bind('departmentIds')}
      />
      <Segmented
        label={t('when')}
        options={[
          { value: 'always', label: t('always') },
          { value: 'some', label: t('some') },
        ]}
        {...bind('when')}
      />
      {when === 'some' && <Stretches {...bind('stretches')} />}
      <p className="text-xs text-muted">{t('lead')}</p>
    </FormDialog>
  );
}
