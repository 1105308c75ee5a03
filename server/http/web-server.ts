import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { badInput } from '@/domain/refusal';
import { Gatekeeper } from '@/server/auth/gatekeeper';
import { shareGatekeeper } from '@/server/auth/shared-gatekeeper';
import type { Database } from '@/server/db/database';
import { listenForNews } from '@/server/db/news';
import { secretNamed } from '@/server/db/secrets';
import { packagePath } from '@/server/package-path';
import { Sockets } from '@/server/realtime/sockets';
import { exportToLibraries, type Settings } from '@/server/settings';
import { requestHandler } from './request-handler';
import { Site } from './site';

/** How long requests under way get to finish at shutdown. */
const DRAIN_MS = 5000;

interface WebOptions {
  settings: Settings;
  db: Database;
  databaseUrl: string;
  log: Logger;
  /** Registers something to undo at shutdown, or if a later step fails. */
  defer: (cleanUp: () => unknown) => void;
}

/** One HTTP server for pages, procedures and sockets. Returns the port that it listens on. */
export async function startWebServer({
  settings,
  db,
  databaseUrl,
  log,
  defer,
}: WebOptions): Promise<number> {
  const { HORARIUM_HOST: host, PORT: port } = settings;
  const isDevelopment = settings.HORARIUM_DEVELOPMENT;
  const site = new Site(settings.HORARIUM_URL);
  const gatekeeper = new Gatekeeper(db, await secretNamed(db, 'session'), site.isHttps);
  shareGatekeeper(gatekeeper);

  exportToLibraries(isDevelopment ? 'development' : 'production');
  const { default: next } = await import('next');
  const server = createServer();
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
      gatekeeper,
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
      { onNotice: (notice) => sockets.deliver(notice), onGap: () => sockets.dropAll() },
      log,
    ),
  );

  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    throw badInput('serve.cannotListen', { host, port: String(port), code });
  });
  defer(async () => {
    sockets.close();
    const idle = setInterval(() => server.closeIdleConnections(), 50);
    await once(server.close(), 'close', {
      signal: AbortSignal.timeout(isDevelopment ? 0 : DRAIN_MS),
    }).catch(() => server.closeAllConnections());
    clearInterval(idle);
  });
  return (server.address() as AddressInfo).port;
}
