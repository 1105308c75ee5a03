import type { ServerResponse } from 'node:http';
import { CALENDAR_PATH, PUBLIC_CALENDAR_PATH } from '@/domain/handout';
import { localeFrom } from '@/domain/locale';
import { isRefusal } from '@/domain/refusal';
import { speaker } from '@/messages';
import { notFound } from '@/server/services/access';
import type { Context } from '@/server/services/context';
import { calendarFeed, type Feed } from '@/server/services/files/calendar-feed';
import { exportPublicInput, publicFeed } from '@/server/services/files/export-public';
import { sendUnlessHeld } from './conditional';

type Parts = Pick<Context, 'db' | 'assistant'>;

/** A member's link names a token; a public one names the term, and the week in its query. */
async function calendarAt(parts: Parts, address: string): Promise<Feed> {
  const { pathname, searchParams } = new URL(address, 'http://horarium.invalid');
  const nameAfter = (prefix: string): string => pathname.slice(prefix.length).replace(/\.ics$/, '');
  if (!pathname.startsWith(PUBLIC_CALENDAR_PATH))
    return calendarFeed(parts, nameAfter(CALENDAR_PATH));
  const { data: input } = exportPublicInput.safeParse({
    termId: nameAfter(PUBLIC_CALENDAR_PATH),
    format: 'ics',
    selection: Object.fromEntries(searchParams),
  });
  if (!input) throw notFound();
  const locale = localeFrom(searchParams.get('locale') ?? '', 'pt-BR');
  return publicFeed({ ...parts, locale }, input);
}

export async function serveCalendar(
  parts: Parts,
  address: string,
  response: ServerResponse,
): Promise<void> {
  try {
    sendUnlessHeld(response, 'text/calendar; charset=utf-8', await calendarAt(parts, address));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // On any error but 404, calendar apps keep what they have and ask again.
    response
      .writeHead(error.reason === 'not-found' ? 404 : 503, {
        'Content-Type': 'text/plain; charset=utf-8',
        'Cache-Control': 'no-store',
      })
      .end(speaker('en')(error.sentence));
  }
}
