import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { TRPCError } from '@trpc/server';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import type { Logger } from 'pino';
import { CALENDAR_PATH } from '@/domain/handout';
import { HEALTH_PATH } from '@/domain/health';
import { API_PATH } from '@/domain/integration';
import { LIMITS } from '@/domain/limits';
import { localeOfBrowser } from '@/domain/locale';
import type { Gatekeeper } from '@/server/auth/gatekeeper';
import { CLIENT_HEADER, ORIGIN_HEADER, PATH_HEADER } from '@/server/auth/request-headers';
import type { Context } from '@/server/services/context';
import { appRouter } from '@/server/trpc/app-router';
import { serveCalendar } from './calendar-route';
import { serveIntegration } from './integration-route';
import { setSecurityHeaders } from './security-headers';
import type { Site } from './site';

const TRPC_PATH = '/api/trpc/';

/** Room for the largest file in base64. A visitor who has not signed in has only forms to send. */
const BODY_BYTES = { signedIn: LIMITS.fileBytes * 1.4, visitor: 16_384 };

export interface WebParts extends Pick<
  Context,
  'db' | 'health' | 'assistant' | 'mailer' | 'throttle' | 'runLimits'
> {
  gatekeeper: Gatekeeper;
  site: Site;
  log: Logger;
  isDevelopment: boolean;
  renderPage(request: IncomingMessage, response: ServerResponse): Promise<void>;
}

function answer(response: ServerResponse, status: number, body: object): void {
  response
    .writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
    .end(JSON.stringify(body));
}

async function contextOf(
  { db, health, assistant, mailer, throttle, runLimits, gatekeeper, site }: WebParts,
  request: IncomingMessage,
): Promise<Context> {
  const { cookie, 'accept-language': languages } = request.headers;
  return {
    db,
    health,
    assistant,
    mailer,
    throttle,
    runLimits,
    client: site.clientOf(request),
    actor: await gatekeeper.actorOf(cookie),
    locale: localeOfBrowser(cookie, languages),
  };
}

async function callProcedure(
  parts: WebParts,
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
): Promise<void> {
  // A failure to read the session goes to tRPC too, so that the caller gets a sentence.
  const context = contextOf(parts, request).catch(async (error: unknown) => {
    const cause = (await parts.health.outageBehind(error)) ?? error;
    throw new TRPCError({ code: 'SERVICE_UNAVAILABLE', cause });
  });
  const actor = (await context.catch(() => undefined))?.actor;
  response.setHeader('Cache-Control', 'no-store');
  await nodeHTTPRequestHandler({
    router: appRouter,
    req: request,
    res: response,
    path,
    allowBatching: false,
    maxBodySize: actor ? BODY_BYTES.signedIn : BODY_BYTES.visitor,
    createContext: () => context,
    onError: ({ error }) => {
      if (['INTERNAL_SERVER_ERROR', 'SERVICE_UNAVAILABLE'].includes(error.code))
        parts.log.error({ err: error.cause ?? error, procedure: path }, 'a procedure failed');
    },
  });
}

async function route(
  parts: WebParts,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [path] = (request.url ?? '/').split('?');
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  setSecurityHeaders(request, response, parts.site, parts.isDevelopment);
  if (!isRead && parts.site.isCrossSite(request))
    return answer(response, 403, { error: 'cross-site request' });
  if (path.startsWith(TRPC_PATH))
    return callProcedure(parts, request, response, path.slice(TRPC_PATH.length));
  if (isRead && path.startsWith(CALENDAR_PATH))
    return serveCalendar(parts, request.url ?? path, response);
  if (path.startsWith(`${API_PATH}/`)) return serveIntegration(parts, request, response);
  if (path === HEALTH_PATH) {
    const status = await parts.health.status();
    return answer(response, status === 'ok' ? 200 : 503, { status });
  }
  if (!isRead && !(Number(request.headers['content-length']) <= BODY_BYTES.visitor))
    return answer(response, 413, { error: 'request too large' });
  request.headers[ORIGIN_HEADER] = parts.site.originOf(request);
  request.headers[PATH_HEADER] = request.url;
  request.headers[CLIENT_HEADER] = parts.site.clientOf(request);
  return parts.renderPage(request, response);
}

/** Procedures, calendars, other systems and the health check are answered here; pages and sign-in go to Next. */
export function requestHandler(parts: WebParts): RequestListener {
  return (request, response) => {
    route(parts, request, response).catch(async (error: unknown) => {
      parts.log.error({ err: error }, 'a request failed');
      const status = await parts.health.status();
      if (response.headersSent) response.destroy();
      else answer(response, 503, { error: 'unavailable', ...(status !== 'ok' && { status }) });
    });
  };
}
