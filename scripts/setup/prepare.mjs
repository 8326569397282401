// All that must be in place before the command line, or the window, can run.
import { ensureCli } from './builds.mjs';
import { ensureSystemPackages } from './display.mjs';
import { ensureElectron } from './electron.mjs';
import { ensureNode } from './node.mjs';
import { ensurePackages, packagesAreCurrent } from './packages.mjs';
import { say, SetupError } from './programs.mjs';

/** @returns {Promise<string>} the path of a Node that runs the project's tools */
export async function prepareTools() {
  const node = await ensureNode();
  ensurePackages(node);
  return node;
}

/** The command line is built and run by Node 20 too, so it goes on where no newer one can be had. */
export async function prepareCli() {
  if (!packagesAreCurrent()) {
    const node = await ensureNode().catch((error) => {
      if (!(error instanceof SetupError)) throw error;
      say(`${error.message}\nGoing on with ${process.version}, which is enough for the command line.`);
      return process.execPath;
    });
    ensurePackages(node);
  }
  await ensureCli();
}

/**
 * @param {string} node
 * @returns {string} the path of an Electron that this machine can run
 */
export function prepareElectron(node) {
  const electron = ensureElectron(node);
  ensureSystemPackages(electron);
  return electron;
}
