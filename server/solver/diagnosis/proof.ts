import type { Diagnosis } from '@/domain/diagnosis';
import type { Budget } from './budget';
import type { Premises } from './clauses';

type Prover = (premises: Premises, budget: Budget) => Promise<Diagnosis['verdict']>;

/** There is no exact model yet, so nothing beyond counting is proven. */
export const askExactModel: Prover = () => Promise.resolve('undecided');
