// What a window needs on Linux: system libraries, and a display, real or virtual.
import { capture, findProgram, insist, isRoot, say, SetupError } from './programs.mjs';

const LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];
const VIRTUAL_DISPLAY = ['xvfb', 'xauth'];

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/**
 * @param {string[]} command
 * @returns {string[]} that command, on a virtual display if there is no real one
 */
export function onDisplay(command) {
  return hasDisplay() ? command : ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24', ...command];
}

/**
 * Installs what is missing when run as root; otherwise stops with the command to run.
 * @param {string} electron the binary's path
 */
export function ensureSystemPackages(electron) {
  if (process.platform !== 'linux') return;
  const libraries = [...capture(['ldd', electron]).output.matchAll(/(\S+) => not found/g)].map((match) => match[1]);
  const programs = hasDisplay() ? [] : ['xvfb-run', 'Xvfb', 'xauth'].filter((name) => !findProgram(name));
  if (libraries.length + programs.length === 0) return;

  const lack = `The window needs ${[...new Set([...programs, ...libraries])].join(', ')}, which this machine lacks.`;
  if (!findProgram('apt-get')) {
    throw new SetupError(`${lack} Install them with your system's package manager, and try again.`);
  }
  const wanted = [...(programs.length > 0 ? VIRTUAL_DISPLAY : []), ...(libraries.length > 0 ? LIBRARIES : [])];
  if (!isRoot) {
    const command = `sudo apt-get update && sudo apt-get install -y ${wanted.map(localName).join(' ')}`;
    throw new SetupError(`${lack} Run this, and try again:\n  ${command}`);
  }
  say(`Installing system packages for the window: ${wanted.join(', ')}.`);
  // One source that is out of reach fails the update, though the others may hold all that is needed.
  capture(['apt-get', 'update']);
  insist(['apt-get', 'install', '-y', '--no-install-recommends', ...wanted.map(localName)], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

/**
 * Debian 13 and Ubuntu 24.04 renamed some libraries.
 * @param {string} name
 */
function localName(name) {
  return capture(['apt-cache', 'show', `${name}t64`]).ok ? `${name}t64` : name;
}
