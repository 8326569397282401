// A Node that is new enough for the build and test tools. The command line itself needs only Node 20.
import { createHash } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { capture, findProgram, insist, isWindows, say, SetupError, TOOLS } from './programs.mjs';

const MAJOR = 24;
const FOLDER = join(TOOLS, 'node');
const OWN_NODE = isWindows ? join(FOLDER, 'node.exe') : join(FOLDER, 'bin', 'node');
const DOWNLOAD_MILLISECONDS = 300_000;

/**
 * Whether that Node runs TypeScript files as they are, and the test runner supports it.
 * @param {string} version like `v22.18.0`
 */
export function isNewEnough(version) {
  const [major, minor] = version.slice(1).split('.').map(Number);
  return major >= MAJOR || (major === 22 && minor >= 18);
}

/**
 * Fetches a Node unless one is at hand, and puts it first on `PATH` for the programs started from now on.
 * @returns {Promise<string>} its path
 */
export async function ensureNode() {
  const node = isNewEnough(process.version) ? process.execPath : await ownNode();
  process.env.PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
  return node;
}

function ownNodeWorks() {
  return isNewEnough(capture([OWN_NODE, '--version']).output);
}

async function ownNode() {
  if (ownNodeWorks()) return OWN_NODE;
  say(`The build tools need a newer Node than ${process.version}. Fetching Node ${MAJOR} into .tools/node (once).`);
  const causes = [];
  for (const take of [takeFromCondaForge, takeFromNodeProject]) {
    rmSync(FOLDER, { recursive: true, force: true });
    try {
      await take();
      if (ownNodeWorks()) return OWN_NODE;
      causes.push('the Node that was fetched does not run on this machine');
    } catch (error) {
      causes.push(/** @type {Error} */ (error).message);
    }
  }
  throw new SetupError(
    `Node ${MAJOR} could not be fetched:\n  - ${causes.join('\n  - ')}\nInstall Node ${MAJOR} or later, and try again.`,
  );
}

function takeFromCondaForge() {
  const micromamba = findProgram('micromamba');
  if (!micromamba) throw new SetupError('micromamba, which could take it from conda-forge, is not installed');
  insist([
    micromamba,
    'create',
    '-y',
    '-q',
    '-p',
    FOLDER,
    '--override-channels',
    '-c',
    'conda-forge',
    `nodejs=${MAJOR}`,
  ]);
}

async function takeFromNodeProject() {
  const mirror = (process.env.NODEJS_ORG_MIRROR ?? 'https://nodejs.org/dist').replace(/\/$/, '');
  const release = `${mirror}/latest-v${MAJOR}.x`;
  const ending = isWindows ? `-win-${process.arch}.zip` : `-${process.platform}-${process.arch}.tar.gz`;
  const sums = String(await download(`${release}/SHASUMS256.txt`)).split('\n');
  const [sum, name] = sums.find((line) => line.endsWith(ending))?.split(/\s+/) ?? [];
  if (!name) throw new SetupError(`${release} has no build for this machine`);
  const archive = await download(`${release}/${name}`);
  if (createHash('sha256').update(archive).digest('hex') !== sum) throw new SetupError(`${name} arrived damaged`);

  const work = join(TOOLS, 'node-partial');
  rmSync(work, { recursive: true, force: true });
  mkdirSync(join(work, 'node'), { recursive: true });
  writeFileSync(join(work, 'archive'), archive);
  // Windows' own tar reads zip files; the one that Git puts on PATH does not.
  const tar = isWindows ? join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'tar.exe') : 'tar';
  insist([tar, '-xf', 'archive', '-C', 'node', '--strip-components=1'], { cwd: work });
  renameSync(join(work, 'node'), FOLDER);
  rmSync(work, { recursive: true });
}

/** @param {string} address */
async function download(address) {
  try {
    const response = await fetch(address, { signal: AbortSignal.timeout(DOWNLOAD_MILLISECONDS) });
    if (!response.ok) throw new Error(`status ${response.status}`);
    return Buffer.from(await response.arrayBuffer());
  } catch (error) {
    throw new SetupError(`${address} could not be downloaded (${/** @type {Error} */ (error).message})`);
  }
}
