import { join } from 'node:path';
import { app } from 'electron';

/** A file that the build made, such as `main/planning-process.js`. */
export function built(path: string): string {
  return join(app.getAppPath(), 'out', path);
}

export function resource(path: string): string {
  return join(app.getAppPath(), 'resources', path);
}
