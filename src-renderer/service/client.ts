import { InputError } from '@core/input-error';
import type { Bridge, MenuCommand } from '@main/host/bridge';
import type { Reply } from '@main/host/reply';
import type { ServiceEvent, SortieApi } from '@main/service/api';
import { createHttpBridge } from './http-bridge';

export type { MenuCommand };

const desktopBridge = (window as { sortie?: Bridge }).sortie;
const bridge = desktopBridge ?? createHttpBridge();

/** True in Electron, false in a browser. */
export const isDesktop = desktopBridge !== undefined;

async function valueOf<T>(pending: Promise<Reply<T>>): Promise<T> {
  const reply = await pending;
  if (reply.ok) return reply.value;
  throw reply.badInput ? new InputError(reply.message) : new Error(reply.message);
}

/** Svelte's state proxies cannot cross IPC, and both hosts should see the same input. */
function plainJson(input: unknown): unknown {
  return input === undefined ? undefined : JSON.parse(JSON.stringify(input));
}

function byName<T>(member: (name: string) => T): Record<string, T> {
  return new Proxy({}, { get: (_, name) => member(String(name)) });
}

/** The service: `await api.batches.list({})`. Bad input rejects with an InputError. */
export const api = byName((area) =>
  byName((name) => (input: unknown) => valueOf(bridge.call(`${area}.${name}`, plainJson(input)))),
) as unknown as SortieApi;

function subscription<T>(listeners: Set<T>): (listener: T) => () => void {
  return (listener) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
}

const eventListeners = new Set<(event: ServiceEvent) => void>();
const menuListeners = new Set<(command: MenuCommand) => void>();

/** Both return the function that unsubscribes, as `$effect` wants it. */
export const onServiceEvent = subscription(eventListeners);
export const onMenuCommand = subscription(menuListeners);

bridge.onEvent((event) => [...eventListeners].forEach((listener) => listener(event as ServiceEvent)));
bridge.onMenu((choice) => {
  if (choice === 'back') history.back();
  else if (choice === 'forward') history.forward();
  else if (choice.startsWith('#/')) location.hash = choice;
  else [...menuListeners].forEach((listener) => listener(choice as MenuCommand));
});

/** Saves something small that the page made. False if the user cancels. */
export async function saveFile(fileName: string, content: Blob | string): Promise<boolean> {
  return valueOf(bridge.saveFile(fileName, new Uint8Array(await new Blob([content]).arrayBuffer())));
}

/** Has the host stream an export of any size to a file. False if the user cancels. */
export function saveExport(request: object): Promise<boolean> {
  return valueOf(bridge.saveExport(plainJson(request)));
}

/** Asks for a .sortie file and imports its batch. Null if the user cancels. */
export async function importBatch(): Promise<{ id: number } | null> {
  return (await valueOf(bridge.importBatch())) as { id: number } | null;
}
