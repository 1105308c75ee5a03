import { createTransport, type Transporter } from 'nodemailer';
import type { Logger } from 'pino';
import type { Locale } from '@/domain/locale';
import type { Sentence } from '@/domain/sentence';
import { speaker } from '@/messages';

export interface Letter {
  to: string;
  locale: Locale;
  kind: 'invitation' | 'passwordReset' | 'reminder';
  /** The page that the letter leads to. */
  path: string;
  values?: Sentence['values'];
}

const PATIENCE_MS = 10_000;

/** Sends plain text only, so that nothing in anybody's name can be taken for markup. */
export class Mailer {
  private readonly transport: Transporter;

  constructor(
    url: string,
    private readonly from: string,
    private readonly address: () => string,
    private readonly log: Logger,
  ) {
    const options = new URL(url);
    // nodemailer reads its options from the URL, and would otherwise wait for minutes.
    for (const [name, value] of Object.entries({
      pool: true,
      connectionTimeout: PATIENCE_MS,
      greetingTimeout: PATIENCE_MS,
      socketTimeout: 3 * PATIENCE_MS,
    })) {
      if (!options.searchParams.has(name)) options.searchParams.set(name, String(value));
    }
    this.transport = createTransport(options.href);
  }

  /** Says whether the mail server took it. */
  async send({ to, locale, kind, path, values }: Letter): Promise<boolean> {
    const say = (part: string): string =>
      speaker(locale)({
        key: `mail.${kind}.${part}`,
        values: { ...values, url: this.address() + path },
      });
    try {
      await this.transport.sendMail({
        from: this.from,
        to: { name: '', address: to },
        subject: say('subject'),
        text: say('body'),
      });
      return true;
    } catch (error) {
      this.log.warn({ err: error, kind }, 'a mail could not be sent');
      return false;
    }
  }

  close(): void {
    this.transport.close();
  }
}
