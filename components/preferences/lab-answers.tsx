import { ChevronDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { LAB_NEEDS, LEVELS, UNANSWERED_LEVEL } from '@/domain/professor';
import { answerFinder, type AnswersProps } from './subject-answers';
import type { Subject } from './subject-row';

/** Asks about the laboratory for the subjects that they want, where the answer could change anything. */
export function LabAnswers({ form, onAnswer }: AnswersProps): ReactNode {
  const t = useTranslations();
  const [showsAll, setShowsAll] = useState(false);
  // An answer stays in sight while the page is open, even once it is taken back.
  const [touched, setTouched] = useState<string[]>([]);
  const answerOf = answerFinder(form);
  const isWanted = (subject: Subject): boolean =>
    LEVELS.indexOf(answerOf(subject).level) < LEVELS.indexOf(UNANSWERED_LEVEL);
  const hasAsked = (subject: Subject): boolean =>
    answerOf(subject).lab !== 'no' || touched.includes(subject.id);
  const possible = form.subjects.filter(
    (subject) =>
      subject.hours.length > 0 &&
      (hasAsked(subject) || (subject.asksLab && answerOf(subject).level !== 'very-low')),
  );
  const shown = possible.filter((subject) => showsAll || isWanted(subject) || hasAsked(subject));
  if (possible.length === 0) return null;
  return (
    <section aria-label={t('form.lab')} className="flex flex-col items-start gap-2">
      <div>
        <h2 className="text-base font-semibold">{t('form.lab')}</h2>
        <p className="text-muted">{t(shown.length > 0 ? 'form.labLead' : 'form.labLater')}</p>
      </div>
      {shown.length > 0 && (
        <ul className="card w-full divide-y">
          {shown.map((subject) => (
            <li
              key={subject.id}
              className="grid grid-cols-[minmax(0,1fr)_9.25rem] items-center gap-2 px-3 py-1.5"
            >
              <span className="leading-tight font-medium">{subject.name}</span>
              <SelectField
                label={t('form.labFor', { subject: subject.name })}
                hidesLabel
                options={LAB_NEEDS.map((value) => ({ value, label: t(`labNeeds.${value}`) }))}
                value={answerOf(subject).lab}
                onChange={(lab) => {
                  setTouched([...touched, subject.id]);
                  onAnswer([{ ...answerOf(subject), lab }]);
                }}
              />
            </li>
          ))}
        </ul>
      )}
      {shown.length < possible.length && (
        <Button look="quiet" icon={ChevronDown} onPress={() => setShowsAll(true)}>
          {t('form.showOthers', { count: possible.length - shown.length })}
        </Button>
      )}
    </section>
  );
}
