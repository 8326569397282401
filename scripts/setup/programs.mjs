// Finding and running other programs. All of this folder runs on Node 20, before any package is installed.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Where set-up keeps the programs that it fetches. */
export const TOOLS = join(ROOT, '.tools');
export const isWindows = process.platform === 'win32';
export const isRoot = process.getuid?.() === 0;

/** A step that cannot go on. The message says what to do about it. */
export class SetupError extends Error {}

/**
 * Tells what is being done, on standard error so that results can still be piped.
 * @param {string} message
 */
export function say(message) {
  console.error(`waybill: ${message}`);
}

/**
 * @param {string} name
 * @returns {string | undefined} the program's path, if it is on `PATH`
 */
export function findProgram(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, isWindows ? `${name}.exe` : name)).find(existsSync);
}

/**
 * Runs a program in the project's folder, showing its output.
 * @param {string[]} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {number} its exit status
 */
export function run([program, ...args], options) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) say(`${program} could not run: ${error.message}`);
  return status ?? 1;
}

/**
 * Runs a program quietly.
 * @param {string[]} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {{ ok: boolean, output: string, errors: string }}
 */
export function capture([program, ...args], options) {
  const result = spawnSync(program, args, { cwd: ROOT, maxBuffer: 2 ** 28, ...options, encoding: 'utf8' });
  return { ok: result.status === 0, output: result.stdout ?? '', errors: result.error?.message ?? result.stderr };
}

/**
 * Runs a program quietly, and stops set-up with the end of its output if it fails.
 * @param {string[]} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {string} its standard output
 */
export function insist(command, options) {
  const { ok, output, errors } = capture(command, options);
  if (ok) return output;
  const ending = `${output}${errors}`.trim().split('\n').slice(-15).join('\n');
  throw new SetupError(`This command failed: ${command.join(' ')}\n${ending}`);
}

/**
 * Runs the program that a script exists to start, passing signals on so that it can finish its work.
 * @param {string[]} command
 * @param {string} [cwd]
 * @returns {Promise<number>} its exit status, or 128 plus the signal that ended it
 */
export function handOver([program, ...args], cwd = ROOT) {
  const child = spawn(program, args, { cwd, stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM'])) {
    // On Windows the console tells the child itself, and `kill` would end it on the spot.
    process.on(signal, () => isWindows || child.kill(signal));
  }
  return new Promise((resolve, reject) => {
    child.on('error', (error) => reject(new SetupError(`${program} could not run: ${error.message}`)));
    child.on('exit', (status, signal) => resolve(status ?? 128 + (signal ? constants.signals[signal] : 0)));
  });
}

/**
 * Runs a script's work and exits with its status; a `SetupError` is shown without a stack trace.
 * @param {() => number | Promise<number>} work
 */
export async function exitWith(work) {
  try {
    process.exitCode = await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 1;
  }
}
