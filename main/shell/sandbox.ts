/** What pages may load and do: the application's own files, and nothing else. */
import { app, protocol, type Session, type WebContents, type WebPreferences } from 'electron';
import { SCHEME, serve } from './serve.ts';

/** Set by `npm run dev`, whose server reloads the page on change. */
const DEV_SERVER = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined;

export const PAGE_URL = DEV_SERVER ? new URL(DEV_SERVER).href : `${SCHEME}://app/index.html`;

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  devTools: import.meta.env.DEV,
  // Its dictionaries would be downloaded.
  spellcheck: false,
};

/** To be called before the application is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  // A session's filter sees neither Chromium's own downloads nor a page's early connections. These two stop them.
  app.commandLine.appendSwitch('no-proxy-server');
  if (!DEV_SERVER) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('session-created', confineSession);
  app.on('web-contents-created', (_event, contents) => confineContents(contents));
  app.once('ready', () => protocol.handle(SCHEME, ({ url }) => serve(new URL(url))));
}

function confineSession(session: Session): void {
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (event) => event.preventDefault());
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !mayLoad(new URL(url)) }));
}

function confineContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.on('will-frame-navigate', (event) => {
    if (!(DEV_SERVER && event.url === PAGE_URL)) event.preventDefault();
  });
}

function mayLoad({ protocol, host }: URL): boolean {
  if (protocol === `${SCHEME}:` || protocol === 'data:') return true;
  return DEV_SERVER !== undefined && (protocol === 'devtools:' || host === new URL(DEV_SERVER).host);
}
