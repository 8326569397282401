import { expect } from 'vitest';
import { PATIENCE_MS } from './window.ts';

/** Reads again and again until the assertion holds. */
export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: PATIENCE_MS });
