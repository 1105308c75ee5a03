import { MutationCache, QueryClient } from '@tanstack/react-query';
import { createTRPCClient, httpLink, isTRPCClientError } from '@trpc/client';
import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import type { AuthoredClash } from '@/domain/saving';
import type { Sentence } from '@/domain/sentence';
import { wire } from '@/domain/wire';
import type { AppRouter } from '@/server/trpc/app-router';

export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

export function sentenceOfError(error: unknown): Sentence {
  return (
    (isTRPCClientError<AppRouter>(error) && error.data?.sentence) || { key: 'refusals.offline' }
  );
}

export function clashesOfError(error: unknown): AuthoredClash[] | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.clashes : undefined;
}

/** A refusal will be the same next time; a lost connection or a fault may not be. */
export function isWorthRetrying(error: unknown): boolean {
  return !isTRPCClientError<AppRouter>(error) || (error.data?.httpStatus ?? 500) >= 500;
}

/** Only browsers fetch, so on the server this cache stays empty and is safe to share. */
export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    queries: { retry: (failures, error) => failures < 3 && isWorthRetrying(error) },
    // Better to say at once that the network is away than to wait for it in silence.
    mutations: { networkMode: 'always' },
  },
  // One's own change shows at once, without waiting for its news to come round.
  mutationCache: new MutationCache({
    onSuccess: (_result, _input, _context, { meta }) => {
      if (!meta?.keepsCache) void queryClient.invalidateQueries();
    },
  }),
});

export const client = createTRPCClient<AppRouter>({
  links: [httpLink({ url: '/api/trpc', transformer: wire })],
});

export const api = createTRPCOptionsProxy<AppRouter>({ client, queryClient });
