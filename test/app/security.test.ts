/** Electron's security checklist in the real window. Whatever is aimed at the network is aimed at this test's own server. */
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually } from './eventually.ts';
import { AppWindow, ROOT } from './window.ts';

const PAGE = 'waybill://app/index.html';
const folder = mkdtempSync(join(tmpdir(), 'waybill-security-'));
let window: AppWindow;
let url: string;
let connections = 0;
const server = createServer((socket) => {
  connections++;
  socket.on('error', () => socket.destroy()).end('HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n');
  socket.resume();
});

const CONFINED = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  nodeIntegrationInSubFrames: false,
  webSecurity: true,
  allowRunningInsecureContent: false,
  experimentalFeatures: false,
  enableBlinkFeatures: '',
  webviewTag: false,
};

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}/`;
  window = await AppWindow.open(folder);
  await window.button(/^Start with an empty depot/).click();
});
afterAll(async () => {
  await window?.close();
  server.close();
  rmSync(folder, { recursive: true });
});

test('the window is sandboxed and isolated, and has no developer tools', async () => {
  const found = await window.app.evaluate(({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows();
    webContents.openDevTools();
    return [
      webContents.getLastWebPreferences(),
      webContents.devToolsWebContents,
      webContents.getWebRTCIPHandlingPolicy(),
    ];
  });
  expect(found).toMatchObject([CONFINED, null, 'disable_non_proxied_udp']);
});

test('the page has no Node, and of Electron only three functions', async () => {
  expect(
    await window.page.evaluate(() => [typeof require, typeof process, typeof Buffer, Object.keys(waybill)]),
  ).toEqual(['undefined', 'undefined', 'undefined', ['call', 'callForText', 'on']]);
  const heard = await window.page.evaluateHandle(() => ({
    values: new Promise((resolve) => waybill.on('command', (...values) => resolve(values))),
  }));
  await window.menu('today');
  expect(await heard.evaluate(({ values }) => values)).toEqual(['today']);
});

test('the content policy refuses inline code, text as code, styles, frames and connections', async () => {
  const refused = await window.page.evaluateHandle((target) => {
    const seen = new Set();
    addEventListener('securitypolicyviolation', ({ effectiveDirective }) => seen.add(effectiveDirective));
    const add = (tag, properties) => document.head.appendChild(Object.assign(document.createElement(tag), properties));
    add('script', { textContent: 'globalThis.hasRun = true' });
    setTimeout('globalThis.hasRun = true');
    add('style', { textContent: 'body { display: none }' });
    add('img', { src: target });
    add('iframe', { src: target });
    fetch(target).catch(() => undefined);
    return seen;
  }, url);
  await eventually(() => refused.evaluate((seen) => [...seen].sort())).toEqual([
    'connect-src',
    'frame-src',
    'img-src',
    'script-src',
    'script-src-elem',
    'style-src-elem',
  ]);
  expect(await window.page.evaluate(() => globalThis.hasRun)).toBeUndefined();
});

test('the page comes from the application’s own protocol, which serves nothing outside the page’s folder', async () => {
  expect(window.page.url()).toBe(PAGE);
  const paths = [
    'app/index.html',
    'app/../main/main.js',
    'app/..%2Fmain%2Fmain.js',
    'app/..%5Cmain',
    'paper/index.html',
  ];
  const statuses = await window.app.evaluate(
    ({ net }, all) => Promise.all(all.map(async (path) => (await net.fetch(`waybill://${path}`)).status)),
    paths,
  );
  expect(statuses).toEqual([200, 404, 404, 404, 404]);
});

test('main refuses a call that is not in its map, or whose argument is wrong', async () => {
  const replies = await window.page.evaluate(() =>
    Promise.all([
      waybill.call('toString'),
      waybill.call('getDay', { date: 'yesterday' }),
      waybill.call('saveReport', { path: 'report.zip' }),
    ]),
  );
  expect(replies).toEqual([
    { ok: false, message: 'There is no such call.' },
    { ok: false, message: expect.stringContaining('Bad argument to getDay') },
    { ok: false, message: expect.stringContaining('Bad argument to saveReport') },
  ]);
});

test('main refuses a call from another window, even one with the same page and bridge', async () => {
  const reply = await window.app.evaluate(
    async ({ BrowserWindow }, [page, preload]) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload, spellcheck: false } });
      await other.loadURL(page);
      return other.webContents.executeJavaScript("waybill.call('getWorkspace')").finally(() => other.destroy());
    },
    [PAGE, join(ROOT, 'out/preload/preload.cjs')],
  );
  expect(reply).toEqual({ ok: false, message: 'Calls are taken from the Waybill window only.' });
});

test('every permission is denied', async () => {
  const answers = await window.page.evaluate(async () => {
    const names = ['geolocation', 'notifications', 'camera', 'microphone', 'clipboard-read', 'midi'];
    const states = await Promise.all(names.map(async (name) => (await navigator.permissions.query({ name })).state));
    return [...states, await Notification.requestPermission()];
  });
  expect(answers).toEqual(Array(7).fill('denied'));
});

test('the page opens no window and no webview, and cannot be led away', async () => {
  const made = await window.page.evaluate(
    (target) => [open(target), open(), 'loadURL' in document.createElement('webview')],
    url,
  );
  expect(made).toEqual([null, null, false]);
  for (const target of [url, 'waybill://app/other.html']) {
    const wasStopped = await window.app.evaluate(({ BrowserWindow }, href) => {
      const [{ webContents }] = BrowserWindow.getAllWindows();
      void webContents.executeJavaScript(`location.href = '${href}'`);
      return new Promise((resolve) =>
        webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
      );
    }, target);
    expect(wasStopped).toBe(true);
  }
  expect(
    await window.app.evaluate(({ webContents }) => webContents.getAllWebContents().map((it) => it.getURL())),
  ).toEqual([PAGE]);
});

test('the print window is confined too, runs no script, and can load nothing else', async () => {
  const seen = await window.app.evaluateHandle(({ app }, target) => {
    const found = {};
    app.once('web-contents-created', (_event, contents) => {
      contents.printToPDF = async () => {
        Object.assign(found, { address: contents.getURL(), ...contents.getLastWebPreferences() });
        found.loading = await contents.loadURL(target).catch(({ code }) => code);
        return Buffer.from('');
      };
    });
    return found;
  }, url);
  await window.page.evaluate(async () => {
    const date = '2099-01-01';
    const changes = [
      { list: 'sites', add: [{ id: 'A', lat: 47, lon: 9 }] },
      { list: 'vehicles', add: [{ id: 'Van', start: 'A' }] },
      { list: 'orders', add: [{ id: '1', delivery: { site: 'A' } }] },
    ];
    await waybill.call('editRecords', { date, label: 'Add', changes });
    const ended = new Promise((resolve) => waybill.on('run', (run) => run ?? resolve()));
    await waybill.call('optimise', { date, seconds: 1 });
    await ended;
    await waybill.call('previewPaper', { date, kinds: ['run-sheets'], paper: 'A4', map: false, codes: false });
  });
  expect(await seen.jsonValue()).toMatchObject({
    ...CONFINED,
    javascript: false,
    address: expect.stringMatching(/^waybill:\/\/paper\//),
    loading: 'ERR_BLOCKED_BY_CLIENT',
  });
});

test('no session fetches anything, connects early, or downloads a dictionary', async () => {
  const outcomes = await window.app.evaluate(async ({ session }, target) => {
    const attempt = async (one) => {
      const wasChecking = [one.isSpellCheckerEnabled(), one.getSpellCheckerLanguages()];
      one.preconnect({ url: target });
      const fetched = await one.fetch(target).catch(({ message }) => message);
      // The spell checker is off. Turned on against this server, it must still get nothing. macOS has its own.
      if (process.platform === 'darwin') return [false, [], fetched];
      one.setSpellCheckerDictionaryDownloadURL(target);
      const failed = new Promise((resolve) => one.once('spellcheck-dictionary-download-failure', resolve));
      one.setSpellCheckerEnabled(true);
      one.setSpellCheckerLanguages(['de']);
      await failed;
      return [...wasChecking, fetched];
    };
    return [await attempt(session.defaultSession), await attempt(session.fromPartition('persist:other'))];
  }, url);
  expect(outcomes).toEqual(Array(2).fill([false, [], 'net::ERR_BLOCKED_BY_CLIENT']));
});

test('after all that, the server has had no connection but this test’s own', async () => {
  await fetch(url);
  expect(connections).toBe(1);
});
