import type { Bridge } from '@main/host/bridge';
import type { Reply } from '@main/host/reply';
import { chooseFile, download } from './browser-files';

const TOKEN_KEY = 'sortie.token';
const EVENTS = 'sortie.events';
const RECONNECT_MS = 2000;
const DOWNLOAD_LIFETIME_MS = 60_000;
const UNREACHABLE =
  'Sortie’s server does not answer. Run `sortie serve` again, and open the address it prints.';

/** Moves the launch token from the address bar into storage, which only this host and port can read. */
function keepToken(): void {
  const token = new URLSearchParams(location.search).get('token');
  if (token === null) return;
  localStorage.setItem(TOKEN_KEY, token);
  history.replaceState(history.state, '', location.pathname + location.hash);
}

function request(path: string, init?: RequestInit): Promise<Response> {
  return fetch(path, { ...init, headers: { Authorization: `Bearer ${localStorage.getItem(TOKEN_KEY)}` } });
}

async function post<T>(path: string, body: BodyInit): Promise<Reply<T>> {
  try {
    return await (await request(path, { method: 'POST', body })).json();
  } catch {
    return { ok: false, message: UNREACHABLE, badInput: false };
  }
}

/** Reads the server's events, one JSON value a line, until the connection ends. */
async function readEvents(listener: (event: unknown) => void): Promise<void> {
  const response = await request('/api/events');
  if (!response.ok || !response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) listener(JSON.parse(line));
  }
}

/** A browser allows six connections to a server, so one tab reads the events and passes them to the rest. */
function followEvents(listener: (event: unknown) => void): void {
  const tabs = new BroadcastChannel(EVENTS);
  tabs.onmessage = ({ data }) => listener(data);
  void navigator.locks.request(EVENTS, async () => {
    for (;;) {
      // A lost connection is reported by the next call, which the user is waiting for.
      await readEvents((event) => {
        tabs.postMessage(event);
        listener(event);
      }).catch(() => undefined);
      await new Promise((resolve) => setTimeout(resolve, RECONNECT_MS));
    }
  });
}

/** The host when the page was served by `sortie serve`. */
export function createHttpBridge(): Bridge {
  keepToken();
  return {
    call: (method, input) => post('/api/call', JSON.stringify({ method, input })),
    async saveExport(exportRequest) {
      const reply = await post<string>('/api/export', JSON.stringify(exportRequest));
      if (!reply.ok) return reply;
      download(reply.value);
      return { ok: true, value: true };
    },
    async saveFile(fileName, bytes) {
      const address = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
      download(address, fileName);
      setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_LIFETIME_MS);
      return { ok: true, value: true };
    },
    async importBatch() {
      const file = await chooseFile('.sortie');
      return file
        ? post(`/api/import?name=${encodeURIComponent(file.name)}`, file)
        : { ok: true, value: null };
    },
    onEvent: followEvents,
    onMenu: () => undefined,
  };
}
