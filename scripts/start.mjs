// `npm start`: opens the window, or with no display plans the sample day in the terminal.
import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { CLI, ensureApp } from './setup/builds.mjs';
import { hasDisplay } from './setup/display.mjs';
import { prepareCli, prepareElectron, prepareTools } from './setup/prepare.mjs';
import { exitWith, handOver, isRoot, ROOT, say } from './setup/programs.mjs';

const SAMPLE_SECONDS = 5;
const SAMPLE_FOLDER = 'sample-day';

async function openWindow() {
  const node = await prepareTools();
  const electron = prepareElectron(node);
  await ensureApp(node);
  say('Opening the window.');
  // Chromium refuses to run its sandbox as root.
  const status = await handOver([electron, ROOT, ...(isRoot ? ['--no-sandbox'] : []), ...process.argv.slice(2)]);
  if (status === 128 + constants.signals.SIGTRAP && process.platform === 'linux' && !isRoot) explainSandbox(electron);
  return status;
}

/**
 * Where user namespaces are closed to programs, as on Ubuntu 24.04, Chromium's sandbox needs a helper that root owns.
 * @param {string} electron
 */
function explainSandbox(electron) {
  const helper = join(dirname(electron), 'chrome-sandbox');
  if (statSync(helper, { throwIfNoEntry: false })?.uid === 0) return;
  say(
    `If the message above is about the sandbox, run this and try again:\n  sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`,
  );
}

async function planInTerminal() {
  await prepareCli();
  say(`There is no display, so the sample day is planned here instead, for ${SAMPLE_SECONDS} seconds.`);
  const flags = ['--problem', join('resources', 'sample', 'problem.json'), '--out', SAMPLE_FOLDER];
  const status = await handOver([process.execPath, CLI, 'plan', ...flags, '--seconds', String(SAMPLE_SECONDS)]);
  if (status !== 0) return status;
  console.log(`
The drivers' run sheets are ready to open in a browser and print:
  ${join(ROOT, SAMPLE_FOLDER, 'run-sheets.html')}

To open the window, run "npm start" on a desktop, or over "ssh -X".
To plan a day of your own here:
  npm run -s cli -- plan --orders resources/templates/orders.csv --fleet resources/templates/fleet.csv --out today`);
  return 0;
}

await exitWith(hasDisplay() ? openWindow : planInTerminal);
