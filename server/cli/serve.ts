import { BackupShelf } from '@/server/db/backup/backup-shelf';
import { startWebServer } from '@/server/http/web-server';
import { repeat } from '@/server/db/repeat';
import { startWorker } from '@/server/jobs/worker';
import { offerFirstAccount } from '@/server/services/accounts/first-account';
import { readSettings } from '@/server/settings';
import { keepHeapSmall } from './heap';
import { dataFolderOf, openInstallation } from './installation';
import { Lifetime } from './lifetime';
import { tell } from './terminal';

const BACKUP_CHECK_MS = 3_600_000;

export interface ServeOptions {
  port?: number;
  host?: string;
  data?: string;
}

export async function serve({ port, host, data }: ServeOptions): Promise<void> {
  const settings = readSettings({ PORT: port, HORARIUM_HOST: host, HORARIUM_DATA: data });
  keepHeapSmall();
  await Lifetime.run(async (lifetime) => {
    const installation = await openInstallation(settings, lifetime);
    const firstAccountPath = await offerFirstAccount(installation.db);
    if (settings.HORARIUM_WORKER) lifetime.defer(await startWorker({ ...installation, settings }));
    if (!settings.DATABASE_URL) {
      const shelf = new BackupShelf(installation.pool, dataFolderOf(settings));
      const onError = (error: unknown): void =>
        installation.log.error({ err: error }, 'the daily backup failed');
      lifetime.defer(repeat(BACKUP_CHECK_MS, () => shelf.takeDailyIfDue(), onError));
    }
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
