import { z } from 'zod';
import type { Sentence } from '@/domain/sentence';

export interface MailFailure {
  cause: Sentence;
  /** RFC 5321: a 5xx reply will be the same next time; anything else may pass. */
  isPermanent: boolean;
  /** The server said no. After a lost connection, it may have taken the message all the same. */
  isRefused: boolean;
}

const LONGEST_DETAIL = 300;

const errorSchema = z.object({
  message: z.string(),
  code: z.string().optional(),
  syscall: z.string().optional(),
  response: z.string().optional(),
  responseCode: z.number().optional(),
});

function reasonOf({ code, syscall, responseCode, message }: z.infer<typeof errorSchema>): string {
  if (code === 'EAUTH') return 'login';
  if (code === 'ETLS' || /certificate|SSL routines/.test(message)) return 'tls';
  if (responseCode) return responseCode >= 500 ? 'refused' : 'deferred';
  if (code === 'ETIMEDOUT') return 'silent';
  if (syscall === 'connect' || syscall === 'getaddrinfo' || code === 'ECONNREFUSED')
    return 'unreachable';
  return code === 'ECONNECTION' || code === 'ESOCKET' || /socket close/.test(message)
    ? 'hungUp'
    : 'other';
}

/** A spam filter may quote the link that it objects to, and coordinators read the cause. */
export function mailFailureOf(error: unknown, path: string): MailFailure {
  const facts = errorSchema.safeParse(error).data ?? { message: String(error) };
  const token = /[\w-]{20,}$/.exec(path)?.[0];
  const said = facts.response ?? facts.message;
  const detail = (token ? said.replaceAll(token, '…') : said)
    .replace(/\s+/g, ' ')
    .slice(0, LONGEST_DETAIL)
    // PostgreSQL cannot hold these.
    .replace(/[\p{Cc}\p{Cs}]/gu, '');
  const { responseCode = 0 } = facts;
  return {
    cause: { key: `outbox.causes.${reasonOf(facts)}`, values: { detail } },
    isPermanent: responseCode >= 500,
    isRefused: responseCode > 0,
  };
}
