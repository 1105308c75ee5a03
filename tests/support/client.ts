import { createTRPCClient, httpLink } from '@trpc/client';
import { io } from 'socket.io-client';
import superjson from 'superjson';
import type { AppRouter } from '@/server/trpc/app-router';

export const PASSWORD = 'a long enough password';

/** Someone using the server over HTTP, with a cookie jar, as a browser would. */
export class Visitor {
  readonly cookies = new Map();
  readonly api;

  constructor(
    readonly url,
    readonly headers = {},
  ) {
    const link = httpLink({
      url: `${url}/api/trpc`,
      transformer: superjson,
      fetch: (address, init) => this.fetch(address, init),
    });
    this.api = createTRPCClient<AppRouter>({ links: [link] });
  }

  get cookie() {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }

  async fetch(address, init = {}) {
    const headers = {
      'accept-language': 'en',
      cookie: this.cookie,
      ...this.headers,
      ...init.headers,
    };
    const response = await fetch(new URL(address, this.url), {
      redirect: 'manual',
      ...init,
      headers,
    });
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie);
      this.cookies.set(name, value);
    }
    return response;
  }

  /** Posts to one of next-auth's actions, and returns where it leads. */
  async auth(action, fields = {}) {
    const { csrfToken } = await (await this.fetch('/api/auth/csrf')).json();
    const response = await this.fetch(`/api/auth/${action}`, {
      method: 'POST',
      body: new URLSearchParams({ csrfToken, ...fields }),
    });
    return new URL(response.headers.get('location'));
  }

  /** Returns why it was refused, or null. */
  async signIn(email, password = PASSWORD) {
    return (await this.auth('callback/credentials', { email, password })).searchParams.get('code');
  }

  /** Opens a socket, and gathers the news that comes on it. */
  async listen(headers = {}) {
    const socket = io(this.url, {
      transports: ['websocket'],
      reconnection: false,
      forceNew: true,
      extraHeaders: { cookie: this.cookie, ...headers },
    });
    const news = [];
    socket.on('news', (item) => news.push(item));
    await new Promise((resolve, reject) =>
      socket.on('connect', resolve).on('connect_error', reject),
    );
    return { socket, news };
  }
}

export function tokenOf(link) {
  return link.split('/').at(-1);
}

/** Creates the first account, and signs in as it. */
export async function founder(server, url = server.url) {
  const visitor = new Visitor(url);
  const email = 'founder@example.edu';
  const { departmentId } = await visitor.api.accounts.createFirst.mutate({
    token: tokenOf(server.firstLink),
    name: 'Fernanda',
    email,
    password: PASSWORD,
    departmentName: 'Computing',
    timeZone: 'America/Sao_Paulo',
  });
  await visitor.signIn(email);
  return Object.assign(visitor, { departmentId, email });
}

export function upload(name, content) {
  return { name, base64: Buffer.from(content).toString('base64') };
}

/** The refusal that a call ends in: its code and its sentence. */
export function refusalOf(call) {
  return call.then(
    () => null,
    (error) => error.data ?? error,
  );
}
