import { useQuery } from '@tanstack/react-query';
import { api, type Outputs } from '@/components/app/api';

/** Whether a term shares anything, or could. Only its coordinators may ask. */
export function useStanding(termId: string, isCoordinator = true): Outputs['sharing']['standing'] {
  const query = useQuery(api.sharing.standing.queryOptions({ termId }, { enabled: isCoordinator }));
  return query.data ?? { canShare: false, shares: false };
}
