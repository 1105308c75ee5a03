import { useQuery } from '@tanstack/react-query';
import { api, type Outputs } from '@/components/app/api';

export type Status = Outputs['consultation']['status'];

export function useStatus(termId: string): Status | undefined {
  return useQuery(api.consultation.status.queryOptions({ termId })).data;
}

/** Whether a coordinator has anything to see on the consultation's page. */
export function isUnderWay(status: Status | undefined): boolean {
  return status !== undefined && (status.draft !== null || status.open + status.answered > 0);
}
