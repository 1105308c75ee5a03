import { badInput } from '@/domain/refusal';
import { Cluster } from '@/server/db/embedded/cluster';
import { startWorker } from '@/server/jobs/worker';
import { readSettings } from '@/server/settings';
import { keepHeapSmall } from './heap';
import { dataFolderOf, openInstallation } from './installation';
import { Lifetime } from './lifetime';
import { tell } from './terminal';

/** It never starts the embedded PostgreSQL, which would lock the web server out of its own folder. */
export async function work({ threads, data }: { threads?: number; data?: string }): Promise<void> {
  const settings = readSettings({ HORARIUM_THREADS: threads, HORARIUM_DATA: data });
  const folder = dataFolderOf(settings);
  const databaseUrl = settings.DATABASE_URL ?? (await new Cluster(folder).runningUrl());
  if (!databaseUrl) throw badInput('serve.nothingToWorkFor', { folder });
  keepHeapSmall();
  await Lifetime.run(async (lifetime) => {
    const installation = await openInstallation(
      { ...settings, DATABASE_URL: databaseUrl },
      lifetime,
    );
    lifetime.defer(await startWorker({ ...installation, settings }));
    tell('serve.working');
    await lifetime.untilSignalled();
    tell('serve.stopping');
  });
}
