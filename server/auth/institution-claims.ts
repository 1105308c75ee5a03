import { z } from 'zod';
import { emailSchema, nameSchema } from '@/domain/fields';
import type { Identity } from '@/server/services/accounts/admit-from-institution';

type ClaimSet = Record<string, unknown>;

/** Providers differ in where they put a claim: AD FS's userinfo has only `sub`. */
export interface Claims {
  idToken: ClaimSet;
  userinfo: ClaimSet;
}

const subjectSchema = z.object({ iss: z.string(), sub: z.string().min(1) });

/** Of an ID token that next-auth has already validated. */
export function claimsIn(idToken: string): ClaimSet {
  const payload = Buffer.from(idToken.split('.')[1], 'base64url').toString();
  return z.record(z.string(), z.unknown()).parse(JSON.parse(payload));
}

/** Entra ID has `xms_edov`, "e-mail domain owner verified", in place of the standard claim. */
function verdictIn(claims: ClaimSet): boolean[] {
  const verdict = claims.email_verified ?? claims.xms_edov ?? undefined;
  return verdict === undefined ? [] : [([true, 'true', 1, '1'] as unknown[]).includes(verdict)];
}

/** With `trustsEmail`, an address of which the provider says nothing counts as verified. */
export function identityOf({ idToken, userinfo }: Claims, trustsEmail: boolean): Identity {
  const { iss: issuer, sub: subject } = subjectSchema.parse(idToken);
  const sources = [userinfo, idToken];
  const addresses = sources.map((claims) => emailSchema.safeParse(claims.email).data);
  const email = addresses.find(Boolean);
  // A yes counts only beside the address that it is about. A no counts wherever it is.
  const verdicts = sources.flatMap((claims, index) =>
    verdictIn(claims).filter((isYes) => !isYes || addresses[index] === email),
  );
  return {
    issuer,
    subject,
    email,
    isVerified: verdicts.length > 0 ? verdicts.every(Boolean) : trustsEmail || undefined,
    name: sources.map((claims) => nameSchema.safeParse(claims.name).data).find(Boolean),
  };
}
