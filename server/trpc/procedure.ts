import { initTRPC, type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server';
import { ZodError } from 'zod';
import { shapeRefusal } from '@/domain/parse-shape';
import { isRefusal, type RefusalReason } from '@/domain/refusal';
import { clashesOf } from '@/domain/saving';
import type { Sentence } from '@/domain/sentence';
import { wire } from '@/domain/wire';
import type { Context } from '@/server/services/context';

const CODES: Record<RefusalReason, TRPC_ERROR_CODE_KEY> = {
  'bad-input': 'BAD_REQUEST',
  'signed-out': 'UNAUTHORIZED',
  forbidden: 'FORBIDDEN',
  'not-found': 'NOT_FOUND',
  conflict: 'CONFLICT',
  'too-many': 'TOO_MANY_REQUESTS',
  unavailable: 'SERVICE_UNAVAILABLE',
};

function sentenceOf({ cause, code }: TRPCError): Sentence {
  if (isRefusal(cause)) return cause.sentence;
  if (code === 'BAD_REQUEST' && cause instanceof ZodError) return shapeRefusal(cause).sentence;
  return { key: code === 'PAYLOAD_TOO_LARGE' ? 'refusals.tooLarge' : 'refusals.fault' };
}

const trpc = initTRPC.context<Context>().create({
  transformer: wire,
  // A fault's own message and stack are for the log; the browser gets a sentence.
  errorFormatter: ({ shape, error }) => ({
    code: shape.code,
    message: error.code,
    data: {
      code: error.code,
      httpStatus: shape.data.httpStatus,
      sentence: sentenceOf(error),
      clashes: clashesOf(error.cause),
    },
  }),
});

export const { router } = trpc;

/** Services do their own authorising; this only gives their refusals an HTTP status. */
export const procedure = trpc.procedure.use(async ({ ctx, next }) => {
  const result = await next();
  const cause = result.ok ? undefined : result.error.cause;
  if (isRefusal(cause)) throw new TRPCError({ code: CODES[cause.reason], cause });
  if (!result.ok && result.error.code === 'INTERNAL_SERVER_ERROR') {
    const outage = await ctx.health.outageBehind(cause);
    if (outage) throw new TRPCError({ code: CODES[outage.reason], cause: outage });
  }
  return result;
});

/** Passes a call on to a service. */
export function via<Input, Output>(
  service: (context: Context, input: Input) => Output,
): (call: { ctx: Context; input: Input; signal?: AbortSignal }) => Output {
  return ({ ctx, input, signal }) => service({ ...ctx, signal }, input);
}

/** For a save that must tell a field that was left out from one that was given its default. */
export const savingProcedure = procedure.use(async ({ next, getRawInput }) =>
  next({ ctx: { asSent: await getRawInput() } }),
);

/** Passes on the input as it was sent, too. It has passed the schema by then. */
export function viaSaving<Input, Output>(
  service: (context: Context, input: Input, asSent: never) => Output,
): (call: { ctx: Context & { asSent: unknown }; input: Input }) => Output {
  return ({ ctx, input }) => service(ctx, input, ctx.asSent as never);
}
