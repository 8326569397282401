// The application as it is installed: electron-builder's unpacked folder, and the installer that is made from it.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensureApp } from './builds.mjs';
import { packageProgram } from './packages.mjs';
import { prepareElectron } from './prepare.mjs';
import { capture, findProgram, insist, ROOT, say, SetupError } from './programs.mjs';

export const RELEASE = join(ROOT, 'release');
const FAILED_DOWNLOAD = /ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ECONNRESET|ETIMEDOUT|ENETUNREACH/;

/** @returns {{ folder: string, program: string }} where electron-builder unpacks for this machine, and the program within */
export function unpackedApp() {
  const arch = process.arch === 'x64' ? '' : `-${process.arch}`;
  if (process.platform === 'darwin')
    return { folder: join(RELEASE, `mac${arch}`), program: 'Waybill.app/Contents/MacOS/Waybill' };
  if (process.platform === 'win32') return { folder: join(RELEASE, `win${arch}-unpacked`), program: 'Waybill.exe' };
  return { folder: join(RELEASE, `linux${arch}-unpacked`), program: 'waybill' };
}

/**
 * Builds the application, and gives the command that packs it into the Electron that set-up has fetched.
 * @param {string} node
 */
async function builder(node) {
  const electron = prepareElectron(node);
  await ensureApp(node);
  const folder = process.platform === 'darwin' ? join(electron, '../../../..') : dirname(electron);
  const versionFile = join(folder, 'version');
  if (!existsSync(versionFile)) throw new SetupError(`${folder} has no "version" file, so it is not a whole Electron.`);
  const version = readFileSync(versionFile, 'utf8').trim().replace(/^v/, '');
  const flags = [`--${process.arch}`, `-c.electronDist=${folder}`, `-c.electronVersion=${version}`];
  return [...packageProgram(node, 'electron-builder'), ...flags];
}

/** @param {string} node */
export async function buildUnpacked(node) {
  const command = await builder(node);
  say('Packaging the application.');
  insist([...command, '--dir']);
}

/**
 * @param {string} node
 * @returns {Promise<boolean>} false if electron-builder could not download the helper that makes this system's installer
 */
export async function buildInstaller(node) {
  const command = await builder(node);
  say('Making the installer, which takes a few minutes.');
  const env = { ...(findProgram('fpm') && { USE_SYSTEM_FPM: 'true' }), ...process.env };
  const { ok, output, errors } = capture(command, { env });
  if (ok) return true;
  if (FAILED_DOWNLOAD.test(output + errors)) return false;
  throw new SetupError(`The installer could not be made.\n${`${output}${errors}`.trim()}`);
}
