import type { ServerResponse } from 'node:http';

/** Sends the content, or 304 to a caller who holds it already. */
export function sendUnlessHeld(
  response: ServerResponse,
  type: string,
  { content, etag }: { content: Uint8Array; etag: string },
): void {
  // Whoever keeps it must ask each time, so that a revoked link or token stops at once.
  response.setHeader('Cache-Control', 'private, no-cache').setHeader('ETag', etag);
  // A proxy that compresses marks the tag as weak.
  const held = response.req.headers['if-none-match']
    ?.split(',')
    .map((tag) => tag.trim().replace(/^W\//, ''));
  if (held?.includes(etag) || held?.includes('*')) response.writeHead(304).end();
  else response.writeHead(200, { 'Content-Type': type }).end(content);
}
