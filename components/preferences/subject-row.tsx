import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { type Level, LEVELS, UNANSWERED_LEVEL } from '@/domain/professor';
import type { AnswerForm } from './autosave';
import { LEVEL_LOOKS } from './levels';

export type Subject = AnswerForm['subjects'][number];

/** What one tap says. The milder answers are a choice away. */
const PICKS = ['very-high', 'very-low'] as const;

interface Props {
  subject: Subject;
  level: Level;
  onChange: (level: Level) => void;
}

export function SubjectRow({
  subject: { name, code, hours, shifts },
  level,
  onChange,
}: Props): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  // The list of answers takes the place of the button that was pressed, and stays while it has the focus.
  const [hasFocus, setFocus] = useState(false);
  const either = (words: string[]): string => format.list(words, { type: 'disjunction' });
  const isAllDay = shifts.includes('morning') && shifts.includes('afternoon');
  const times = [
    ...(isAllDay ? [t('form.daytime')] : []),
    ...shifts
      .filter((shift) => !isAllDay || shift === 'night')
      .map((shift) => t(`shifts.${shift}`)),
  ];
  const facts =
    hours.length === 0
      ? []
      : [
          t('form.hours', { hours: either(hours.map((count) => format.number(count))) }),
          either(times),
        ];
  return (
    <li className="flex items-center gap-2 px-3 py-1.5">
      <div className="min-w-0 flex-1">
        <p className="leading-tight font-medium">{name}</p>
        <p className="text-xs text-muted">
          {facts.filter(Boolean).join(' · ')}
          {code && (
            <span className="max-sm:hidden">
              {facts.length > 0 && ' · '}
              {code}
            </span>
          )}
        </p>
      </div>
      {level === UNANSWERED_LEVEL && !hasFocus ? (
        <div className="flex w-37 shrink-0 gap-1">
          {PICKS.map((pick) => (
            <button
              key={pick}
              type="button"
              aria-label={`${t(`form.picks.${pick}`)}: ${name}`}
              onClick={() => {
                setFocus(true);
                onChange(pick);
              }}
              className="h-10 flex-auto rounded-lg border border-edge text-[13px] font-medium whitespace-nowrap enabled:hover:bg-sunken"
            >
              {t(`form.picks.${pick}`)}
            </button>
          ))}
        </div>
      ) : (
        <select
          aria-label={name}
          autoFocus={hasFocus}
          onFocus={() => setFocus(true)}
          onBlur={() => setFocus(false)}
          value={level}
          onChange={({ target }) => onChange(target.value as Level)}
          className={`h-10 w-37 shrink-0 rounded-lg px-1.5 text-base font-medium sm:text-sm ${LEVEL_LOOKS[level].classes}`}
        >
          {LEVELS.map((option) => (
            <option key={option} value={option} className="bg-surface text-ink">
              {t(`form.answers.${option}`)}
            </option>
          ))}
        </select>
      )}
    </li>
  );
}
