export const LOCALES = ['pt-BR', 'en'] as const;
export type Locale = (typeof LOCALES)[number];

export const LOCALE_COOKIE = 'horarium.locale';

/** The first of our languages in a list such as "pt-BR,pt;q=0.9,en" or "pt_BR.UTF-8". */
export function localeFrom(wishes: string, fallback: Locale): Locale {
  const language = /(?:^|,)\s*(pt|en)(?![a-z])/i.exec(wishes)?.[1].toLowerCase();
  return LOCALES.find((locale) => language && locale.startsWith(language)) ?? fallback;
}

/** What the person chose, else what their browser asks for, else Portuguese. */
export function localeOfBrowser(
  cookies: string | null | undefined,
  acceptLanguage: string | null | undefined,
): Locale {
  const chosen = LOCALES.find((locale) =>
    cookies?.split(/;\s*/).includes(`${LOCALE_COOKIE}=${locale}`),
  );
  return chosen ?? localeFrom(acceptLanguage ?? '', 'pt-BR');
}
