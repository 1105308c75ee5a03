import type { Contract } from '@/domain/professor';

/** The contracts of Brazil's federal universities. Each university sets its own hours, so these are a start. */
export const USUAL_CONTRACTS: Contract[] = [
  { id: '20h', name: '20h', leastHours: 8, mostHours: 12 },
  { id: '40h', name: '40h', leastHours: 8, mostHours: 16 },
  { id: 'de', name: 'DE', leastHours: 8, mostHours: 16 },
];
