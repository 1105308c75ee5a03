import { getToken } from 'next-auth/jwt';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import type { Throttle } from '@/server/db/throttle';
import {
  admitFromInstitution,
  type Identity,
} from '@/server/services/accounts/admit-from-institution';
import { checkPassword } from '@/server/services/accounts/check-password';
import {
  actorOfSession,
  closeSession,
  openSession,
  SESSION_DAYS,
} from '@/server/services/accounts/sessions';
import type { Settings } from '@/server/settings';

interface Parts {
  db: Database;
  throttle: Throttle;
  secret: string;
  isHttps: boolean;
  settings: Settings;
}

/** All that next-auth, pages, procedures and sockets know about signing in. */
export class Gatekeeper {
  readonly secret: string;
  readonly isHttps: boolean;
  readonly cookieName: string;
  readonly sessionSeconds = SESSION_DAYS * 24 * 3600;
  readonly canMail: boolean;
  /** The institution's OpenID Connect provider, if there is one. */
  readonly institution?: { name: string; issuer: string; clientId?: string; clientSecret?: string };

  constructor(private readonly parts: Parts) {
    const {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: clientId,
      OIDC_CLIENT_SECRET: clientSecret,
      OIDC_NAME,
      SMTP_URL,
    } = parts.settings;
    this.secret = parts.secret;
    this.isHttps = parts.isHttps;
    this.cookieName = `${parts.isHttps ? '__Host-' : ''}horarium.session`;
    this.canMail = SMTP_URL !== undefined;
    if (issuer)
      this.institution = {
        name: OIDC_NAME ?? new URL(issuer).hostname,
        issuer,
        clientId,
        clientSecret,
      };
  }

  async actorOf(cookie: string | null | undefined): Promise<Actor | null> {
    if (!cookie) return null;
    const token = await getToken({
      req: { headers: { cookie } },
      secret: this.secret,
      cookieName: this.cookieName,
    });
    return token?.sub ? actorOfSession(this.parts.db, token.sub) : null;
  }

  /** The id of a new session, if the password is right. */
  async signInWithPassword(
    email: string,
    password: string,
    client: string,
  ): Promise<string | undefined> {
    const userId = await checkPassword({ ...this.parts, client }, email, password);
    return userId && openSession(this.parts.db, userId);
  }

  /** The id of a new session, if the provider vouches for an address that was invited. */
  async signInThroughInstitution(
    identity: Identity,
    isVerified: unknown,
  ): Promise<string | undefined> {
    const isTrusted =
      isVerified === undefined
        ? this.parts.settings.OIDC_TRUST_EMAIL
        : isVerified === true || isVerified === 'true';
    const userId = isTrusted ? await admitFromInstitution(this.parts.db, identity) : undefined;
    return userId && openSession(this.parts.db, userId);
  }

  signOut(sessionId: string): Promise<void> {
    return closeSession(this.parts.db, sessionId);
  }
}
