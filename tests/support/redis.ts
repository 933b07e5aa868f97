import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Running, startProcess } from './cli';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A private redis-server on loopback, with a password. It saves nothing unless it is told to. */
export class RedisServer {
  readonly password = 'open/sesame#42';
  private readonly folder = mkdtempSync(join(tmpdir(), 'sortie-redis-'));
  private running?: Running;
  port = 0;

  /** With `tls`, the paths of a key and a certificate for localhost, it speaks nothing else. */
  constructor(
    private readonly program: string,
    private readonly tls?: { key: string; cert: string },
  ) {}

  get url(): string {
    return `${this.tls ? 'rediss' : 'redis'}://:${encodeURIComponent(this.password)}@${this.tls ? 'localhost' : '127.0.0.1'}:${this.port}`;
  }

  /** After `kill`, it comes back on the same port. */
  async start(): Promise<this> {
    this.port ||= await freePort();
    const settings = {
      bind: '127.0.0.1',
      port: this.port,
      requirepass: this.password,
      dir: this.folder,
      save: '',
      ...(this.tls && {
        port: 0,
        'tls-port': this.port,
        'tls-key-file': this.tls.key,
        'tls-cert-file': this.tls.cert,
        'tls-auth-clients': 'no',
      }),
    };
    this.running = startProcess(
      this.program,
      Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]),
    );
    await this.running.printed('stdout', /Ready to accept connections/);
    return this;
  }

  async kill(): Promise<void> {
    this.running?.child.kill('SIGKILL');
    await this.running?.ended;
  }

  async dispose(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
