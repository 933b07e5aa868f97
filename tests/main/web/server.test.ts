import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Sortie } from '../../support/cli';

const sortie = new Sortie();
let address: URL;
let bearer: Record<string, string>;

beforeAll(async () => {
  await sortie.json('run', 'paper', '--runs', 5, '--name', 'Größe "5"');
  address = new URL((await sortie.serve()).url);
  bearer = { Authorization: `Bearer ${address.searchParams.get('token')}` };
});
afterAll(() => sortie.dispose());

/** Unlike `fetch`, this sends the Host header and the path exactly as given. */
async function open(path: string, headers = {}, body?: string | Buffer): Promise<IncomingMessage> {
  const method = body === undefined ? 'GET' : 'POST';
  const options = { host: address.hostname, port: address.port, path, method, headers, agent: false };
  const [response] = await once(httpRequest(options).end(body), 'response');
  return response;
}

async function send(...request: Parameters<typeof open>) {
  const response = await open(...request);
  const bytes = await buffer(response);
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    json: () => JSON.parse(String(bytes)),
  };
}

const call = (method: string, input: unknown, headers = bearer) =>
  send('/api/call', headers, JSON.stringify({ method, input }));
const cookie = async () => ({
  Cookie: (await send(`/${address.search}`)).headers['set-cookie']![0].split(';')[0],
});

test('the printed address is on loopback, and opens the page under a strict policy', async () => {
  expect(address.hostname).toBe('127.0.0.1');
  const { status, headers, bytes } = await send(`/${address.search}`);
  expect(status).toBe(200);
  expect(String(bytes)).toContain('<title>Sortie');
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect(headers['content-security-policy']).not.toContain('unsafe');
});

test('each start has a token of its own, and a request to stop ends it cleanly', async () => {
  const other = await sortie.serve();
  expect(new URL(other.url).search).not.toBe(address.search);
  other.child.kill('SIGTERM');
  expect((await other.ended).code).toBe(0);
});

test('a port that is taken is named', async () => {
  const { code, stderr } = await sortie.run('serve', '--port', address.port);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(`port ${address.port}`) });
});

describe('the server refuses', () => {
  test('everything without the token', async () => {
    for (const path of ['/', '/?token=wrong', '/api/events']) expect((await send(path)).status).toBe(401);
    expect((await call('batches.list', {}, { Authorization: 'Bearer wrong' })).status).toBe(401);
  });

  test('a call that has only the cookie, which opens the page alone', async () => {
    expect((await send('/', await cookie())).status).toBe(200);
    expect((await call('batches.list', {}, await cookie())).status).toBe(401);
  });

  test.each([
    { Host: 'example.test' },
    { Origin: 'http://example.test' },
    { Origin: 'http://127.0.0.1:1' },
    { Origin: 'null' },
  ])('a call with the token and %j', async (foreign) =>
    expect((await call('batches.list', {}, { ...bearer, ...foreign })).status).toBe(403),
  );

  test.each(['/../main/cli.cjs', '/assets/../../main/cli.cjs', '/assets/..%2f..%2fmain%2fcli.cjs'])(
    'the path %s, which leaves the page’s folder',
    async (path) => expect((await send(path, await cookie())).status).toBe(404),
  );

  test.each([{}, { 'Transfer-Encoding': 'chunked' }])(
    'a body over the limit, sent with %j',
    async (framing) => {
      const headers = { ...bearer, ...framing, Connection: 'keep-alive' };
      const reply = await send('/api/call', headers, Buffer.alloc(9 * 1024 * 1024, ' '));
      expect(reply.json().message).toContain('limit of 8 MB');
    },
  );

  test.each(['{', 'null', '{"method":"constructor"}', '{"method":"batches.get","input":{"id":"1"}}'])(
    'the malformed call %s',
    async (body) => {
      const reply = await send('/api/call', bearer, body);
      expect([reply.status, reply.json().badInput]).toEqual([400, true]);
    },
  );
});

test('a call from the page’s own origin is answered', async () => {
  const reply = await call('batches.summary', { id: 1 }, { ...bearer, Origin: address.origin });
  expect(reply.json()).toEqual({ ok: true, value: await sortie.json('show', 1) });
});

test('the event stream tells of a change', async () => {
  const stream = await open('/api/events', bearer);
  const lines = createInterface({ input: stream })[Symbol.asyncIterator]();
  await call('batches.update', { id: 1, notes: 'changed' });
  let event;
  do event = JSON.parse((await lines.next()).value);
  while (event.id !== 1);
  expect(event).toEqual({ type: 'batches-changed', id: 1 });
  await lines.return!();
  stream.on('error', () => undefined).destroy();
});

test('an export downloads once, and uploads again with its digest', async () => {
  const offer = await send(
    '/api/export',
    bearer,
    JSON.stringify({ kind: 'batch', batch: 1, format: 'sortie' }),
  );
  const path = offer.json().value;
  const file = await send(path, await cookie());
  expect(file.headers['content-disposition']).toMatch(/^attachment; filename\*=UTF-8''[%\w]+$/);
  expect((await send(path, await cookie())).status).toBe(404);
  const imported = await send('/api/import?name=a.sortie', bearer, file.bytes);
  expect(imported.json().value.digest).toBe((await sortie.json('show', 1)).digest);
});

test('an upload that is no batch is refused by its own name', async () => {
  expect((await send('/api/import?name=notes.txt', bearer, 'hello')).json().message).toContain('notes.txt');
});
