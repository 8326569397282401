import { join } from 'node:path';
import { app } from 'electron';

/** A file that the build made, such as `main/planning-process.js`. */
export function built(path: string): string {
  return join(app.getAppPath(), 'out', path);
}

export function resource(path: string): string {
  return join(app.getAppPath(), 'resources', path);
}

/** Holds the database, its backups, the map and the log. */
export function dataFolder(): string {
  return app.getPath('userData');
}

export function logFolder(): string {
  return join(dataFolder(), 'logs');
}
