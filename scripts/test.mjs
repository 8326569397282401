// `npm test`: every check and every test, ending with one line of totals. `npm test -- TEXT` runs matching test files only.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureApp, ensureCli } from './setup/builds.mjs';
import { buildUnpacked } from './setup/desktop.mjs';
import { onDisplay } from './setup/display.mjs';
import { packageProgram } from './setup/packages.mjs';
import { prepareElectron, prepareTools } from './setup/prepare.mjs';
import { exitWith, run, say, SetupError } from './setup/programs.mjs';
import { tally } from './setup/tally.mjs';

/** @typedef {import('./setup/tally.mjs').Totals} Totals */

const filters = process.argv.slice(2);
const totals = { passed: 0, failed: 0, skipped: 0 };
/** @type {string[]} */
const failedSteps = [];

/**
 * A step that cannot be set up counts as one failure, and the later steps still run.
 * @param {string} name
 * @param {() => Totals | Promise<Totals>} work
 */
async function step(name, work) {
  say(`${name}.`);
  let result = { passed: 0, failed: 1, skipped: 0 };
  try {
    result = await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
  }
  totals.passed += result.passed;
  totals.failed += result.failed;
  totals.skipped += result.skipped;
  if (result.failed > 0) failedSteps.push(name);
}

/** @param {string[]} command */
function check(command) {
  const passed = run(command) === 0 ? 1 : 0;
  return { passed, failed: 1 - passed, skipped: 0 };
}

/**
 * @param {string[]} vitest the command that starts it
 * @param {string} project
 * @param {string[]} [files] parts of the paths of the files to run
 */
function runTests(vitest, project, files = filters) {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-test-'));
  const file = join(folder, 'report.json');
  const flags = ['--project', project, '--reporter=default', '--reporter=json', `--outputFile.json=${file}`];
  // The command line is tested on the Node that the user has, which may be older than the tools'.
  const env = { ...process.env, WAYBILL_CLI_NODE: process.execPath };
  const status = run([...vitest, 'run', ...flags, ...files], { env });
  const report = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  rmSync(folder, { recursive: true });
  return tally(report, status);
}

/**
 * A filter asks for the window tests, or those of the packaged application, by naming their folder.
 * @param {'unit' | 'app' | 'packaged'} project
 */
function wanted(project) {
  const projects = filters.map((filter) => /(?:^|[\\/])(app|packaged)(?:[\\/]|$)/.exec(filter)?.[1] ?? 'unit');
  return filters.length === 0 || projects.includes(project);
}

/** @param {string} node */
async function runAll(node) {
  if (filters.length === 0) {
    await step('Checking format', () => check([...packageProgram(node, 'prettier'), '--check', '--cache', '.']));
    await step('Checking lint', () => check([...packageProgram(node, 'eslint'), '--max-warnings=0', '.']));
    await step('Checking types', () => check(packageProgram(node, 'vue-tsc')));
    const cruise = packageProgram(node, 'dependency-cruiser', 'depcruise');
    await step('Checking import direction', () => check([...cruise, 'solver', 'main', 'renderer']));
    await step('Checking for dead code', () => check(packageProgram(node, 'knip')));
  }
  const vitest = packageProgram(node, 'vitest');
  if (wanted('unit')) {
    await step('Running the unit tests', async () => {
      await ensureCli();
      return runTests(vitest, 'unit');
    });
  }
  if (wanted('app')) {
    await step('Running the window tests', async () => {
      prepareElectron(node);
      await ensureApp(node);
      return runTests(onDisplay(vitest), 'app');
    });
  }
  if (wanted('packaged')) {
    await step('Running the packaged application', async () => {
      await buildUnpacked(node);
      return runTests(onDisplay(vitest), 'packaged', []);
    });
  }
}

await exitWith(async () => {
  await step('Setting up', async () => {
    await runAll(await prepareTools());
    return { passed: 0, failed: 0, skipped: 0 };
  });
  for (const name of failedSteps) say(`Failed: ${name.toLowerCase()}.`);
  console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
  return totals.failed > 0 ? 1 : 0;
});
