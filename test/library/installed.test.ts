/**
 * The npm package, installed in an empty project and used on the Node that ran npm.
 * `WAYBILL_INSTALL_FROM=git` installs the last commit by its URL instead, which needs the registry and some minutes.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { isWindows, ROOT } from '../../scripts/setup/programs.mjs';
import { blocksIn } from '../docs/pages.ts';
import { NODE } from '../main/cli/waybill.ts';

const project = mkdtempSync(join(tmpdir(), 'waybill-project-'));
const read = (name: string): string => readFileSync(join(project, name), 'utf8');

function write(name: string, text: string): string {
  writeFileSync(join(project, name), text);
  return join(project, name);
}

function run(program: string, words: string[], cwd = project): string {
  // What the outer npm has set would tie this one to the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
  );
  const { status, stdout, stderr } = spawnSync(program, words, {
    cwd,
    env,
    encoding: 'utf8',
    shell: isWindows && program === 'npm',
  });
  expect(status, stderr).toBe(0);
  return stdout;
}

beforeAll(() => {
  write('package.json', '{ "type": "module" }');
  for (const path of ['docs/examples', 'resources']) cpSync(path, join(project, path), { recursive: true });
  const fromGit = process.env.WAYBILL_INSTALL_FROM === 'git';
  if (!fromGit) run('npm', ['pack', '--pack-destination', project], ROOT);
  const source = fromGit ? [`git+${pathToFileURL(ROOT).href}`] : ['--offline', `./waybill-${manifest.version}.tgz`];
  run('npm', ['install', '--no-audit', '--no-fund', ...source]);
}, 900_000);
afterAll(() => rmSync(project, { recursive: true, force: true }));

test('it comes alone, with the licences of what is bundled into it', () => {
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['waybill']);
  const notices = read('node_modules/waybill/dist/THIRD-PARTY-NOTICES.txt');
  for (const name of ['zod', 'commander', 'papaparse']) {
    expect(notices).toContain(readFileSync(`node_modules/${name}/LICENSE`, 'utf8').replaceAll('\r', '').trim());
  }
});

test('its command plans the sample day on two threads, and checks the plan', () => {
  const waybill = (line: string): string =>
    run(NODE, [`node_modules/waybill/${manifest.bin.waybill}`, ...line.split(' ')]);
  expect(run('npm', ['exec', '--offline', '--', 'waybill', '--version']).trim()).toBe(manifest.version);
  waybill('plan --problem resources/sample/problem.json --iterations 50 --threads 2 --out today');
  expect(waybill('check today/problem.json today/plan.json')).toMatch(/^0 faults/);
  expect(read('today/run-sheets.html')).toContain('Aldermere');
});

test('its threads load a plugin, and a signal ends the search with a plan that keeps the rule', () => {
  write(
    'late.mjs',
    `import { appendFileSync } from 'node:fs';
    import { threadId } from 'node:worker_threads';
    appendFileSync('threads.txt', threadId + '\\n');
    export default ({ visits }) => ({
      propagators: visits.map((visit) => ({ name: 'Late', watches: [visit], propagate: () => visit.startFrom(36000) })),
    });`,
  );
  const program = `import { solve } from 'waybill';
    const sites = Array.from({ length: 30 }, (_, n) => ({ id: 's' + n, x: (n * 7919) % 1009, y: (n * n) % 997 }));
    const orders = sites.map(({ id }) => ({ id, delivery: { site: id } }));
    const problem = { version: 1, sites, vehicles: [{ id: 'van', start: 's0' }], orders };
    const stop = new AbortController();
    const onAdvance = (share) => share > 0 && stop.abort();
    const options = { iterations: 1e9, threads: 2, plugins: ['late.mjs'], signal: stop.signal, onAdvance };
    const { routes } = await solve(problem, options);
    console.log(routes[0].stops.filter((stop) => stop.order && stop.start >= 36000).length);`;
  expect(run(NODE, [write('threads.js', program)])).toBe('30\n');
  expect(read('threads.txt').trim().split('\n')).toHaveLength(2);
});

test.each(blocksIn('js', 'ts'))('the program at $place runs', ({ code, output }) => {
  const { outputText } = ts.transpileModule(code, { compilerOptions: { module: 'esnext', target: 'es2022' } });
  expect(run(NODE, [write('example.js', outputText)])).toBe(output ?? '');
});

const MISUSES = `import { solve, type Plugin, type Weights } from 'waybill';
export const plugin: Plugin = ({ visits }) => ({ features: { far: ({ start }) => start / visits.length } });
export const vroom = solve({ vehicles: [{ id: 1, start: [9, 47] }], jobs: [] });
// @ts-expect-error
export const typo: Weights = { visit: { regrets: 1 }, place: {} };
// @ts-expect-error
export const cost: string = (await vroom).cost;
// @ts-expect-error
await solve({ version: 1, sites: [], vehicles: [], orders: [] }, { seconds: '30' });`;

test.each([
  ['nodenext', 'nodenext'],
  ['bundler', 'esnext'],
])("its types take the manual's programs and refuse misuse, with moduleResolution %s", (moduleResolution, module) => {
  const files = [MISUSES, ...blocksIn('ts').map(({ code }) => code)].map((code, n) => write(`typed-${n}.ts`, code));
  const settings = { moduleResolution, module, target: 'es2022', strict: true, types: [], skipDefaultLibCheck: true };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(settings, project).options);
  const messages = ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => [file?.fileName, messageText]);
  expect(messages).toEqual([]);
});
