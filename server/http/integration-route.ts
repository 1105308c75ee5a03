import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Logger } from 'pino';
import { z } from 'zod';
import {
  API_PATH,
  OPENAPI_PATH,
  type problemDetailsSchema,
  TERM_DOCUMENTS,
} from '@/domain/integration';
import { localeFrom } from '@/domain/locale';
import { badInput, isRefusal, Refusal, type RefusalReason } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import { speaker } from '@/messages';
import { openApiDocument } from '@/server/formats/integration/openapi';
import { type JsonDocument, jsonDocument } from '@/server/formats/integration/write-document';
import type { FeedParts } from '@/server/services/files/calendar-feed';
import { departmentOfToken } from '@/server/services/integration/access-tokens';
import { listPublishedTerms, readPublished } from '@/server/services/integration/read-published';
import { sendUnlessHeld } from './conditional';

const STATUSES: Partial<Record<RefusalReason, number>> = {
  'bad-input': 400,
  'signed-out': 401,
  'not-found': 404,
};

const termPathSchema = z.tuple([z.literal('terms'), z.uuid(), z.enum(TERM_DOCUMENTS)]);

let description: JsonDocument | undefined;

function bearerOf({ headers }: IncomingMessage): string {
  const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  if (!token) throw new Refusal('signed-out', { key: 'integration.noToken' });
  return token;
}

function numberOf(version: string | null): number | undefined {
  if (version === null) return undefined;
  if (!/^[1-9]\d{0,8}$/.test(version)) throw badInput('integration.badVersion');
  return Number(version);
}

async function documentAt(parts: FeedParts, request: IncomingMessage): Promise<JsonDocument> {
  const { pathname, searchParams } = new URL(request.url ?? '', 'http://horarium.invalid');
  if (pathname === OPENAPI_PATH) return (description ??= jsonDocument(openApiDocument()));
  const department = await departmentOfToken(parts.db, bearerOf(request));
  if (pathname === `${API_PATH}/terms`) return listPublishedTerms(parts.db, department);
  const { data } = termPathSchema.safeParse(pathname.slice(API_PATH.length + 1).split('/'));
  if (!data)
    throw new Refusal('not-found', {
      key: 'integration.noAddress',
      values: { path: OPENAPI_PATH },
    });
  const [, termId, document] = data;
  const number = numberOf(searchParams.get('version'));
  return readPublished(parts, department, { termId, number, document });
}

function refuse(response: ServerResponse, status: number, sentence: Sentence): void {
  const say = speaker(localeFrom(response.req.headers['accept-language'] ?? '', 'en'));
  const problem: z.infer<typeof problemDetailsSchema> = {
    title: STATUS_CODES[status] ?? '',
    status,
    detail: say(sentence),
  };
  response
    .writeHead(status, {
      'Content-Type': 'application/problem+json',
      'Cache-Control': 'no-store',
      ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
      ...(status === 405 && { Allow: 'GET, HEAD' }),
    })
    .end(JSON.stringify(problem));
}

/** Only a token opens these addresses: a browser's session counts for nothing here. */
export async function serveIntegration(
  parts: FeedParts & { log: Logger },
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refuse(response, 405, { key: 'integration.readOnly' });
  try {
    sendUnlessHeld(response, 'application/json', await documentAt(parts, request));
  } catch (error) {
    if (isRefusal(error)) return refuse(response, STATUSES[error.reason] ?? 503, error.sentence);
    parts.log.error({ err: error }, 'a request from another system failed');
    refuse(response, 503, { key: 'integration.unavailable' });
  }
}
