import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { badInput, codeOf } from '@/domain/refusal';
import { Gatekeeper } from '@/server/auth/gatekeeper';
import { shareGatekeeper } from '@/server/auth/shared-gatekeeper';
import type { Database } from '@/server/db/database';
import type { Health } from '@/server/db/health';
import { listenForNews } from '@/server/db/news';
import { forgetProblems } from '@/server/db/recent-problems';
import { secretNamed } from '@/server/db/secrets';
import { forgetVersions } from '@/server/db/version-store';
import { startInboxChores } from '@/server/jobs/inbox-chores';
import { startMailWorker } from '@/server/jobs/mail-worker';
import { captureConsole } from '@/server/log';
import { packagePath } from '@/server/package-path';
import { Assistant } from '@/server/pool/assistant';
import { Sockets } from '@/server/realtime/sockets';
import { forgetDocuments } from '@/server/services/integration/read-published';
import { Throttle } from '@/server/db/throttle';
import { Mailer } from '@/server/mail/mailer';
import type pg from 'pg';
import { addressOf, exportToLibraries, type Settings } from '@/server/settings';
import { requestHandler } from './request-handler';
import { Site } from './site';

/** How long requests under way get to finish at shutdown. */
const DRAIN_MS = 5000;
/** Longer than a proxy's usual minute, so that it never sends a request down a closing connection. */
const KEEP_ALIVE_MS = 65_000;

interface WebOptions {
  settings: Settings;
  db: Database;
  pool: pg.Pool;
  databaseUrl: string;
  health: Health;
  log: Logger;
  /** Registers something to undo at shutdown, or if a later step fails. */
  defer: (cleanUp: () => unknown) => void;
}

function forgetTerms(): void {
  forgetProblems();
  forgetVersions();
  forgetDocuments();
}

/** One HTTP server for pages, procedures and sockets. Returns its address. */
export async function startWebServer({
  settings,
  db,
  pool,
  databaseUrl,
  health,
  log,
  defer,
}: WebOptions): Promise<string> {
  const { HORARIUM_HOST: host, PORT: port } = settings;
  const isDevelopment = settings.HORARIUM_DEVELOPMENT;
  const site = new Site(settings.HORARIUM_URL, settings.HORARIUM_BEHIND_PROXY);
  const throttle = new Throttle(pool);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const address = (): string =>
    addressOf({ ...settings, PORT: (server.address() as AddressInfo).port });
  const { SMTP_URL, SMTP_FROM } = settings;
  const mailer = SMTP_URL && SMTP_FROM ? new Mailer(SMTP_URL, SMTP_FROM, address) : undefined;
  const assistant = new Assistant();
  defer(() => assistant.close());
  const gatekeeper = new Gatekeeper({
    db,
    throttle,
    secret: await secretNamed(db, 'session'),
    isHttps: site.isHttps,
    settings,
    log,
  });
  shareGatekeeper(gatekeeper);

  exportToLibraries(isDevelopment ? 'development' : 'production');
  if (!isDevelopment) defer(captureConsole(log));
  const { default: next } = await import('next');
  // Next hooks its socket handler onto the server it is given, and only development needs one.
  const pages = next({
    dir: packagePath('.'),
    dev: isDevelopment,
    webpack: true,
    httpServer: isDevelopment ? server : createServer(),
  });
  await pages.prepare();
  defer(() => pages.close());

  server.on(
    'request',
    requestHandler({
      db,
      assistant,
      mailer,
      throttle,
      runLimits: {
        seconds: settings.HORARIUM_RUN_SECONDS,
        aDepartment: settings.HORARIUM_RUNS_A_DEPARTMENT,
      },
      gatekeeper,
      health,
      site,
      log,
      isDevelopment,
      renderPage: pages.getRequestHandler(),
    }),
  );
  const sockets = new Sockets(server, gatekeeper, site);
  defer(
    await listenForNews(
      databaseUrl,
      {
        onNotice: (notice) => (notice.topic === 'erased' ? forgetTerms() : sockets.deliver(notice)),
        onGap: () => sockets.dropAll(),
      },
      log,
    ),
  );

  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw badInput('serve.cannotListen', { host, port: String(port), code: codeOf(error) });
  });
  defer(async () => {
    sockets.close();
    const idle = setInterval(() => server.closeIdleConnections(), 50);
    await once(server.close(), 'close', {
      signal: AbortSignal.timeout(isDevelopment ? 0 : DRAIN_MS),
    }).catch(() => server.closeAllConnections());
    clearInterval(idle);
  });
  if (mailer) defer(await startMailWorker({ pool, db, log, mailer }));
  defer(startInboxChores({ db, log, mailer }));
  return address();
}
