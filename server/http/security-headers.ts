import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';

import type { Site } from './site';

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  site: Site,
  isDevelopment: boolean,
): void {
  const nonce = randomBytes(16).toString('base64');
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}'${isDevelopment ? " 'unsafe-eval'" : ''}`,
    // The grids and the charts place things with style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
  // Next finds the nonce for its scripts in the request's copy of the policy.
  request.headers['content-security-policy'] = policy;

  response.setHeader('Content-Security-Policy', policy);
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // Links carry tokens in their paths.
  response.setHeader('Referrer-Policy', 'same-origin');
  if (site.isHttps) response.setHeader('Strict-Transport-Security', 'max-age=31536000');
}
