// The npm packages, as the lock file lists them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isWindows, ROOT, run, say, SetupError } from './programs.mjs';

/** npm writes this last, so an install that was cut short has none. */
const INSTALLED = join(ROOT, 'node_modules', '.package-lock.json');

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(path) {
  return JSON.parse(readFileSync(path, 'utf8')).packages;
}

export function packagesAreCurrent() {
  if (!existsSync(INSTALLED)) return false;
  const installed = packagesIn(INSTALLED);
  return Object.entries(packagesIn(join(ROOT, 'package-lock.json'))).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/** @param {string} node the Node to install for: npm leaves out optional packages that it is too old for */
export function ensurePackages(node) {
  if (packagesAreCurrent()) return;
  say('Installing the npm packages.');
  const ownNpm = process.env.npm_execpath?.endsWith('npm-cli.js') && process.env.npm_execpath;
  const npm = ownNpm ? [node, ownNpm] : ['npm'];
  // An update keeps what is there, Electron's download included. No package here needs its install script.
  const action = existsSync(INSTALLED) ? ['install', '--no-save'] : ['ci'];
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  const status = run([...npm, ...action, ...flags], { stdio: ['ignore', 2, 2], shell: isWindows && !ownNpm });
  if (status !== 0) throw new SetupError('The packages could not be installed. npm says why above.');
}

/**
 * The command that runs a package's program, on any system.
 * @param {string} node
 * @param {string} name the package
 * @param {string} [program]
 */
export function packageProgram(node, name, program = name) {
  const folder = join(ROOT, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [node, join(folder, typeof bin === 'string' ? bin : bin[program])];
}
