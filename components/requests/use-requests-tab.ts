import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { api } from '@/components/app/api';
import type { Tab } from '@/components/ui/tab-links';
import type { Membership } from '@/domain/people';
import { requestsPath } from '@/domain/requests/request';

/** A department that is alone in its installation has nobody to ask, and no tab. */
export function useRequestsTab({ departmentId, roles }: Membership): Tab | false {
  const t = useTranslations('requests');
  const enabled = roles.includes('coordinator');
  const { data } = useQuery(api.requests.overview.queryOptions({ departmentId }, { enabled }));
  if (!enabled || !data || data.others.length === 0) return false;
  return { href: requestsPath(departmentId), label: t('tab', { waiting: data.waiting }) };
}
