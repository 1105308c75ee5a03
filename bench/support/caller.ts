import { createTRPCClient, httpLink, type TRPCClient } from '@trpc/client';
import { io, type Socket } from 'socket.io-client';
import type { News } from '@/domain/news';
import { wire } from '@/domain/wire';
import type { AppRouter } from '@/server/trpc/app-router';

export const PASSWORD = 'a long enough password';

export const tokenOf = (link: string): string => link.slice(link.lastIndexOf('/') + 1);

/** One person's cookies, procedures and socket, without a browser. */
export class Caller {
  readonly api: TRPCClient<AppRouter>;
  private readonly cookies = new Map<string, string>();

  constructor(readonly origin: string) {
    const headers = (): Record<string, string> => ({ cookie: this.cookie });
    this.api = createTRPCClient({
      links: [httpLink({ url: `${origin}/api/trpc`, transformer: wire, headers })],
    });
  }

  private get cookie(): string {
    return [...this.cookies.values()].join('; ');
  }

  async fetch(path: string, init: RequestInit = {}): Promise<string> {
    const response = await fetch(this.origin + path, {
      ...init,
      redirect: 'manual',
      headers: { cookie: this.cookie },
    });
    for (const [pair] of response.headers.getSetCookie().map((cookie) => cookie.split(';')))
      this.cookies.set(pair.split('=')[0], pair);
    if (response.status >= 400) throw new Error(`${path} answered ${response.status}`);
    return response.text();
  }

  async signIn(email: string): Promise<void> {
    const { csrfToken } = JSON.parse(await this.fetch('/api/auth/csrf')) as { csrfToken: string };
    const body = new URLSearchParams({ csrfToken, email, password: PASSWORD });
    await this.fetch('/api/auth/callback/credentials', { method: 'POST', body });
  }

  listen(onNews: (news: News) => void): Promise<Socket> {
    const socket = io(this.origin, {
      transports: ['websocket'],
      reconnection: false,
      forceNew: true,
      extraHeaders: { cookie: this.cookie },
    });
    return new Promise((resolve, reject) =>
      socket
        .on('news', onNews)
        .on('connect', () => resolve(socket))
        .on('connect_error', reject),
    );
  }
}

/** Creates the first account, and signs in as it. */
export async function founderAt(link: string): Promise<{ founder: Caller; departmentId: string }> {
  const founder = new Caller(new URL(link).origin);
  const account = { name: 'Fernanda', email: 'founder@example.edu', password: PASSWORD };
  const { departmentId } = await founder.api.accounts.createFirst.mutate({
    ...account,
    token: tokenOf(link),
    departmentName: 'Computing',
    timeZone: 'America/Sao_Paulo',
  });
  await founder.signIn(account.email);
  return { founder, departmentId };
}
