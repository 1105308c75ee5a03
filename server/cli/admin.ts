import { groupBy } from '@/domain/names';
import type { Database } from '@/server/db/database';
import {
  issueRecoveryInvitation,
  issueRecoveryReset,
  listEveryone,
  promoteToAdmin,
  releaseAsOperator,
  unbindFromInstitution,
} from '@/server/services/people/recover';
import { addressOf, readSettings, type Settings } from '@/server/settings';
import { joinInstallation } from './installation';
import { Lifetime } from './lifetime';
import { tell, warn } from './terminal';

export class AdminCommands {
  private readonly settings: Settings;

  constructor(data?: string) {
    this.settings = readSettings({ HORARIUM_DATA: data });
  }

  list(): Promise<void> {
    return this.withDatabase(async (db) => {
      for (const [id, rows] of groupBy(
        await listEveryone(db),
        ({ departmentId }) => departmentId,
      )) {
        console.log(`${rows[0].department} (${id})`);
        for (const { email, roles } of rows)
          if (email && roles) console.log(`  ${email}: ${roles.join(', ')}`);
      }
    });
  }

  resetPassword(email: string): Promise<void> {
    return this.withDatabase(async (db) => this.printLink(await issueRecoveryReset(db, email)));
  }

  invite(email: string, department: string): Promise<void> {
    return this.withDatabase(async (db) =>
      this.printLink(await issueRecoveryInvitation(db, email, department)),
    );
  }

  promote(email: string): Promise<void> {
    return this.withDatabase(async (db) => {
      const { provenBy } = await promoteToAdmin(db, email);
      tell('admin.promoted', { email });
      if (!provenBy) warn([{ key: 'admin.onlyClaimed', values: { email } }]);
    });
  }

  release(email: string): Promise<void> {
    return this.withDatabase(async (db) =>
      tell('admin.released', { email, aside: await releaseAsOperator(db, email) }),
    );
  }

  unbind(email: string): Promise<void> {
    return this.withDatabase(async (db) => {
      await unbindFromInstitution(db, email);
      tell('admin.unbound', { email });
    });
  }

  private printLink(path: string): void {
    tell('admin.link', { url: addressOf(this.settings) + path });
  }

  protected withDatabase(work: (db: Database) => Promise<void>): Promise<void> {
    return Lifetime.run(async (lifetime) =>
      work((await joinInstallation(this.settings, lifetime)).db),
    );
  }
}
