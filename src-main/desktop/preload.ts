import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../host/bridge';
import { CHANNELS } from './channels';

const bridge: Bridge = {
  call: (method, input) => ipcRenderer.invoke(CHANNELS.request, { kind: 'call', method, input }),
  saveExport: (request) => ipcRenderer.invoke(CHANNELS.request, { kind: 'save-export', request }),
  saveFile: (fileName, bytes) => ipcRenderer.invoke(CHANNELS.request, { kind: 'save-file', fileName, bytes }),
  importBatch: () => ipcRenderer.invoke(CHANNELS.request, { kind: 'import-batch' }),
  onEvent: (listener) => void ipcRenderer.on(CHANNELS.event, (_, event) => listener(event)),
  onMenu: (listener) => void ipcRenderer.on(CHANNELS.menu, (_, choice) => listener(choice)),
};

contextBridge.exposeInMainWorld('sortie', bridge);
