import { ChevronDown, ListChecks } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ActionMenu } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { matcher, SearchField } from '@/components/ui/search';
import { LEVELS, type Preference, UNANSWERED_LEVEL } from '@/domain/professor';
import type { AnswerForm } from './autosave';
import { LEVEL_LOOKS } from './levels';
import { type Subject, SubjectRow } from './subject-row';

export interface AnswersProps {
  form: AnswerForm;
  onAnswer: (answers: Preference[]) => void;
}

/** A list that fits on a screen or so needs no search. */
const FEW = 12;

export function answerFinder({ preferences }: AnswerForm): (subject: Subject) => Preference {
  const answers = new Map(preferences.map((answer) => [answer.subjectId, answer]));
  return ({ id }) => answers.get(id) ?? { subjectId: id, level: UNANSWERED_LEVEL, lab: 'no' };
}

function groupOf({ offered, hours }: Subject): 'offered' | 'staffed' | 'notOffered' {
  return offered ? 'offered' : hours.length > 0 ? 'staffed' : 'notOffered';
}

/** Gives one answer to all the subjects that have none, and can take that back. */
function AnswerTheRest({
  rest,
  onAnswer,
}: { rest: Preference[] } & Pick<AnswersProps, 'onAnswer'>): ReactNode {
  const t = useTranslations();
  const [replaced, setReplaced] = useState<Preference[]>();
  if (rest.length === 0)
    return (
      replaced && (
        <Notice tone="accent">
          <div className="-my-2 flex items-center justify-between gap-2">
            {t('form.setMany', { count: replaced.length })}
            <Button look="quiet" onPress={() => onAnswer(replaced)}>
              {t('ui.undo')}
            </Button>
          </div>
        </Notice>
      )
    );
  return (
    <ActionMenu
      look="plain"
      showsLabel
      icon={ListChecks}
      label={t('form.setRest', { count: rest.length })}
      actions={LEVELS.filter((level) => level !== UNANSWERED_LEVEL).map((level) => ({
        label: t(`form.answers.${level}`),
        icon: LEVEL_LOOKS[level].icon,
        run: () => {
          setReplaced(rest);
          onAnswer(rest.map((answer) => ({ ...answer, level })));
        },
      }))}
    />
  );
}

export function SubjectAnswers({ form, onAnswer }: AnswersProps): ReactNode {
  const t = useTranslations('form');
  const [search, setSearch] = useState('');
  const [showsAll, setShowsAll] = useState(false);
  const matches = matcher(search);
  const answerOf = answerFinder(form);
  const shown = form.subjects.filter(({ name, code }) => matches(name, code));
  const offered = shown.filter((subject) => subject.offered);
  // They would stand between the reader and the week, unless they are all that there is.
  const hidesOthers = !showsAll && search === '' && offered.length > 0;
  const listOf = (group: ReturnType<typeof groupOf>): ReactNode => {
    const subjects = shown.filter((subject) => groupOf(subject) === group);
    return (
      subjects.length > 0 && (
        <section aria-label={t(group)} className="flex flex-col gap-2">
          {group !== 'offered' && <h3 className="font-semibold">{t(group)}</h3>}
          <ul className="card divide-y">
            {subjects.map((subject) => (
              <SubjectRow
                key={subject.id}
                subject={subject}
                level={answerOf(subject).level}
                onChange={(level) => onAnswer([{ ...answerOf(subject), level }])}
              />
            ))}
          </ul>
        </section>
      )
    );
  };
  return (
    <>
      {form.subjects.length > FEW && (
        <SearchField label={t('search')} value={search} onChange={setSearch} />
      )}
      {shown.length === 0 && <p className="text-muted">{t('noSubjects')}</p>}
      {listOf('offered')}
      <div className="flex flex-wrap gap-2 empty:hidden">
        <AnswerTheRest
          rest={offered.map(answerOf).filter(({ level }) => level === UNANSWERED_LEVEL)}
          onAnswer={onAnswer}
        />
        {hidesOthers && shown.length > offered.length && (
          <Button look="quiet" icon={ChevronDown} onPress={() => setShowsAll(true)}>
            {t('showOthers', { count: shown.length - offered.length })}
          </Button>
        )}
      </div>
      {!hidesOthers && listOf('staffed')}
      {!hidesOthers && listOf('notOffered')}
    </>
  );
}
