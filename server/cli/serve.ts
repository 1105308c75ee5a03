import { isIPv6 } from 'node:net';
import { startWebServer } from '@/server/http/web-server';
import { startWorker } from '@/server/jobs/worker';
import { offerFirstAccount } from '@/server/services/accounts/first-account';
import { readSettings, type Settings } from '@/server/settings';
import { dataFolderOf, openInstallation } from './installation';
import { Lifetime } from './lifetime';
import { tell } from './terminal';

export interface ServeOptions {
  port?: number;
  host?: string;
  data?: string;
}

function addressOf({ HORARIUM_URL, HORARIUM_HOST: host }: Settings, port: number): string {
  if (HORARIUM_URL) return new URL(HORARIUM_URL).origin;
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export function serve({ port, host, data }: ServeOptions): Promise<void> {
  const settings = readSettings({ PORT: port, HORARIUM_HOST: host, HORARIUM_DATA: data });
  return Lifetime.run(async (lifetime) => {
    const installation = await openInstallation(settings, lifetime);
    const firstAccountPath = await offerFirstAccount(installation.db);
    lifetime.defer(await startWorker({ ...installation, threads: settings.HORARIUM_THREADS }));
    const url = addressOf(
      settings,
      await startWebServer({ ...installation, settings, defer: lifetime.defer }),
    );

    if (!settings.DATABASE_URL) tell('serve.dataFolder', { folder: dataFolderOf(settings) });
    if (firstAccountPath) tell('serve.firstAccount', { url: url + firstAccountPath });
    tell('serve.ready', { url });
    await lifetime.untilSignalled();
    tell('serve.stopping');
  });
}
