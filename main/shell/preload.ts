/** All that the sandboxed window is given: ways to call main, and to hear from it. */
import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../api.ts';

const bridge: Bridge = {
  call: (name, argument) => ipcRenderer.invoke('call', name, argument),
  callForText: (name, argument) => ipcRenderer.invoke('call for text', name, argument),
  on: (name, listener) => void ipcRenderer.on(`event:${name}`, (_event, payload) => listener(payload)),
};

contextBridge.exposeInMainWorld('waybill', bridge);
