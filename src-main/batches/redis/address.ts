import { InputError } from '@core/input-error';
import type { RedisOptions } from 'ioredis';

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
  return {
    label: `${hostname}:${port || DEFAULT_PORT}`,
    options: {
      host: hostname.replace(/^\[(.*)\]$/, '$1'),
      port: Number(port || DEFAULT_PORT),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || process.env.SORTIE_REDIS_PASSWORD || undefined,
      db: Number(pathname.slice(1)),
      tls: protocol === 'rediss:' ? {} : undefined,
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
