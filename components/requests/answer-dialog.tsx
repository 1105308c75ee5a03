import { useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { api, client, type Outputs } from '@/components/app/api';
import { useFormats, useSay } from '@/components/app/words';
import { SlotsField } from '@/components/timetable/slots-field';
import { Dialog } from '@/components/ui/dialog';
import { SelectField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { Loaded } from '@/components/ui/page';
import { optionsOf } from '@/components/ui/pick-many';
import { isSubjectOf } from '@/domain/requests/request';
import { canHold, runTogether, slotsWithin, timesFilling } from '@/domain/requests/times';
import { listTimes } from '@/domain/requests/words';
import type { Slot } from '@/domain/week';
import { splitOf } from '@/domain/written/split';
import { StepDialog, type StepProps } from './step-dialog';

const NEW_CLASS = '';

interface Props extends StepProps {
  action: 'accept' | 'offer';
  terms: Outputs['terms']['list'];
}

function AnswerForm({ action, terms, request, onClose }: Props): ReactNode {
  const t = useTranslations('requests');
  const say = useSay();
  const { list } = useFormats();
  const { wish, venue: earlier, offeredTimes } = request;
  const usual = terms.find(({ id }) => id === earlier?.termId) ?? terms[0];
  const [termId, setTermId] = useState(usual.id);
  const [pickedId, setClassId] = useState(usual.id === earlier?.termId ? earlier.classId : null);
  const [painted, setPainted] = useState<Slot[]>();
  const query = useQuery(api.requests.choices.queryOptions({ termId }));
  const { week, breaks, classes = [] } = query.data ?? {};
  const picked = classes.find(({ id }) => id === pickedId);
  const slots = painted ?? (week ? slotsWithin(week, offeredTimes ?? wish.times, breaks) : []);
  const venue = { termId, classId: query.data ? (picked?.id ?? null) : pickedId };
  const options = [true, false].flatMap((isSame) =>
    optionsOf(classes.filter(({ subject }) => isSubjectOf(wish, subject) === isSame)).map(
      (option) => ({ ...option, group: t(isSame ? 'fields.sameSubject' : 'fields.otherSubjects') }),
    ),
  );
  return (
    <StepDialog
      {...{ request, action, onClose }}
      send={(step) =>
        action === 'accept'
          ? client.requests.accept.mutate({ ...step, venue })
          : client.requests.offer.mutate({ ...step, venue, slots })
      }
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField
          label={t('fields.hostTerm')}
          options={optionsOf(terms)}
          value={termId}
          onChange={(id) => {
            setTermId(id);
            setClassId(null);
            setPainted(undefined);
          }}
        />
        <SelectField
          label={t('fields.class')}
          options={[{ value: NEW_CLASS, label: t('fields.newClass') }, ...options]}
          value={picked?.id ?? NEW_CLASS}
          onChange={(id) => setClassId(id === NEW_CLASS ? null : id)}
        />
      </div>
      <Loaded query={query}>
        {({ week, breaks }) =>
          action === 'offer' ? (
            <SlotsField
              label={t('fields.offeredTimes')}
              icon={Check}
              week={week}
              closed={breaks}
              value={slots}
              onChange={setPainted}
            />
          ) : canHold(week, slots, picked?.durations ?? splitOf(wish.hours, week)) ? (
            <Notice>
              {t('inYourWeek', {
                times: list(listTimes(timesFilling(week, slots)).map(say)),
              })}
            </Notice>
          ) : (
            <Notice tone="warn">{t('doesNotFit')}</Notice>
          )
        }
      </Loaded>
    </StepDialog>
  );
}

/** The host accepts or offers other times, in one of its terms that runs alongside the asker's. */
export function AnswerDialog(props: Props): ReactNode {
  const t = useTranslations('requests');
  const { date } = useFormats();
  const { action, request, onClose } = props;
  const terms = props.terms.filter((term) => runTogether(term, request.term));
  if (terms.length > 0) return <AnswerForm {...props} terms={terms} />;
  const { name, startsOn, endsOn } = request.term;
  return (
    <Dialog title={t(`actions.${action}`)} onClose={onClose}>
      <Notice tone="warn">
        {startsOn && endsOn
          ? t('noTermThen', { from: date(startsOn), to: date(endsOn) })
          : t('noDates', { term: name })}
      </Notice>
    </Dialog>
  );
}
