import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const newSecret = (): string => randomBytes(24).toString('base64url');

function matches(offered: string | null | undefined, secret: string): boolean {
  const [a, b] = [Buffer.from(offered ?? ''), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Decides who may use the server. The launch token opens everything.
 * A browser sends a host's cookies to all its ports, so the cookie is a second secret that opens only the page's files.
 */
export class Access {
  readonly token = newSecret();
  private readonly pageSecret = newSecret();

  constructor(private readonly port: number) {}

  /** False for a request made by another site, or through a name that merely resolves to this machine. */
  isOwnOrigin({ headers: { host, origin } }: IncomingMessage): boolean {
    const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${this.port}`).host);
    return hosts.includes(host ?? '') && (origin === undefined || origin === `http://${host}`);
  }

  mayCall({ headers }: IncomingMessage): boolean {
    return matches(headers.authorization, `Bearer ${this.token}`);
  }

  mayLoadPage({ headers }: IncomingMessage, url: URL): boolean {
    const cookies = headers.cookie?.split(/;\s*/) ?? [];
    return (
      matches(url.searchParams.get('token'), this.token) ||
      cookies.some((cookie) => matches(cookie, this.cookie))
    );
  }

  get setCookieHeader(): string {
    return `${this.cookie}; Path=/; HttpOnly; SameSite=Strict`;
  }

  private get cookie(): string {
    return `sortie-${this.port}=${this.pageSecret}`;
  }
}
