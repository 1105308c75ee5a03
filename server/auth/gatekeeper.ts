import { getToken } from 'next-auth/jwt';
import type { Actor } from '@/domain/people';
import type { Database } from '@/server/db/database';
import { checkPassword } from '@/server/services/accounts/check-password';
import {
  actorOfSession,
  closeSession,
  openSession,
  SESSION_DAYS,
} from '@/server/services/accounts/sessions';

/** All that next-auth, pages, procedures and sockets know about signing in. */
export class Gatekeeper {
  readonly cookieName: string;
  readonly sessionSeconds = SESSION_DAYS * 24 * 3600;

  constructor(
    private readonly db: Database,
    readonly secret: string,
    readonly isHttps: boolean,
  ) {
    this.cookieName = `${isHttps ? '__Host-' : ''}horarium.session`;
  }

  async actorOf(cookie: string | null | undefined): Promise<Actor | null> {
    if (!cookie) return null;
    const token = await getToken({
      req: { headers: { cookie } },
      secret: this.secret,
      cookieName: this.cookieName,
    });
    return token?.sub ? actorOfSession(this.db, token.sub) : null;
  }

  /** The id of a new session, if the password is right. */
  async signInWithPassword(email: string, password: string): Promise<string | undefined> {
    const userId = await checkPassword(this.db, email, password);
    return userId && openSession(this.db, userId);
  }

  signOut(sessionId: string): Promise<void> {
    return closeSession(this.db, sessionId);
  }
}
