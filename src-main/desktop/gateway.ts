import { InputError } from '@core/input-error';
import { app, type BrowserWindow, dialog, ipcMain } from 'electron';
import { basename, dirname, extname, join } from 'node:path';
import * as z from 'zod';
import { type ExportFile, importBatchFile, openExport } from '../exchange/transfers';
import { writeWhole } from '../exchange/write-whole';
import { replyTo } from '../host/reply';
import type { Service } from '../service/service';
import { PAGE_URL } from './app-protocol';
import { CHANNELS } from './channels';

const requestSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('call'), method: z.string(), input: z.unknown().optional() }),
  z.strictObject({ kind: z.literal('save-export'), request: z.unknown() }),
  z.strictObject({
    kind: z.literal('save-file'),
    fileName: z.string().max(1000),
    bytes: z.instanceof(Uint8Array),
  }),
  z.strictObject({ kind: z.literal('import-batch') }),
]);

/**
 * The one way from the page into the main process. It checks the sender and the shape of each request.
 * The page may suggest a file's name, but only the user, in a dialog, ever chooses a path.
 */
export function openGateway(window: BrowserWindow, service: Service): void {
  let folder = app.getPath('documents');

  async function save({ fileName, chunks }: Pick<ExportFile, 'fileName' | 'chunks'>): Promise<boolean> {
    const extension = extname(fileName).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(folder, basename(fileName)),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return false;
    folder = dirname(filePath);
    await writeWhole(filePath, chunks);
    return true;
  }

  async function importBatch(): Promise<unknown> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: folder,
      filters: [{ name: 'Sortie batch', extensions: ['sortie'] }],
      properties: ['openFile'],
    });
    return canceled ? null : importBatchFile(service.context, filePaths[0], basename(filePaths[0]));
  }

  async function perform(message: unknown): Promise<unknown> {
    const { data: request } = requestSchema.safeParse(message);
    switch (request?.kind) {
      case 'call':
        return service.call(request.method, request.input);
      case 'save-export':
        return save(await openExport(service.context, request.request));
      case 'save-file':
        return save({ fileName: request.fileName, chunks: [request.bytes] });
      case 'import-batch':
        return importBatch();
      default:
        throw new InputError('The request is malformed.');
    }
  }

  ipcMain.handle(CHANNELS.request, ({ senderFrame }, message) => {
    const isOwnPage = senderFrame === window.webContents.mainFrame && senderFrame.url.startsWith(PAGE_URL);
    if (!isOwnPage) throw new Error('Only Sortie’s own page may call it.');
    return replyTo(() => perform(message));
  });
  service.onEvent((event) => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
  });
}
