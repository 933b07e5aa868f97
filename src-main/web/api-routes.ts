import { InputError } from '@core/input-error';
import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as z from 'zod';
import { importBatchFile, openExport } from '../exchange/transfers';
import { replyTo } from '../host/reply';
import type { Service } from '../service/service';
import type { Downloads } from './downloads';
import { limitedBody, readJson, refuse, sendReply } from './http';

const UPLOAD_LIMIT_BYTES = 64 * 1024 ** 3;
/** A reader that falls this far behind is dropped, and connects again. */
const EVENT_BACKLOG_BYTES = 16 * 1024 ** 2;

const callSchema = z.object({ method: z.string(), input: z.unknown().optional() });

async function call(service: Service, request: IncomingMessage): Promise<unknown> {
  const { data } = callSchema.safeParse(await readJson(request));
  if (!data) throw new InputError('A call must be {"method": …, "input": …}.');
  return service.call(data.method, data.input);
}

async function importUpload(service: Service, request: IncomingMessage, fileName: string): Promise<unknown> {
  const folder = await mkdtemp(join(tmpdir(), 'sortie-upload-'));
  try {
    const path = join(folder, 'batch.sortie');
    await pipeline(limitedBody(request, UPLOAD_LIMIT_BYTES), createWriteStream(path));
    return await importBatchFile(service.context, path, fileName);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function streamEvents(service: Service, response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'application/x-ndjson' }).flushHeaders();
  const unsubscribe = service.onEvent((event) => {
    if (response.writableLength > EVENT_BACKLOG_BYTES) response.destroy();
    else response.write(`${JSON.stringify(event)}\n`);
  });
  response.on('close', unsubscribe);
}

/** Answers a request under /api that has shown the token. */
export async function answerApi(
  service: Service,
  downloads: Downloads,
  url: URL,
  response: ServerResponse,
): Promise<void> {
  const request = response.req;
  const reply = async (work: () => Promise<unknown>): Promise<void> => {
    sendReply(response, await replyTo(work));
    request.resume();
  };
  switch (`${request.method} ${url.pathname}`) {
    case 'GET /api/events':
      return streamEvents(service, response);
    case 'POST /api/call':
      return reply(() => call(service, request));
    case 'POST /api/export':
      return reply(async () => downloads.offer(await openExport(service.context, await readJson(request))));
    case 'POST /api/import':
      return reply(() => importUpload(service, request, url.searchParams.get('name') ?? 'The file'));
    default:
      return refuse(response, 404, 'There is nothing at this address.');
  }
}
