// An Electron app for the launch contest: ours, or with --empty a bare window. It prints when its first frame is drawn.
import { app, BrowserWindow } from 'electron';

const isEmpty = process.argv.includes('--empty');

// Ours has drawn once its grid has figures; reading a pixel from each canvas waits for the GPU as well.
const firstFrame = `new Promise(function wait(done) {
  if (!${isEmpty} && !document.querySelector('.labels span')) return void requestAnimationFrame(() => wait(done));
  for (const canvas of document.querySelectorAll('canvas')) {
    const gl = canvas.getContext('webgl2');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }
  requestAnimationFrame(() => requestAnimationFrame(() => done(Date.now())));
})`;

app.on('browser-window-created', (_event, { webContents }) =>
  webContents.once('dom-ready', async () => {
    const time = await webContents.executeJavaScript(firstFrame);
    console.log(`drawn at ${time}`);
    app.exit();
  }),
);

if (isEmpty) {
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  app
    .whenReady()
    .then(() => new BrowserWindow({ width: 1280, height: 800 }).loadURL('data:text/html,<body>'));
} else await import('../../../dist/main/main.js');
