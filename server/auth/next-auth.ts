import type { NextRequest } from 'next/server';
import NextAuth, { CredentialsSignin, type NextAuthConfig, type User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { z } from 'zod';
import { localeOfBrowser } from '@/domain/locale';
import { isRefusal } from '@/domain/refusal';
import { claimsIn } from './institution-claims';
import { CLIENT_HEADER, ORIGIN_HEADER } from './request-headers';
import { sharedGatekeeper } from './shared-gatekeeper';

const credentialsSchema = z.object({ email: z.string().max(300), password: z.string().max(300) });

class TooManyAttempts extends CredentialsSignin {
  override code = 'too-many';
}

/** The token's subject is a session's id; who that is, and what they may do, is in the database. */
function configure(request?: Request): NextAuthConfig {
  const gatekeeper = sharedGatekeeper();
  const { institution } = gatekeeper;
  const cookie = request?.headers.get('cookie');
  const locale = localeOfBrowser(cookie, request?.headers.get('accept-language'));
  return {
    secret: gatekeeper.secret,
    trustHost: true,
    useSecureCookies: gatekeeper.isHttps,
    cookies: { sessionToken: { name: gatekeeper.cookieName } },
    session: { strategy: 'jwt', maxAge: gatekeeper.sessionSeconds },
    pages: { signIn: '/sign-in', error: '/sign-in' },
    logger: {
      // A mistyped password is no fault of the server's.
      error: (error): void => {
        if (!('type' in error && error.type === 'CredentialsSignin')) console.error(error);
      },
    },
    providers: [
      Credentials({
        authorize: async (credentials, { headers }) => {
          const given = credentialsSchema.safeParse(credentials).data;
          if (!given) return null;
          const id = await gatekeeper
            .signInWithPassword(given.email, given.password, headers.get(CLIENT_HEADER) ?? '')
            .catch((error: unknown) => {
              throw isRefusal(error) ? new TooManyAttempts() : error;
            });
          return id ? { id } : null;
        },
      }),
      ...(institution
        ? [
            {
              ...institution,
              id: 'institution',
              type: 'oidc' as const,
              checks: ['pkce' as const, 'state' as const],
              // Asks for userinfo too. The ID token is still required and checked.
              idToken: false,
              // The default one throws at claims of an unexpected type.
              profile: (): User => ({}),
            },
          ]
        : []),
    ],
    callbacks: {
      signIn: async ({ account, profile, user }): Promise<boolean | string> => {
        if (account?.type !== 'oidc') return true;
        const admission = await gatekeeper.signInThroughInstitution(
          { idToken: claimsIn(account.id_token ?? ''), userinfo: { ...profile } },
          locale,
          cookie,
        );
        if ('reason' in admission) return `/sign-in?error=${admission.reason}`;
        user.id = admission.sessionId;
        return true;
      },
      jwt: ({ token }) => ({ sub: token.sub }),
    },
    events: {
      signOut: async (message): Promise<void> => {
        if ('token' in message && message.token?.sub) await gatekeeper.signOut(message.token.sub);
      },
    },
  };
}

const { handlers } = NextAuth(configure);

/** Next rewrites 127.0.0.1 to localhost, so next-auth gets a plain request at the true address. */
export async function handleAuth(request: NextRequest): Promise<Response> {
  const { method, headers, nextUrl } = request;
  const url = `${headers.get(ORIGIN_HEADER) ?? nextUrl.origin}${nextUrl.pathname}${nextUrl.search}`;
  const body = method === 'POST' ? await request.arrayBuffer() : undefined;
  const handle = handlers.POST as (request: Request) => Promise<Response>;
  return handle(new Request(url, { method, headers, body }));
}
