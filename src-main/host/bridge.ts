import type { Reply } from './reply';

/** What the native menus ask of the page, other than going to a route. */
export type MenuCommand =
  'back' | 'forward' | 'undo' | 'redo' | 'save' | 'import-batch' | 'toggle-theme' | 'show-shortcuts';

export type Route = `#/${string}`;

/** All that the page can ask of its host: Electron's preload script, or `sortie serve` over HTTP. */
export interface Bridge {
  call(method: string, input: unknown): Promise<Reply>;
  /** The value is false if the user cancelled. */
  saveExport(request: unknown): Promise<Reply<boolean>>;
  saveFile(fileName: string, bytes: Uint8Array<ArrayBuffer>): Promise<Reply<boolean>>;
  /** Asks the user for a .sortie file. The value is null if they cancelled. */
  importBatch(): Promise<Reply>;
  onEvent(listener: (event: unknown) => void): void;
  onMenu(listener: (choice: MenuCommand | Route) => void): void;
}
