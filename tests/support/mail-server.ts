import { once } from 'node:events';
import { createServer } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export const reply = (responseCode, text) => Object.assign(new Error(text), { responseCode });

export const linkIn = (mail) => /http\S+/.exec(mail.text)[0];

/** Asks until there is an answer, for as long as a busy machine may need. */
export async function eventually(ask) {
  for (const end = Date.now() + 45_000; Date.now() < end;) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`Never came true: ${ask}`);
}

/**
 * A real SMTP server that, like Exchange Online, takes three connections at most. Set `mood` to
 * 'silent' or 'hangs-up', or `judge` to answer a message with an error, or to keep it waiting.
 */
export async function startMailServer() {
  const open = new Set();
  const mail = {
    inbox: [],
    mood: 'well',
    judge: () => undefined,
    connections: 0,
    mostAtOnce: 0,
    /** Takes the next message to this address out of the inbox. */
    async next(email) {
      const found = await eventually(() => mail.inbox.find(({ to }) => to.text === email));
      mail.inbox.splice(mail.inbox.indexOf(found), 1);
      return found;
    },
    async stop() {
      for (const socket of open) socket.destroy();
      await once(door.close(), 'close');
    },
  };
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    maxClients: 3,
    async onData(stream, _, done) {
      const message = await simpleParser(stream);
      const error = await mail.judge(message);
      if (!error) mail.inbox.push(message);
      done(error);
    },
  }).on('error', () => undefined);
  const door = createServer((socket) => {
    mail.connections++;
    mail.mostAtOnce = Math.max(mail.mostAtOnce, open.add(socket).size);
    for (const event of ['end', 'close', 'error']) socket.on(event, () => open.delete(socket));
    if (mail.mood === 'hangs-up') socket.end();
    else if (mail.mood === 'silent') socket.resume();
    else smtp.server.emit('connection', socket);
  });
  await once(door.listen(0, '127.0.0.1'), 'listening');
  const env = {
    SMTP_URL: `smtp://127.0.0.1:${door.address().port}`,
    SMTP_FROM: 'Horarium <horarium@example.edu>',
  };
  return Object.assign(mail, { env });
}
