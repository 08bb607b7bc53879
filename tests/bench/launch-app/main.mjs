// An Electron app for the launch contest: ours, with --empty a bare window, or with --triangle one that draws. It prints when its first frame is drawn.
import { app, BrowserWindow } from 'electron';

const hasTriangle = process.argv.includes('--triangle');
const isEmpty = hasTriangle || process.argv.includes('--empty');

/** The least that any WebGL app must do. */
const TRIANGLE = `<canvas width=640 height=720></canvas><script>
  const gl = document.querySelector('canvas').getContext('webgl2'), program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, 'attribute vec4 p; void main() { gl_Position = p; }'],
    [gl.FRAGMENT_SHADER, 'void main() { gl_FragColor = vec4(1.0); }'],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source); gl.compileShader(shader); gl.attachShader(program, shader);
  }
  gl.linkProgram(program); gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([0, 0, 1, 0, 0, 1]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0); gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
</script>`;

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
    .then(() =>
      new BrowserWindow({ width: 1280, height: 800 }).loadURL(
        `data:text/html,<body>${hasTriangle ? encodeURIComponent(TRIANGLE) : ''}`,
      ),
    );
} else await import('../../../dist/main/main.js');
