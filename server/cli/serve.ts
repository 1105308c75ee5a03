import { startWebServer } from '@/server/http/web-server';
import { startWorker } from '@/server/jobs/worker';
import { offerFirstAccount } from '@/server/services/accounts/first-account';
import { readSettings } from '@/server/settings';
import { dataFolderOf, openInstallation } from './installation';
import { Lifetime } from './lifetime';
import { tell } from './terminal';

export interface ServeOptions {
  port?: number;
  host?: string;
  data?: string;
}

export async function serve({ port, host, data }: ServeOptions): Promise<void> {
  const settings = readSettings({ PORT: port, HORARIUM_HOST: host, HORARIUM_DATA: data });
  await Lifetime.run(async (lifetime) => {
    const installation = await openInstallation(settings, lifetime);
    const firstAccountPath = await offerFirstAccount(installation.db);
    lifetime.defer(await startWorker({ ...installation, threads: settings.HORARIUM_THREADS }));
    const url = await startWebServer({ ...installation, settings, defer: lifetime.defer });

    if (!settings.DATABASE_URL) tell('serve.dataFolder', { folder: dataFolderOf(settings) });
    if (firstAccountPath) tell('serve.firstAccount', { url: url + firstAccountPath });
    tell('serve.ready', { url });
    await lifetime.untilSignalled();
    tell('serve.stopping');
  });
  // In development Next leaves handles open, which would keep a reload waiting for ever.
  if (settings.HORARIUM_DEVELOPMENT) process.exit();
}
