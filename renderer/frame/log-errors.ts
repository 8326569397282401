import type { App } from 'vue';
import { call } from '../state/bridge.ts';

const MAX_LETTERS = 10_000;

/** Passes whatever the page does not catch to the log, which takes users' text out of it. */
export function logErrors(app: App): void {
  app.config.errorHandler = (error) => reportError(error);
  addEventListener('error', ({ error }) => send(error));
  addEventListener('unhandledrejection', ({ reason }) => send(reason));
}

function send(error: unknown): void {
  if (!(error instanceof Error)) return;
  // The message is taken out of the stack here, because main could not find it there once either has been cut short.
  const parts = [error.name, error.message, (error.stack ?? '').replace(error.message, '')];
  const [name, message, stack] = parts.map((text) => text.slice(0, MAX_LETTERS));
  // If this failed aloud, that failure would be sent too.
  call('logError', { name, message, stack }).catch(() => undefined);
}
