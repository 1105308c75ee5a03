import { useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, type Inputs } from '@/components/app/api';
import { SlotsField } from '@/components/timetable/slots-field';
import { NumberField, TextField } from '@/components/ui/fields';
import { useFields } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { optionsOf, PickMany } from '@/components/ui/pick-many';
import { MOST_HOURS_ASKED, type Wish } from '@/domain/requests/request';
import { slotsWithin } from '@/domain/requests/times';
import { type Slot, slotKey, slotPositions } from '@/domain/week';

const USUAL_HOURS = 4;

interface WishForm {
  wish: Inputs['requests']['ask']['wish'];
  fields: ReactNode;
}

/** What a department asks for, in one of its terms. Seats follow the students until they are typed. */
export function useWishFields(termId: string, earlier?: Wish): WishForm {
  const t = useTranslations('requests.fields');
  const query = useQuery(api.requests.choices.queryOptions({ termId }));
  const [{ subject, code, hours, chosenIds }, bind] = useFields({
    subject: earlier?.subject ?? '',
    code: earlier?.code ?? '',
    hours: earlier?.hours ?? USUAL_HOURS,
    chosenIds: earlier?.studentSetIds ?? [],
  });
  const [typedSeats, setSeats] = useState(earlier?.seats);
  const [painted, setPainted] = useState<Slot[]>();
  const { week, breaks, studentSets = [] } = query.data ?? {};
  // What was chosen in another term, or has since been deleted, is not shown and must not be sent.
  const chosen = studentSets.filter(({ id }) => chosenIds.includes(id));
  const positions = week && slotPositions(week);
  const slots =
    painted?.filter((slot) => positions?.has(slotKey(slot))) ??
    (week && earlier ? slotsWithin(week, earlier.times, breaks) : []);
  const seats = typedSeats ?? (chosen.reduce((sum, { size }) => sum + size, 0) || NaN);
  const fields = (
    <Loaded query={query}>
      {({ week, breaks }) => (
        <>
          <div className="grid gap-4 sm:grid-cols-[3fr_1fr]">
            <TextField label={t('subject')} required {...bind('subject')} />
            <TextField label={t('code')} {...bind('code')} />
          </div>
          {studentSets.length === 0 ? (
            <Notice tone="warn">{t('noSets')}</Notice>
          ) : (
            <PickMany
              label={t('students')}
              options={optionsOf(studentSets)}
              {...bind('chosenIds')}
            />
          )}
          <div className="grid grid-cols-2 gap-4">
            <NumberField label={t('seats')} min={1} value={seats} onChange={setSeats} />
            <NumberField label={t('hours')} max={MOST_HOURS_ASKED} step="any" {...bind('hours')} />
          </div>
          <SlotsField
            label={t('times')}
            icon={Check}
            week={week}
            closed={breaks}
            value={slots}
            onChange={setPainted}
          />
        </>
      )}
    </Loaded>
  );
  const studentSetIds = chosen.map(({ id }) => id);
  return { fields, wish: { subject, code, hours, seats, studentSetIds, slots } };
}
