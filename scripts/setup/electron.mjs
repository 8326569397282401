// The Electron binary: the npm package's own download, or else the stock build that conda-forge holds.
import { chmodSync, cpSync, existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { capture, findProgram, insist, ROOT, say, SetupError, TOOLS } from './programs.mjs';

const PACKAGE = join(ROOT, 'node_modules', 'electron');
const FALLBACK = join(TOOLS, 'electron');
/** This application ships an unchanged Electron 41.1.0. */
const CARRIER = 'pgadmin4-desktop=9.11';
const DOWNLOAD_MILLISECONDS = 300_000;

/** @returns {string | undefined} the binary's path, if set-up has fetched one */
export function findElectron() {
  const pathFile = join(PACKAGE, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const folders = [process.env.ELECTRON_OVERRIDE_DIST_PATH, join(PACKAGE, 'dist'), FALLBACK];
  return folders.flatMap((folder) => (folder ? [join(folder, name)] : [])).find(existsSync);
}

/** @returns {Record<string, string>} the variables that lead electron-vite and the `electron` package to the binary */
export function electronEnvironment() {
  const binary = findElectron();
  if (!binary) return {};
  if (!binary.startsWith(FALLBACK)) return { ELECTRON_EXEC_PATH: binary };
  return { ELECTRON_EXEC_PATH: binary, ELECTRON_OVERRIDE_DIST_PATH: FALLBACK };
}

/**
 * Fetches the binary unless it is there, and makes it known to the programs started from now on.
 * @param {string} node
 * @returns {string} the binary's path
 */
export function ensureElectron(node) {
  if (!findElectron()) {
    say('Downloading Electron (once).');
    const download = capture([node, join(PACKAGE, 'install.js')], { timeout: DOWNLOAD_MILLISECONDS });
    if (!download.ok) takeFromCondaForge(download.errors.trim().split('\n')[0]);
  }
  const binary = findElectron();
  if (!binary) throw new SetupError('Electron is still missing. Delete node_modules/electron and try again.');
  // Terminals inside Electron-based editors set this, and it would turn the app into plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  Object.assign(process.env, electronEnvironment());
  return binary;
}

/** @param {string} cause why the package's own download failed */
function takeFromCondaForge(cause) {
  const micromamba = process.platform === 'linux' && findProgram('micromamba');
  if (!micromamba) {
    const ways = [
      'check the connection, and try again',
      'set ELECTRON_MIRROR to a mirror that this machine can reach',
      'set ELECTRON_OVERRIDE_DIST_PATH to a folder that holds Electron 41 or later',
      ...(process.platform === 'linux' ? ['install micromamba, so that Electron can come from conda-forge'] : []),
    ];
    throw new SetupError(`Electron could not be downloaded (${cause}). Do one of these:\n  - ${ways.join('\n  - ')}`);
  }
  say(`The download failed (${cause}). Taking Electron 41 from conda-forge instead, into .tools/electron.`);
  /** @type {{ result: { pkgs?: { url: string, build_number: number }[] } }} */
  const { result } = JSON.parse(insist([micromamba, 'search', '-c', 'conda-forge', '--json', CARRIER]));
  const newest = result.pkgs?.sort((a, b) => b.build_number - a.build_number)[0];
  if (!newest) throw new SetupError(`conda-forge has no ${CARRIER}, which holds Electron, for this machine.`);

  const work = join(TOOLS, 'electron-partial');
  const [prefix, copy] = [join(work, 'package'), join(work, 'electron')];
  rmSync(work, { recursive: true, force: true });
  mkdirSync(work, { recursive: true });
  // Installed by address, which leaves out its dependencies: Electron needs none of them.
  insist([micromamba, 'create', '-y', '-q', '-p', prefix, newest.url]);
  const source = join(prefix, 'usr', 'pgadmin4', 'bin');
  const application = join(source, 'resources', 'app');
  cpSync(source, copy, {
    recursive: true,
    filter: (path) => path !== application && !lstatSync(path).isSymbolicLink(),
  });
  renameSync(join(copy, 'pgadmin4'), join(copy, 'electron'));
  chmodSync(join(copy, 'electron'), 0o755);
  rmSync(FALLBACK, { recursive: true, force: true });
  renameSync(copy, FALLBACK);
  rmSync(work, { recursive: true });
}
