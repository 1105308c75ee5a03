import type { NextRequest } from 'next/server';
import NextAuth, { type NextAuthConfig } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { z } from 'zod';
import { ORIGIN_HEADER } from './request-headers';
import { sharedGatekeeper } from './shared-gatekeeper';

const credentialsSchema = z.object({ email: z.string().max(300), password: z.string().max(300) });

/** The token's subject is a session's id; who that is, and what they may do, is in the database. */
function configure(): NextAuthConfig {
  const gatekeeper = sharedGatekeeper();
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
        authorize: async (credentials) => {
          const given = credentialsSchema.safeParse(credentials).data;
          const id = given && (await gatekeeper.signInWithPassword(given.email, given.password));
          return id ? { id } : null;
        },
      }),
    ],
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
