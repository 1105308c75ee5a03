import { describeErasure } from '@/domain/erasure';
import { emailSchema } from '@/domain/fields';
import { parseShape } from '@/domain/parse-shape';
import { badInput } from '@/domain/refusal';
import { requireDepartment } from '@/server/services/people/recover';
import { personalData } from '@/server/services/privacy/download-data';
import { erase, erasureOf } from '@/server/services/privacy/erase-person';
import { liftSecondPerson } from '@/server/services/second-person/change-second-person';
import { AdminCommands } from './admin';
import { locale, tell } from './terminal';

export class PrivacyCommands extends AdminCommands {
  personalData(address: string): Promise<void> {
    const email = parseShape(emailSchema, address);
    return this.withDatabase(async (db) => {
      process.stdout.write(await personalData(db, email, locale));
    });
  }

  erase(address: string, isConfirmed: boolean): Promise<void> {
    const email = parseShape(emailSchema, address);
    return this.withDatabase(async (db) => {
      for (const { key, values } of describeErasure(await erasureOf(db, email))) tell(key, values);
      if (!isConfirmed) throw badInput('admin.sayYes');
      await erase(db, email, null, locale);
      tell('privacy.erased', { email });
    });
  }

  liftSecondPerson(nameOrId: string): Promise<void> {
    return this.withDatabase(async (db) => {
      const { id: departmentId, name } = await requireDepartment(db, nameOrId);
      const wasOn = await db.transaction((tx) =>
        liftSecondPerson(tx, { departmentId, actor: null }),
      );
      tell(wasOn ? 'admin.secondPersonLifted' : 'admin.secondPersonNotRequired', { name });
    });
  }
}
