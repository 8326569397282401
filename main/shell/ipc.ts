import { type BrowserWindow, ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { InputError } from '../../solver/index.ts';
import { callArguments, type CallName, type Emit, type Handlers, type Reply } from '../api.ts';
import type { Log } from './log.ts';
import { PAGE_URL } from './sandbox.ts';

/** Answers calls from the window's own page, and from nowhere else. */
export function answerCalls(window: BrowserWindow, handlers: Handlers, log: Log): void {
  async function answer(
    { senderFrame }: IpcMainInvokeEvent,
    name: unknown,
    argument: unknown,
  ): Promise<Reply<unknown>> {
    if (window.isDestroyed() || senderFrame !== window.webContents.mainFrame || senderFrame.url !== PAGE_URL) {
      return { ok: false, message: 'Calls are taken from the Waybill window only.' };
    }
    if (!isCallName(name)) return { ok: false, message: 'There is no such call.' };
    const parsed = callArguments[name].safeParse(argument);
    if (!parsed.success) return { ok: false, message: `Bad argument to ${name}: ${z.prettifyError(parsed.error)}` };
    try {
      return { ok: true, value: await (handlers[name] as (argument: unknown) => unknown)(parsed.data) };
    } catch (error) {
      if (error instanceof InputError) return { ok: false, message: error.message };
      log.error(`call ${name}`, error);
      return { ok: false, message: `That did not work: ${error instanceof Error ? error.message : String(error)}` };
    }
  }
  ipcMain.handle('call', answer);
  ipcMain.handle('call for text', async (event, name, argument) => JSON.stringify(await answer(event, name, argument)));
}

export function emitTo(window: BrowserWindow): Emit {
  return (name, payload) => {
    if (!window.isDestroyed() && !window.webContents.isCrashed()) window.webContents.send(`event:${name}`, payload);
  };
}

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(callArguments, name);
}
