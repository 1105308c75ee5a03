import type { ServerResponse } from 'node:http';
import { isRefusal } from '@/domain/refusal';
import { speaker } from '@/messages';
import type { Database } from '@/server/db/database';
import { calendarFeed } from '@/server/services/files/calendar-feed';

export async function serveCalendar(
  db: Database,
  fileName: string,
  response: ServerResponse,
): Promise<void> {
  const send = (status: number, type: string, body: string | Uint8Array): void => {
    response
      .writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' })
      .end(body);
  };
  try {
    send(200, 'text/calendar', await calendarFeed(db, fileName.replace(/\.ics$/, '')));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // On any error but 404, calendar apps keep what they have and ask again.
    send(error.reason === 'not-found' ? 404 : 503, 'text/plain', speaker('en')(error.sentence));
  }
}
