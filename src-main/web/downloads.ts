import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { ExportFile } from '../exchange/transfers';
import { newSecret } from './access';
import { refuse } from './http';

const TICKET_LIFETIME_MS = 60_000;

function attachment(fileName: string): string {
  const bytes = [...Buffer.from(fileName)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`);
  return `attachment; filename*=UTF-8''${bytes.join('')}`;
}

/**
 * A browser streams to disk only what it fetches as a link, and a link cannot carry the token.
 * So each export waits at a secret address that works once.
 */
export class Downloads {
  private readonly waiting = new Map<string, ExportFile>();

  offer(file: ExportFile): string {
    const path = `/download/${newSecret()}`;
    this.waiting.set(path, file);
    setTimeout(() => this.waiting.delete(path), TICKET_LIFETIME_MS).unref();
    return path;
  }

  async send(path: string, response: ServerResponse): Promise<void> {
    const file = this.waiting.get(path);
    if (!file) return refuse(response, 404, 'This download has expired. Export it again.');
    this.waiting.delete(path);
    response.writeHead(200, {
      'Content-Type': file.mediaType,
      'Content-Disposition': attachment(file.fileName),
    });
    await pipeline(file.chunks, response);
  }
}
