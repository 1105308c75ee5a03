import { atFile } from '@/domain/refusal';
import { BackupShelf } from '@/server/db/backup/backup-shelf';
import { checkBackup, restoreBackup } from '@/server/db/backup/restore-backup';
import { writeBackup } from '@/server/db/backup/write-backup';
import { users } from '@/server/db/schema/people';
import { readSettings } from '@/server/settings';
import { dataFolderOf, joinOrCreateInstallation, readInstallation } from './installation';
import { Lifetime } from './lifetime';
import { tell } from './terminal';

function aboutFile(name: string): (error: unknown) => never {
  return (error) => {
    throw atFile(name, error);
  };
}

export function backup(file: string, data?: string): Promise<void> {
  return Lifetime.run(async (lifetime) => {
    const pool = await readInstallation(readSettings({ HORARIUM_DATA: data }), lifetime);
    await writeBackup(pool, file, lifetime.signal).catch(aboutFile(file));
    tell('backup.written', { file });
  });
}

/** What it replaces is backed up first, so that it can be undone. */
export async function restore(file: string, data?: string): Promise<void> {
  const settings = readSettings({ HORARIUM_DATA: data });
  const header = await checkBackup(file).catch(aboutFile(file));
  await Lifetime.run(async (lifetime) => {
    const { db, pool } = await joinOrCreateInstallation(settings, lifetime);
    if ((await db.$count(users)) > 0) {
      const folder = dataFolderOf(settings);
      tell('backup.replacedKept', {
        file: await new BackupShelf(pool, folder).take('before-restore').catch(aboutFile(folder)),
      });
    }
    await restoreBackup(pool, file, header).catch(aboutFile(file));
    tell('backup.restored', { madeAt: header.madeAt });
  });
}
