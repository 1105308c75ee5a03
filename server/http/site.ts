import type { IncomingMessage } from 'node:http';

/** Where people reach this installation: at its configured address, or at whatever host they typed. */
export class Site {
  private readonly origin?: string;
  readonly isHttps: boolean;

  constructor(
    publicUrl: string | undefined,
    private readonly isBehindProxy: boolean,
  ) {
    this.origin = publicUrl && new URL(publicUrl).origin;
    this.isHttps = this.origin?.startsWith('https:') ?? false;
  }

  originOf(request: IncomingMessage): string {
    return this.origin ?? `http://${request.headers.host ?? 'localhost'}`;
  }

  clientOf(request: IncomingMessage): string {
    const forwarded = this.isBehindProxy
      ? request.headersDistinct['x-forwarded-for']?.at(-1)?.split(',').at(-1)
      : undefined;
    return forwarded?.trim() ?? request.socket.remoteAddress ?? '';
  }

  /** Whether a page of another site sent it. Programs send no Origin, and borrow nobody's cookies. */
  isCrossSite(request: IncomingMessage): boolean {
    const { origin } = request.headers;
    return origin !== undefined && origin !== this.originOf(request);
  }
}
