import { protocol, session, type WebContents } from 'electron';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { nullIfMissing } from '../disk/errors';

const SCHEME = 'classroom';
const ORIGIN = `${SCHEME}://app`;
export const PAGE_URL = `${ORIGIN}/index.html`;

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'font', 'worker', 'connect'].map((kind) => `${kind}-src 'self'`),
  // A slide becomes a picture as an SVG image, which holds the fonts that the page has fetched from itself.
  'img-src data:',
  ...['base-uri', 'form-action', 'frame-ancestors'].map((directive) => `${directive} 'none'`),
].join('; ');

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.woff2': 'font/woff2',
};

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true, supportFetchAPI: true } },
  ]);
}

/** Serves the files that lie directly in `folder`, and allows nothing else: no network and no permissions. */
export function confineSession(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const name = url.slice(ORIGIN.length + 1);
    const type = url.startsWith(`${ORIGIN}/`) && /^[\w.-]+$/.test(name) && CONTENT_TYPES[extname(name)];
    const body = type && (await readFile(join(folder, name)).catch(nullIfMissing));
    if (!type || !body) return new Response(null, { status: 404 });
    return new Response(body, { headers: { 'Content-Type': type, 'Content-Security-Policy': POLICY } });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['*://*/*', 'ws://*/*', 'wss://*/*', 'file:///*'] },
    (_, answer) => answer({ cancel: true }),
  );
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}

export function confinePage(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-frame-navigate', (event) => event.preventDefault());
}
