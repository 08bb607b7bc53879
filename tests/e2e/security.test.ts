import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { launch } from './helpers';

test('there is no network use, navigation, new window, inline script or permission', async () => {
  let requests = 0;
  const server = createServer((_request, response) => response.end(String(++requests))).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  try {
    const app = await launch();
    const outcome = await app.page.evaluate(async (url) => {
      document.body.append(
        Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
      );
      return {
        fetched: await fetch(url).then(
          () => true,
          () => false,
        ),
        opened: window.open(url) !== null,
        ran: 'ran' in window,
        permission: await Notification.requestPermission(),
      };
    }, url);
    expect(outcome).toEqual({ fetched: false, opened: false, ran: false, permission: 'denied' });
    // The session refuses too, should the page's policy ever be loosened.
    expect(await app.inMain(({ net }, url) => net.fetch(url).then(() => 'fetched', String), url)).toContain(
      'ERR_BLOCKED_BY_CLIENT',
    );
    expect(
      await app.inMain(({ net }) =>
        net.fetch('classroom://app/..%2Fmain%2Fmain.js').then(({ status }) => status),
      ),
    ).toBe(404);

    const stayed = await app.inMain(({ BrowserWindow }, url) => {
      const page = BrowserWindow.getAllWindows()[0].webContents;
      void page.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
      return new Promise((done) => page.once('will-frame-navigate', (event) => done(event.defaultPrevented)));
    }, url);
    expect([stayed, requests]).toEqual([true, 0]);
    expect(app.errors.splice(0).every((error) => /Content Security Policy/.test(error))).toBe(true);
  } finally {
    server.close();
  }
});

test('the page is sandboxed and has only the bridge, which checks payloads and senders, and takes no path', async () => {
  const app = await launch({ files: { 'private.txt': '1 2\n3 4\n' } });
  expect(app.page.url()).toBe('classroom://app/index.html');
  const preferences = await app.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });
  expect(await app.page.evaluate('[typeof require, typeof process, Object.keys(classroom)]')).toEqual([
    'undefined',
    'undefined',
    ['call', 'openDropped', 'folderOf', 'listen'],
  ]);

  const replies = await app.page.evaluate(
    (path) =>
      Promise.all([
        classroom.call('openDropped', path),
        classroom.call('constructor'),
        classroom.call('write', { fileId: 0, bytes: new Uint8Array(1) }),
        classroom.call('write', { fileId: path, bytes: new Uint8Array(1) }),
        classroom.call('chooseTarget', { title: '', name: '', formats: ['exe'] }),
        classroom.openDropped(new File([''], path)),
      ]),
    app.path('private.txt'),
  );
  expect(replies.map(({ error }) => error)).toEqual([
    'there is no such request',
    'there is no such request',
    'that file was never chosen',
    'the request "write" is malformed',
    'the request "chooseTarget" is malformed',
    'what was dropped is not a file on this computer',
  ]);
  expect(app.read('private.txt')).toBe('1 2\n3 4\n');

  const reply = await app.inMain(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL('data:text/html,other');
      return other.webContents.executeJavaScript('classroom.call("start")');
    },
    `${import.meta.dirname}/../../dist/main/preload.cjs`,
  );
  expect(reply).toEqual({ error: 'the request did not come from the app’s own page' });
});
