import { Languages } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { type Locale, LOCALE_COOKIE } from '@/domain/locale';

const OWN_NAMES: Record<Locale, string> = { 'pt-BR': 'Português', en: 'English' };
const YEAR_IN_SECONDS = 31_536_000;

function remember(locale: Locale): void {
  document.cookie = `${LOCALE_COOKIE}=${locale}; path=/; max-age=${YEAR_IN_SECONDS}; samesite=lax`;
}

export function LanguageSwitch({ onChange }: { onChange?: (locale: Locale) => void }): ReactNode {
  const router = useRouter();
  const other = useLocale() === 'en' ? 'pt-BR' : 'en';
  const change = (): void => {
    remember(other);
    onChange?.(other);
    router.refresh();
  };
  return (
    <Button look="quiet" icon={Languages} onPress={change}>
      <span lang={other} className="max-sm:sr-only">
        {OWN_NAMES[other]}
      </span>
    </Button>
  );
}
