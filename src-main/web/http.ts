import { InputError } from '@core/input-error';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Reply } from '../host/reply';

const MEGABYTE = 1024 * 1024;
/** Room for the largest scenario file, however it is encoded in JSON. */
const JSON_LIMIT_BYTES = 8 * MEGABYTE;

/** The request's body, refused as soon as it is known to be too long. */
export async function* limitedBody(request: IncomingMessage, limitBytes: number): AsyncGenerator<Buffer> {
  const tooLong = new InputError(`The request is over the limit of ${limitBytes / MEGABYTE} MB.`);
  if (Number(request.headers['content-length']) > limitBytes) throw tooLong;
  let received = 0;
  // The socket must outlive a refusal, to carry the reason back.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    received += chunk.length;
    if (received > limitBytes) throw tooLong;
    yield chunk;
  }
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  const body = await text(limitedBody(request, JSON_LIMIT_BYTES));
  try {
    return JSON.parse(body);
  } catch {
    throw new InputError('The request is not JSON.');
  }
}

export function sendReply(response: ServerResponse, reply: Reply, status?: number): void {
  const usualStatus = reply.ok ? 200 : reply.badInput ? 400 : 500;
  response
    .writeHead(status ?? usualStatus, { 'Content-Type': 'application/json' })
    .end(JSON.stringify(reply));
}

/** The page's own requests get a reply that it can show; a person gets plain text. */
export function refuse(response: ServerResponse, status: number, message: string): void {
  if (response.req.url?.startsWith('/api/'))
    sendReply(response, { ok: false, message, badInput: false }, status);
  else response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}
