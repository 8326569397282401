/** All that the sandboxed window is given: one way to call main, and one to hear from it. */
import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../api.ts';

const bridge: Bridge = {
  call: (name, argument) => ipcRenderer.invoke('call', name, argument),
  on: (name, listener) => void ipcRenderer.on(`event:${name}`, (_event, payload) => listener(payload)),
};

contextBridge.exposeInMainWorld('waybill', bridge);
