/** What pages may load and do: the application's own files, and nothing else. */
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol, session, type WebPreferences } from 'electron';
import { built } from './paths.ts';

const SCHEME = 'waybill';

/** Set by `npm run dev`, whose server reloads the page on change. */
const DEV_SERVER = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined;

export const PAGE_URL = DEV_SERVER ? new URL(DEV_SERVER).href : `${SCHEME}://app/index.html`;

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  // Its dictionaries would be downloaded.
  spellcheck: false,
};

const NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const PAGE_POLICY = `${NOTHING}; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:`;
const PAPER_POLICY = `${NOTHING}; style-src 'unsafe-inline'; img-src data:`;

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const papers = new Map<string, string>();

/** To be called before the application is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      if (!(DEV_SERVER && event.url === PAGE_URL)) event.preventDefault();
    });
  });
  app.once('ready', () => {
    const { defaultSession } = session;
    protocol.handle(SCHEME, ({ url }) => serve(new URL(url)));
    defaultSession.setSpellCheckerLanguages([]);
    defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
    defaultSession.setPermissionCheckHandler(() => false);
    defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !mayLoad(new URL(url)) }));
  });
}

/** Serves a document to be printed for as long as `use` runs. It may not run scripts. */
export async function withPaper<Result>(html: string, use: (url: string) => Promise<Result>): Promise<Result> {
  const url = `${SCHEME}://paper/${randomUUID()}`;
  papers.set(url, html);
  try {
    return await use(url);
  } finally {
    papers.delete(url);
  }
}

function mayLoad({ protocol, host }: URL): boolean {
  if (protocol === `${SCHEME}:` || protocol === 'data:') return true;
  return DEV_SERVER !== undefined && (protocol === 'devtools:' || host === new URL(DEV_SERVER).host);
}

async function serve({ href, host, pathname }: URL): Promise<Response> {
  const paper = papers.get(href);
  if (paper !== undefined) return respond(paper, '.html', PAPER_POLICY);
  // A parsed URL has no ".." left in its path, and the path is not decoded, so it cannot leave the folder.
  const file = host === 'app' ? await readFile(join(built('renderer'), pathname)).catch(() => undefined) : undefined;
  return file ? respond(file, extname(pathname), PAGE_POLICY) : new Response(null, { status: 404 });
}

function respond(body: BodyInit, extension: string, policy: string): Response {
  const type = CONTENT_TYPES[extension] ?? 'application/octet-stream';
  return new Response(body, { headers: { 'content-type': type, 'content-security-policy': policy } });
}
