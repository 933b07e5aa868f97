import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SECURITY_HEADERS } from '../host/content-policy';
import { readPageFile } from '../host/page-files';
import type { Service } from '../service/service';
import { Access } from './access';
import { answerApi } from './api-routes';
import { Downloads } from './downloads';
import { refuse } from './http';

const LOOPBACK = '127.0.0.1';
/** Tried first, because a browser keeps a page's preferences by port. */
const USUAL_PORT = 7678;
const NEEDS_TOKEN = 'Open the address that `sortie serve` printed. Its token changes with each start.';

export interface WebServer {
  /** With the token. */
  url: string;
  close(): void;
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'another program is using it' : message;
    throw new Error(`Cannot listen on port ${port}: ${reason}.`, { cause: error });
  }
}

/** Serves the interface and the service on loopback. Port 0 takes any free port. */
export async function startWebServer(
  service: Service,
  pageFolder: string,
  port?: number,
): Promise<WebServer> {
  // A large upload may take longer than Node's five minutes.
  const server = createServer({ requestTimeout: 0 });
  const boundPort = await listen(server, port);
  const origin = `http://${LOOPBACK}:${boundPort}`;
  const access = new Access(boundPort);
  const downloads = new Downloads();

  async function answerPage(url: URL, response: ServerResponse): Promise<void> {
    if (!access.mayLoadPage(response.req, url)) return refuse(response, 401, NEEDS_TOKEN);
    if (response.req.method !== 'GET') return refuse(response, 405, 'This address can only be read.');
    if (url.pathname.startsWith('/download/')) return downloads.send(url.pathname, response);
    const file = await readPageFile(pageFolder, url.pathname);
    if (!file) return refuse(response, 404, 'There is nothing at this address.');
    response.writeHead(200, { 'Content-Type': file.mediaType, 'Set-Cookie': access.setCookieHeader });
    response.end(file.body);
  }

  async function answer(response: ServerResponse): Promise<void> {
    const request = response.req;
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    response.setHeader('Cache-Control', 'no-store');
    if (!access.isOwnOrigin(request)) return refuse(response, 403, `Sortie answers only as ${origin}.`);
    const url = new URL(request.url ?? '/', origin);
    if (!url.pathname.startsWith('/api/')) return answerPage(url, response);
    if (!access.mayCall(request)) return refuse(response, 401, NEEDS_TOKEN);
    return answerApi(service, downloads, url, response);
  }

  // Cutting the connection is how a browser learns that a download is incomplete.
  server.on('request', (_, response) => void answer(response).catch(() => response.destroy()));
  return { url: `${origin}/?token=${access.token}`, close: () => server.close().closeAllConnections() };
}
