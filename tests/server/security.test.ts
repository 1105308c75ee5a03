import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { founder, PASSWORD, refusalOf, tokenOf, Visitor } from '../support/client';
import { startDatabase } from '../support/database';
import { startServer } from '../support/server';

const PUBLIC = 'https://horarium.example.edu';
const FOREIGN = { origin: 'https://elsewhere.example' };

let database, server, url, admin;
beforeAll(async () => {
  database = await startDatabase();
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  // As a proxy that ends TLS would reach it: over plain HTTP, on loopback.
  const env = {
    DATABASE_URL: database.url,
    HORARIUM_URL: PUBLIC,
    HORARIUM_BEHIND_PROXY: 'true',
    HORARIUM_WORKER: 'false',
    HORARIUM_LOG: 'debug',
  };
  server = await startServer({ port, env });
  url = `http://127.0.0.1:${port}`;
  admin = await founder(server, url);
});
afterAll(async () => {
  await server.dispose();
  await database.dispose();
});

test('behind an HTTPS proxy the session cookie is secure, and pages carry a policy', async () => {
  const visitor = new Visitor(url, { origin: PUBLIC });
  const { csrfToken } = await (await visitor.fetch('/api/auth/csrf')).json();
  const body = new URLSearchParams({ csrfToken, email: admin.email, password: PASSWORD });
  const { headers } = await visitor.fetch('/api/auth/callback/credentials', {
    method: 'POST',
    body,
  });
  const session = headers.getSetCookie().find((cookie) => cookie.includes('session'));
  for (const flag of [/^__Host-/, /; Secure/, /; HttpOnly/, /; SameSite=Lax/])
    expect(session).toMatch(flag);
  expect(new URL(headers.get('location')).origin).toBe(PUBLIC);

  const page = await visitor.fetch('/');
  const nonce = /script-src 'self' 'nonce-([^']+)';/.exec(
    page.headers.get('content-security-policy'),
  )[1];
  const inline = (await page.text()).match(/<script(?![^>]*\ssrc=)[^>]*>/g);
  expect(inline.filter((tag) => !tag.includes(nonce))).toEqual([]);
  expect(page.headers.get('strict-transport-security')).toMatch(/max-age/);
});

test("another site's requests and sockets are refused, even with the cookie", async () => {
  const rename = (origin) =>
    admin.fetch('/api/trpc/departments.update', {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...origin },
      body: JSON.stringify({
        json: { departmentId: admin.departmentId, name: 'Renamed', timeZone: 'UTC' },
      }),
    });
  expect([(await rename(FOREIGN)).status, (await rename({ origin: PUBLIC })).status]).toEqual([
    403, 200,
  ]);
  await expect(admin.listen(FOREIGN)).rejects.toThrow();
  (await admin.listen({ origin: PUBLIC })).socket.close();
});

test('requests and socket messages are limited in size', async () => {
  const refusal = await refusalOf(
    new Visitor(url).api.accounts.resetPassword.mutate({
      token: 'x',
      password: 'x'.repeat(20_000),
    }),
  );
  expect(refusal.code).toBe('PAYLOAD_TOO_LARGE');
  const { socket } = await admin.listen();
  socket.emit('anything', 'x'.repeat(5000));
  await once(socket, 'disconnect');
  expect(socket.connected).toBe(false);
});

/** Waits for the log to grow, and checks that it is JSON lines with this message among them. */
async function loggedSince(before, message) {
  await expect.poll(() => server.output().slice(before)).toContain('\n');
  const log = server.output().slice(before);
  expect(
    log
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).msg),
  ).toContain(message);
  return log;
}

test('link tokens are stored hashed, and the log is JSON with no secret in it', async () => {
  const invite = {
    departmentId: admin.departmentId,
    invitees: [{ email: 'new@example.edu' }],
    roles: ['professor'],
  };
  const token = tokenOf((await admin.api.people.invite.mutate(invite))[0].path);
  const { rows } = await database.pool.query('select * from links');
  expect(rows).toHaveLength(1);
  expect(JSON.stringify(rows)).not.toContain(token);

  // A query that fails with a password's hash among its parameters.
  await database.pool.query("alter table users add check (email <> 'new@example.edu')");
  const before = server.output().length;
  await refusalOf(
    new Visitor(url).api.accounts.acceptInvitation.mutate({
      token,
      account: { name: 'New', password: PASSWORD },
    }),
  );
  const log = await loggedSince(before, 'a procedure failed');
  for (const secret of [token, PASSWORD, '$argon2', new URL(database.url).password])
    expect(log).not.toContain(secret);
});

test('a page that fails inside Next is logged in the same way', async () => {
  const { rows } = await database.pool.query('select id from sessions');
  const before = server.output().length;
  await database.pool.query('alter table sessions rename to away');
  const { status } = await admin.fetch('/account');
  await database.pool.query('alter table away rename to sessions');
  expect(status).toBe(500);
  const log = await loggedSince(before, 'a page failed');
  for (const { id } of rows) expect(log).not.toContain(id);
});
