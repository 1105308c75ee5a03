import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { createTransport } from 'nodemailer';
import SMTPTransport from 'nodemailer/lib/smtp-transport/index.js';
import type { Locale } from '@/domain/locale';
import type { Sentence } from '@/domain/sentence';
import { speaker } from '@/messages';
import { type MailFailure, mailFailureOf } from './mail-failure';

export interface Message {
  email: string;
  locale: Locale;
  kind: string;
  /** The page that it leads to. */
  path: string;
  values: Sentence['values'] | null;
}

/** nodemailer would wait for minutes. Parameters of these names in the URL win. */
const PATIENCE_MS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };
const HANG_UP_MS = 1000;

async function openSocket(
  { host, port, secure, connectionTimeout }: SMTPTransport.Options,
  signal: AbortSignal,
): Promise<Socket> {
  const socket = connect({ host, port: port ?? (secure ? 465 : 587), signal });
  const giveUp = (): unknown =>
    socket.destroy(Object.assign(new Error('Connection timeout'), { code: 'ETIMEDOUT' }));
  const timer = setTimeout(giveUp, connectionTimeout);
  await once(socket, 'connect').finally(() => clearTimeout(timer));
  // nodemailer stops listening before we destroy it.
  return socket.on('error', () => undefined);
}

/** nodemailer closes only its own half, and a server counts the connection until both are closed. */
async function hangUp(socket: Socket): Promise<void> {
  if (!socket.closed)
    await once(socket, 'close', { signal: AbortSignal.timeout(HANG_UP_MS) }).catch(() => null);
  socket.destroy();
}

/** Sends plain text only, so that nothing in anybody's name can be taken for markup. */
export class Mailer {
  constructor(
    private readonly url: string,
    private readonly from: string,
    private readonly address: () => string,
  ) {}

  /** One attempt on one connection, closed by the time it returns. nodemailer's pool would retry by itself. */
  async send(
    { email, locale, kind, path, values }: Message,
    signal: AbortSignal,
  ): Promise<MailFailure | undefined> {
    const say = (part: string): string =>
      speaker(locale)({
        key: `mail.${kind}.${part}`,
        values: { ...values, url: this.address() + path, site: this.address() },
      });
    let socket: Socket | undefined;
    const transport = new SMTPTransport({ url: this.url, ...PATIENCE_MS });
    transport.getSocket = (options, done): void =>
      void openSocket(options, signal).then(
        (connection) => done(null, { connection: (socket = connection) }),
        (error: unknown) => done(error as Error, {}),
      );
    try {
      await createTransport(transport).sendMail({
        from: this.from,
        to: { name: '', address: email },
        subject: say('subject'),
        text: say('body'),
        // RFC 3834: no out-of-office replies.
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
      return undefined;
    } catch (error) {
      return mailFailureOf(error, path);
    } finally {
      if (socket) await hangUp(socket);
    }
  }
}
