import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureApp } from '../setup/builds.mjs';
import { onDisplay } from '../setup/display.mjs';
import { electronEnvironment } from '../setup/electron.mjs';
import { prepareElectron } from '../setup/prepare.mjs';

/** Builds the application and runs a script of this folder on a display. Its last line of output is its figures, as JSON. */
export async function inWindow<Figures>(script: string, ...args: string[]): Promise<Figures> {
  prepareElectron(process.execPath);
  await ensureApp(process.execPath);
  const [program, ...rest] = onDisplay([process.execPath, join(import.meta.dirname, script), ...args]);
  const env = { ...process.env, ...electronEnvironment() };
  const output = execFileSync(program, rest, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  return JSON.parse(output.trim().split('\n').at(-1) ?? '') as Figures;
}
