/** The packaged application exactly as it is shipped, with every fuse set. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { extractFile, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { unpackedApp } from '../../scripts/setup/desktop.mjs';
import { isRoot, ROOT } from '../../scripts/setup/programs.mjs';
import { eventually } from '../app/eventually.ts';
import { PATIENCE_MS } from '../app/window.ts';

const program = join(unpackedApp().folder, unpackedApp().program);
const archive = join(dirname(program), process.platform === 'darwin' ? '../Resources' : 'resources', 'app.asar');

test('the archive holds the build, its resources and one SQLite binary, and no source or other package', () => {
  const paths = listPackage(archive, { isPack: false }).map((path) => path.split(/[\\/]/).slice(1));
  const under = (folder) => new Set(paths.filter((path) => path.at(-2) === folder).map((path) => path.at(-1)));
  expect(new Set(paths.map(([top]) => top))).toEqual(
    new Set(['LICENSE', 'node_modules', 'out', 'package.json', 'resources']),
  );
  expect(under('node_modules')).toEqual(new Set(['better-sqlite3']));
  expect(under('prebuilds')).toEqual(new Set([`${process.platform}-${process.arch}.node`]));
  expect(paths.map((path) => path.at(-1)).filter((name) => /\.(ts|vue|map)$/.test(name))).toEqual([]);
});

test('it carries the project’s version', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(JSON.parse(extractFile(archive, 'package.json').toString())).toMatchObject({ version });
});

test('the licences of what it bundles lie beside the archive', () => {
  const licences = (name) => readFileSync(join(dirname(archive), 'licences', name), 'utf8');
  expect(licences('main.txt')).toMatch(/^zod \d[^]*Permission is hereby granted/m);
  for (const name of ['vue', 'leaflet', '@fontsource-variable/inter'])
    expect(licences('window.txt')).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

test.each([
  ['RunAsNode', '0'],
  ['EnableNodeOptionsEnvironmentVariable', '0'],
  ['EnableNodeCliInspectArguments', '0'],
  ['GrantFileProtocolExtraPrivileges', '0'],
  ['EnableEmbeddedAsarIntegrityValidation', '1'],
  ['OnlyLoadAppFromAsar', '1'],
])('the fuse %s is %s', async (name, state) => {
  const wire = await getCurrentFuseWire(program);
  expect(String.fromCharCode(wire[FuseV1Options[name]])).toBe(state);
});

test('it plans the sample day on its roads, and runs no code that the environment offers', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'waybill-shipped-'));
  const [script, trace] = [join(folder, 'extra.cjs'), join(folder, 'trace')];
  writeFileSync(script, `require('node:fs').writeFileSync(${JSON.stringify(trace)}, '')`);
  const flags = [`--user-data-dir=${folder}`, '--remote-debugging-port=0', ...(isRoot ? ['--no-sandbox'] : [])];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: `--require ${JSON.stringify(script)}` };
  const child = spawn(program, flags, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await ended;
    rmSync(folder, { recursive: true, maxRetries: 10 });
  });
  let said = '';
  child.stderr.on('data', (text) => (said += text));
  await eventually(() => said).toMatch(/ws:\S+\s/);

  const [context] = (await chromium.connectOverCDP(said.match(/ws:\S+/)[0])).contexts();
  await eventually(() => context.pages().length).toBe(1);
  const [page] = context.pages();
  page.setDefaultTimeout(PATIENCE_MS);
  await page.getByRole('button', { name: /^Try the sample depot/ }).click();
  await page.getByRole('button', { name: 'Optimise', exact: true }).click();
  await eventually(() => page.getByTestId('totals').innerText()).toMatch(/^107 of 107 planned/);
  const status = await page.evaluate(() => waybill.call('getMapStatus', undefined));
  expect(status.value).toMatchObject({ map: { sample: true }, fault: null });
  expect(existsSync(trace)).toBe(false);
});
