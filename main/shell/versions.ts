import { release } from 'node:os';
import { app } from 'electron';

/** What is running, and on what: a line for Waybill, its engines and the system. */
export function versions(): string[] {
  const { electron, chrome, node } = process.versions;
  return [
    `Waybill ${app.getVersion()}`,
    `Electron ${electron}, Chromium ${chrome}, Node ${node}`,
    `${process.platform} ${release()} ${process.arch}`,
  ];
}
