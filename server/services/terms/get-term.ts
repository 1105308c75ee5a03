import { ROLES } from '@/domain/people';
import { readTerm, type TermInput } from '../access';
import type { Context } from '../context';
import { summaryOf, type TermSummary } from './list-terms';

export function getTerm(context: Context, { termId }: TermInput): Promise<TermSummary> {
  return readTerm(context, termId, [...ROLES], ({ term }) => Promise.resolve(summaryOf(term)));
}
