import { createTranslator } from 'use-intl/core';
import type { Locale } from '@/domain/locale';
import { sayIn, type Sentence, type Translate } from '@/domain/sentence';
import en from './en';
import ptBR from './pt-BR';

export type Messages = typeof en;

export const MESSAGES: Record<Locale, Messages> = { en, 'pt-BR': ptBR };

/** Puts sentences into words outside the browser: on the command line, in mail and in files. */
export function speaker(locale: Locale): (sentence: Sentence) => string {
  const translator = createTranslator({
    locale,
    messages: MESSAGES[locale],
    onError: (error) => {
      throw error;
    },
  });
  return sayIn(locale, translator as Translate);
}
