import { ChevronDown, FlaskConical, ListChecks } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ActionMenu } from '@/components/ui/action-menu';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { matcher, SearchField } from '@/components/ui/search';
import {
  LAB_NEEDS,
  type Level,
  LEVELS,
  type Preference,
  UNANSWERED_LEVEL,
} from '@/domain/professor';
import type { AnswerForm } from './autosave';
import { LEVEL_LOOKS } from './levels';

type Subject = AnswerForm['subjects'][number];

const CHOICE =
  'relative flex cursor-pointer items-center justify-center rounded-lg border outline-offset-1 outline-accent has-focus-visible:outline-2 has-disabled:cursor-default';
const HIDDEN_INPUT = 'absolute inset-0 size-full cursor-[inherit] appearance-none opacity-0';

function SubjectRow({
  subject,
  answer,
  onAnswer,
}: {
  subject: Subject;
  answer: Preference;
  onAnswer: (answer: Preference) => void;
}): ReactNode {
  const t = useTranslations();
  return (
    <li className="grid items-center gap-x-4 gap-y-2 p-3 sm:grid-cols-[minmax(0,1fr)_18rem]">
      <div className="min-w-0">
        <span className="font-medium">{subject.name}</span>{' '}
        <span className="text-xs text-muted">
          {[subject.code, t(`levels.${answer.level}`)].filter(Boolean).join(' · ')}
        </span>
      </div>
      <div role="radiogroup" aria-label={subject.name} className="grid grid-cols-5 gap-1">
        {LEVELS.map((level) => {
          const { icon: Icon, classes } = LEVEL_LOOKS[level];
          return (
            <label
              key={level}
              title={t(`levels.${level}`)}
              className={`${CHOICE} h-11 sm:h-9 ${answer.level === level ? `${classes} border-2 border-current` : 'text-muted hover:bg-sunken'}`}
            >
              <input
                type="radio"
                name={subject.id}
                aria-label={t(`levels.${level}`)}
                checked={answer.level === level}
                onChange={() => onAnswer({ ...answer, level })}
                className={HIDDEN_INPUT}
              />
              <Icon aria-hidden className="size-5" />
            </label>
          );
        })}
      </div>
      {(answer.level !== 'very-low' || answer.lab !== 'no') && (
        <div
          role="radiogroup"
          aria-label={t('form.labFor', { subject: subject.name })}
          className="flex items-center gap-1 text-xs sm:col-start-2"
        >
          <span className="flex items-center gap-1 pr-1 text-muted">
            <FlaskConical aria-hidden className="size-3.5" />
            {t('form.lab')}
          </span>
          {LAB_NEEDS.map((lab) => (
            <label
              key={lab}
              className={`${CHOICE} min-h-8 flex-auto px-1 ${answer.lab !== lab ? 'border-transparent text-muted' : lab === 'no' ? 'border-edge font-medium' : 'border-accent bg-accent-soft font-medium text-accent'}`}
            >
              <input
                type="radio"
                name={`${subject.id} lab`}
                checked={answer.lab === lab}
                onChange={() => onAnswer({ ...answer, lab })}
                className={HIDDEN_INPUT}
              />
              {t(`labNeeds.${lab}`)}
            </label>
          ))}
        </div>
      )}
    </li>
  );
}

interface GroupProps {
  title: string;
  subjects: Subject[];
  answerOf: (subject: Subject) => Preference;
  onAnswer: (answers: Preference[]) => void;
}

function SubjectGroup({ title, subjects, answerOf, onAnswer }: GroupProps): ReactNode {
  const t = useTranslations();
  const [replaced, setReplaced] = useState<Preference[]>();
  const setAll = (level: Level): void => {
    setReplaced(subjects.map(answerOf));
    onAnswer(subjects.map((subject) => ({ ...answerOf(subject), level })));
  };
  const answer = (answers: Preference[]): void => {
    setReplaced(undefined);
    onAnswer(answers);
  };
  if (subjects.length === 0) return null;
  return (
    <section aria-label={title} className="flex flex-col gap-2">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h3 className="font-semibold">{title}</h3>
        <ActionMenu
          look="plain"
          showsLabel
          icon={ListChecks}
          label={t('form.setAll', { count: subjects.length })}
          actions={LEVELS.map((level) => ({
            label: t(`levels.${level}`),
            icon: LEVEL_LOOKS[level].icon,
            run: () => setAll(level),
          }))}
        />
      </div>
      {replaced && (
        <Notice tone="accent">
          <div className="-my-2 flex items-center justify-between gap-2">
            {t('form.setMany', { count: replaced.length })}
            <Button look="quiet" onPress={() => answer(replaced)}>
              {t('ui.undo')}
            </Button>
          </div>
        </Notice>
      )}
      <ul className="card divide-y">
        {subjects.map((subject) => (
          <SubjectRow
            key={subject.id}
            subject={subject}
            answer={answerOf(subject)}
            onAnswer={(given) => answer([given])}
          />
        ))}
      </ul>
    </section>
  );
}

export function SubjectAnswers({
  form,
  onAnswer,
}: {
  form: AnswerForm;
  onAnswer: (answers: Preference[]) => void;
}): ReactNode {
  const t = useTranslations('form');
  const [search, setSearch] = useState('');
  const [showsAll, setShowsAll] = useState(false);
  const matches = matcher(search);
  const answers = new Map(form.preferences.map((answer) => [answer.subjectId, answer]));
  const answerOf = ({ id }: Subject): Preference =>
    answers.get(id) ?? { subjectId: id, level: UNANSWERED_LEVEL, lab: 'no' };
  const shown = form.subjects.filter(({ name, code }) => matches(name, code));
  const notOffered = shown.filter(({ offered }) => !offered);
  // They would stand between the reader and the week, unless they are all that there is.
  const hidesOthers =
    !showsAll && search === '' && notOffered.length > 0 && notOffered.length < shown.length;
  return (
    <>
      <SearchField label={t('search')} value={search} onChange={setSearch} />
      {shown.length === 0 && <p className="text-muted">{t('noSubjects')}</p>}
      <SubjectGroup
        title={t('offered')}
        subjects={shown.filter(({ offered }) => offered)}
        {...{ answerOf, onAnswer }}
      />
      {hidesOthers ? (
        <div>
          <Button icon={ChevronDown} onPress={() => setShowsAll(true)}>
            {t('showNotOffered', { count: notOffered.length })}
          </Button>
        </div>
      ) : (
        <SubjectGroup title={t('notOffered')} subjects={notOffered} {...{ answerOf, onAnswer }} />
      )}
    </>
  );
}
