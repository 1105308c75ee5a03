import { isDeepStrictEqual } from 'node:util';
import { eq, or } from 'drizzle-orm';
import type { Locale } from '@/domain/locale';
import { mapSentence } from '@/domain/map-sentence';
import { byId } from '@/domain/names';
import { badInput } from '@/domain/refusal';
import type { Sentence } from '@/domain/sentence';
import { speaker } from '@/messages';
import { type Database, SNAPSHOT } from '@/server/db/database';
import { departments, links } from '@/server/db/schema/people';
import { outbox } from '@/server/db/schema/outbox';
import { requireActor } from '../access';
import { userWithEmail } from '../accounts/users';
import type { Context } from '../context';
import { type Download, download } from '../download';
import { tokensMadeBy } from '../integration/tokens-of-person';
import { requestStepsOf } from '../requests/requests-of-person';
import { anonymiseSentence, type Mentions, SOME_PROFESSORS } from './anonymise-sentence';
import { describeAccount } from './describe-account';
import { describeAppearance } from './describe-appearance';
import { accountNamesOf, findPerson } from './find-person';
import { mentionsIn, wholeTrail } from './mentions';
import { sentenceWithoutPrivateLabels } from './private-labels';

/** What is said of several professors at once would tell one of them about the others. */
function isOnlyAbout(action: Sentence, mentions: Mentions): boolean {
  const whom: Sentence[] = [];
  mapSentence(action, (part) => {
    if (part.key === SOME_PROFESSORS) whom.push(part);
    return part;
  });
  const names = (sentence: Sentence): boolean =>
    !isDeepStrictEqual(anonymiseSentence(sentence, mentions, ''), sentence);
  return names(action) && whom.every((part) => part.values?.count === 1 && names(part));
}

async function gather(
  tx: Database,
  email: string,
  locale: Locale,
  reach?: string[],
): Promise<object> {
  const say = speaker(locale);
  const person = await findPerson(tx, email, reach);
  const { user, appearances } = person;
  const accountNames = await accountNamesOf(tx, user);
  const everyDepartment = byId(await tx.select().from(departments));
  const inReach = ({ departmentId }: { departmentId: string | null }): boolean =>
    !reach || departmentId === null || reach.includes(departmentId);
  const nameOf = (id: string | null): string | undefined => everyDepartment.get(id ?? '')?.name;

  const terms = [];
  for (const appearance of appearances)
    terms.push({
      department: nameOf(appearance.term.departmentId),
      ...(await describeAppearance(tx, appearance, say)),
    });
  const auditTrail = [];
  for (const departmentId of reach ?? everyDepartment.keys()) {
    const mentions = mentionsIn(departmentId, person, accountNames);
    for await (const { userId, userName, termName, action, at } of wholeTrail(tx, departmentId)) {
      const isTheirs = userId === user?.id;
      if (!isTheirs && !isOnlyAbout(action, mentions)) continue;
      const what = say(
        isOnlyAbout(action, mentions) ? action : sentenceWithoutPrivateLabels(action),
      );
      auditTrail.push({ at, department: nameOf(departmentId), term: termName, by: userName, what });
    }
  }
  const invitations = await tx.select().from(links).where(eq(links.email, email));
  const letters = await tx
    .select()
    .from(outbox)
    .where(or(eq(outbox.email, email), user && eq(outbox.userId, user.id)));
  if (!user && terms.length + auditTrail.length === 0)
    throw badInput('refusals.nothingHeld', { email });
  return {
    about: say({ key: reach ? 'privacy.aboutInPart' : 'privacy.about', values: { email } }),
    madeAt: new Date(),
    ...(user && (await describeAccount(tx, user, say))),
    terms,
    requestSteps: await requestStepsOf(tx, person),
    accessTokensMade: await tokensMadeBy(tx, person),
    links: invitations.filter(inReach).map(({ purpose, name, departmentId, roles, expiresAt }) => ({
      purpose,
      name,
      department: nameOf(departmentId),
      roles,
      expiresAt,
    })),
    mail: letters.filter(inReach).map(({ kind, values, state, createdAt }) => ({
      subject: say({ key: `mail.${kind}.subject`, values: values ?? undefined }),
      state,
      createdAt,
    })),
    auditTrail,
  };
}

/** All that is held about an address, or what these departments hold, as JSON for a person to read. */
export async function personalData(
  db: Database,
  email: string,
  locale: Locale,
  reach?: string[],
): Promise<string> {
  const held = await db.transaction((tx) => gather(tx, email, locale, reach), SNAPSHOT);
  return `${JSON.stringify(held, null, 2)}\n`;
}

/** Anyone may claim an address, so until it is proven it opens only its account's own departments. */
export async function downloadOwnData(context: Context): Promise<Download> {
  const { email, memberships } = requireActor(context);
  const { db, locale } = context;
  const isProven = Boolean((await userWithEmail(db, email))?.provenBy);
  const reach = isProven ? undefined : memberships.map(({ departmentId }) => departmentId);
  return download(`horarium-${email}.json`, await personalData(db, email, locale, reach));
}
