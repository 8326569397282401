/** The entry of a thread that does one chore. */
import { parentPort, workerData } from 'node:worker_threads';
import { CHORES } from './chores.ts';

const { name, values } = workerData as { name: keyof typeof CHORES; values: unknown[] };
try {
  parentPort?.postMessage(await Reflect.apply(CHORES[name], undefined, values));
} catch (error) {
  // SQLite's own errors do not cross to another thread whole.
  const { message, code } = error as { message: string; code?: string };
  throw Object.assign(new Error(message), { code });
}
