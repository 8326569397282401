/** Runs the built command in a folder of its own, as a user would. */
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { CLI, ensureCli } from '../../../scripts/setup/builds.mjs';

export const NODE = process.env.WAYBILL_CLI_NODE ?? process.execPath;

await ensureCli();

/** One van, and two shops that make a 3-4-5 triangle with the depot: 12 km at 1 a kilometre. */
export const TRIANGLE = {
  version: 1,
  sites: [
    { id: 'depot', x: 0, y: 0 },
    { id: 'east', name: 'Café Est', x: 3000, y: 0 },
    { id: 'north', x: 3000, y: 4000 },
  ],
  vehicles: [{ id: 'van', start: 'depot', capacity: { kg: 10 } }],
  orders: [
    { id: 'A', quantity: { kg: 4 }, delivery: { site: 'east' } },
    { id: 'B', quantity: { kg: 5 }, delivery: { site: 'north' } },
  ],
};

/** A new folder that holds `files`: text, bytes, or anything else as JSON. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'waybill-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  const write = (name, content) =>
    writeFileSync(
      path(name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  for (const [name, content] of Object.entries(files)) write(name, content);
  const words = (command) => [CLI, ...(Array.isArray(command) ? command : command.split(' ').filter(Boolean))];
  const read = (name) => readFileSync(path(name), 'utf8');
  return {
    path,
    write,
    read,
    json: (name) => JSON.parse(read(name)),
    has: (name) => existsSync(path(name)),
    run: (command) => spawnSync(NODE, words(command), { cwd, encoding: 'utf8', timeout: 100_000, maxBuffer: 2 ** 26 }),
    start(command) {
      const child = spawn(NODE, words(command), { cwd });
      onTestFinished(() => void child.kill('SIGKILL'));
      return child;
    },
  };
}

export function expectDone({ status, stderr }) {
  expect(status, stderr).toBe(0);
}

export function expectRefusal({ status, stdout, stderr }, message) {
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}
