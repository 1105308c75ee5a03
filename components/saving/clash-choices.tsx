import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { Notice } from '@/components/ui/notice';
import { areSame } from '@/domain/merge';
import type { AuthoredClash, Choice } from '@/domain/saving';
import { type ClashWording, useClashWords } from './clash-words';

interface Props extends ClashWording {
  clashes: AuthoredClash[];
  choices: Choice[];
  onChange: (choices: Choice[]) => void;
}

/** Each field that someone else changed too, with both values. The form is not sent until each has a choice. */
export function ClashChoices({ clashes, choices, onChange, ...wording }: Props): ReactNode {
  const t = useTranslations('clashes');
  const words = useClashWords(wording);
  const id = useId();
  if (clashes.length === 0) return null;
  return (
    <Notice tone="warn">
      <p role="alert" className="font-medium">
        {t('refused')}
      </p>
      <div className="mt-2 flex max-h-[30vh] flex-col gap-3 overflow-y-auto text-ink sm:max-h-[40vh]">
        {clashes.map((clash, position) => {
          const { path, theirs, by } = clash;
          const others = choices.filter((choice) => !areSame(choice.path, path));
          const chosen = choices.find(
            (choice) => areSame(choice.path, path) && areSame(choice.theirs, theirs),
          );
          return (
            <fieldset key={path.join(' ')} className="min-w-0">
              <legend className="mb-1 font-medium">{words.label(clash)}</legend>
              <div className="grid gap-2 sm:grid-cols-2">
                {(['mine', 'theirs'] as const).map((keep) => (
                  <label
                    key={keep}
                    className="flex min-w-0 cursor-pointer gap-2 rounded-lg border border-edge bg-surface p-2 has-checked:border-accent"
                  >
                    <input
                      type="radio"
                      required
                      name={`${id}-${position}`}
                      className="mt-0.5 size-4 shrink-0 accent-accent"
                      checked={chosen?.keep === keep}
                      onChange={() => onChange([...others, { path, theirs, keep }])}
                    />
                    <span className="min-w-0 wrap-anywhere whitespace-pre-line">
                      <span className="block text-xs text-muted">
                        {keep === 'mine' ? t('mine') : by ? t('savedBy', { by }) : t('theirs')}
                      </span>{' '}
                      {words.value(clash, clash[keep])}
                    </span>
                  </label>
                ))}
              </div>
            </fieldset>
          );
        })}
      </div>
    </Notice>
  );
}
