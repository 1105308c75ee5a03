import { rmSync } from 'node:fs';
import { pino } from 'pino';
import { connect } from '@/server/db/database';
import { Cluster } from '@/server/db/embedded/cluster';
import { scratchFolder } from './server';

/** A real, empty PostgreSQL of the test's own. */
export async function startDatabase() {
  const folder = scratchFolder();
  const cluster = new Cluster(folder);
  const url = await cluster.start();
  const { pool, db } = connect(url, pino({ level: 'silent' }));
  return {
    url,
    pool,
    db,
    cluster,
    async dispose() {
      await pool.end();
      await cluster.stop();
      rmSync(folder, { recursive: true });
    },
  };
}
