// Safari's engine speaks only classic WebDriver. This gives it as much of Puppeteer's page as helpers.ts uses.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from 'vitest';

const KEYS = {
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  ArrowRight: '\uE014',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `home` takes the browser's own files. */
export async function launchWebKit(home: string) {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...process.env, HOME: home },
    cwd: home,
    stdio: 'ignore',
  });
  let base = `http://127.0.0.1:${port}`;
  async function send(method: string, path: string, body?: object) {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  const post = (path: string, body = {}) => send('POST', path, body);
  try {
    await expect.poll(() => send('GET', '/status')).toMatchObject({ ready: true });
    base += `/session/${(await post('/session', { capabilities: {} })).sessionId}`;
    await post('/timeouts', { implicit: 30_000, script: 120_000 });
    await post('/window/rect', { x: 0, y: 0, width: 1280, height: 800 });
  } catch (error) {
    driver.kill();
    throw error;
  }

  const evaluate = (code, ...args) =>
    post('/execute/sync', { script: `return (${code})(...arguments)`, args });
  const act = (type: string, ...actions: object[]) =>
    post('/actions', { actions: [{ type, id: type, actions }] });
  const strike = (keys: string[]) =>
    act('key', ...keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))));
  return {
    evaluate,
    $$eval: (selector, code) =>
      evaluate(`(query) => (${code})([...document.querySelectorAll(query)])`, selector),
    goto: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    title: () => send('GET', '/title'),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    async waitForSelector(selector: string) {
      const xpath = /^::-p-xpath\((.*)\)$/.exec(selector)?.[1];
      const found = await post('/element', {
        using: xpath ? 'xpath' : 'css selector',
        value: xpath ?? selector,
      });
      return { click: () => post(`/element/${Object.values(found)[0]}/click`) };
    },
    mouse: {
      move: (x, y) => act('pointer', { type: 'pointerMove', x, y }),
      down: () => act('pointer', { type: 'pointerDown', button: 0 }),
      up: () => act('pointer', { type: 'pointerUp', button: 0 }),
    },
    keyboard: { press: (key) => strike([KEYS[key] ?? key]), type: (text) => strike([...text]) },
    async close() {
      await send('DELETE', '').finally(() => driver.kill());
    },
  };
}
