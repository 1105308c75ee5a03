import { localeFrom } from '@/domain/locale';
import type { Sentence } from '@/domain/sentence';
import { speaker } from '@/messages';
import { terminalLanguage } from '@/server/settings';

export const EXIT = { feasible: 0, notFeasible: 1, badInput: 2, fault: 3 } as const;

export const locale = localeFrom(terminalLanguage(), 'en');
export const say = speaker(locale);

export function tell(key: string, values?: Sentence['values']): void {
  console.log(say({ key, values }));
}

export function warn(sentences: Sentence[]): void {
  for (const sentence of sentences) console.error(say(sentence));
}

/** Rewrites one line of standard error, if that is a terminal; no sentence clears it. */
export function showProgress(sentence?: Sentence): void {
  if (!process.stderr.isTTY) return;
  const line = sentence ? say(sentence).slice(0, (process.stderr.columns || 80) - 1) : '';
  process.stderr.write(`\r\x1b[K${line}`);
}
