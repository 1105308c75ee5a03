import { getToken } from 'next-auth/jwt';
import type { Logger } from 'pino';
import type { Locale } from '@/domain/locale';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import type { Throttle } from '@/server/db/throttle';
import {
  type Admission,
  admitFromInstitution,
  type TurnedAway,
} from '@/server/services/accounts/admit-from-institution';
import { checkPassword } from '@/server/services/accounts/check-password';
import {
  actorOfSession,
  closeSession,
  openSessionByPassword,
  SESSION_DAYS,
} from '@/server/services/accounts/sessions';
import type { Settings } from '@/server/settings';
import { type Claims, identityOf } from './institution-claims';

interface Parts {
  db: Database;
  throttle: Throttle;
  secret: string;
  isHttps: boolean;
  settings: Settings;
  log: Logger;
}

const ADVICE: Record<TurnedAway, string> = {
  NoAddress: 'Have the provider release a valid email claim, in the ID token or in userinfo.',
  Unverified: 'The provider says that this address is not verified.',
  VerificationUnknown:
    'Neither email_verified nor xms_edov came. In Entra ID, add the optional claim xms_edov. If users cannot choose their own address, as in AD FS, set OIDC_TRUST_EMAIL.',
  NotInvited: 'This address has no account, and no invitation that still works.',
  AddressTaken:
    'The account with this address is bound to another subject. For the same person, run "horarium admin unbind"; for a new owner of the address, "horarium admin release".',
};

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
    const user = await checkPassword({ ...this.parts, client }, email, password);
    return user && openSessionByPassword(this.parts.db, user);
  }

  /** A new session for whom the provider vouches, or why not. The log says what the operator can do. */
  async signInThroughInstitution(
    claims: Claims,
    locale: Locale,
    cookie: string | null | undefined,
  ): Promise<Admission> {
    const { db, log, settings } = this.parts;
    const identity = identityOf(claims, settings.OIDC_TRUST_EMAIL);
    const admission = await admitFromInstitution(db, identity, locale, await this.actorOf(cookie));
    if ('reason' in admission) {
      const { reason } = admission;
      const { issuer, subject, email } = identity;
      const received = Object.keys({ ...claims.idToken, ...claims.userinfo });
      log.warn(
        { reason, advice: ADVICE[reason], issuer, subject, email, claims: received },
        'the institution sent someone who was turned away',
      );
    }
    return admission;
  }

  signOut(sessionId: string): Promise<void> {
    return closeSession(this.parts.db, sessionId);
  }
}
