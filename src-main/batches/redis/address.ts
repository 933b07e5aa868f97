import { InputError } from '@core/input-error';
import type { RedisOptions } from 'ioredis';
import { isIP } from 'node:net';

export interface RedisAddress {
  /** Host and port: the only part that may be shown or stored. */
  label: string;
  options: Pick<RedisOptions, 'host' | 'port' | 'username' | 'password' | 'db' | 'tls'>;
}

const DEFAULT_PORT = 6379;

function parse(typed: string): RedisAddress | undefined {
  const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(typed.trim());
  // An unescaped "/", "?" or "#" in a password would make its first part pass for the host.
  if (!/^rediss?:$/.test(protocol) || !hostname || !/^\/?\d*$/.test(pathname) || search || hash)
    return undefined;
  const host = hostname.replace(/^\[(.*)\]$/, '$1');
  return {
    label: `${hostname}:${port || DEFAULT_PORT}`,
    options: {
      host,
      port: Number(port || DEFAULT_PORT),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || process.env.SORTIE_REDIS_PASSWORD || undefined,
      db: Number(pathname.slice(1)),
      // Node sends no server name by itself, and hosted services route by it. An address may not be one.
      tls: protocol === 'rediss:' ? (isIP(host) ? {} : { servername: host }) : undefined,
    },
  };
}

/** The message for a bad URL never quotes it, since it may hold a password. */
export function parseRedisUrl(typed: string): RedisAddress {
  try {
    const address = parse(typed);
    if (address) return address;
  } catch {
    // Reported below.
  }
  throw new InputError(
    'The Redis URL must read redis://[[user]:password@]host[:port][/database], or rediss:// for TLS. In a password, write / ? # and % as %2F %3F %23 and %25.',
  );
}
