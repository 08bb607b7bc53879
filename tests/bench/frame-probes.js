// Evaluated inside the app's page. Each probe gives the medians of its frames, in ms.
globalThis.probes = (() => {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
  const pixel = new Uint8Array(4);
  const readBack = (gl) => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  const panes = [...document.querySelectorAll('.pane canvas')];

  /** `script` is the event's handling and the frame's own callbacks. `frame` adds reading a pixel from each canvas. */
  async function timeFrames(count, canvases, act) {
    const [script, frame] = [[], []];
    for (let i = 0; i < count; i++) {
      let drawing;
      requestAnimationFrame(() => (drawing = performance.now()));
      const start = performance.now();
      act(i);
      // The panels render in a microtask.
      await Promise.resolve();
      const handling = performance.now() - start;
      await nextFrame();
      script.push(handling + performance.now() - drawing);
      for (const canvas of canvases) readBack(canvas.getContext('webgl2'));
      frame.push(handling + performance.now() - drawing);
    }
    return { script: median(script), frame: median(frame) };
  }

  const move = (x, y, i) =>
    panes[0].dispatchEvent(
      new PointerEvent('pointermove', {
        pointerId: 1,
        clientX: x - 10 - 20 * Math.sin(i / 5) ** 2,
        clientY: y + (i % 2),
      }),
    );

  function bareCanvas({ positions, normals, indices, matrix }, antialias) {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: panes[1].width,
      height: panes[1].height,
    });
    const gl = canvas.getContext('webgl2', { alpha: false, antialias });
    const program = gl.createProgram();
    for (const [type, source] of [
      [
        gl.VERTEX_SHADER,
        'uniform mat4 m; layout(location=0) in vec3 p; layout(location=1) in vec3 n; out vec3 v; void main() { v = n; gl_Position = m * vec4(p, 1); }',
      ],
      [gl.FRAGMENT_SHADER, 'in vec3 v; out vec4 c; void main() { c = vec4(vec3(abs(normalize(v).z)), 1); }'],
    ]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, `#version 300 es\nprecision highp float;${source}`);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.uniformMatrix4fv(gl.getUniformLocation(program, 'm'), false, matrix);
    [positions, normals].forEach((values, location) => {
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(values), gl.STATIC_DRAW);
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 3, gl.FLOAT, false, 0, 0);
    });
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint32Array(indices), gl.STATIC_DRAW);
    gl.enable(gl.DEPTH_TEST);
    const draw = () => {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_INT, 0);
    };
    return { canvas, draw };
  }

  const bare = {};
  return {
    drag: (x, y, count) => timeFrames(count, panes, (i) => move(x, y, i)),
    /** An arrow key turns the surface, which is then drawn in full. A large one comes in instalments, and all count. */
    async rest(count) {
      const times = [];
      for (let i = 0; i < count; i++) {
        const key = i % 2 ? 'ArrowLeft' : 'ArrowRight';
        const { frame } = await timeFrames(1, [panes[1]], () =>
          panes[1].dispatchEvent(new KeyboardEvent('keydown', { key })),
        );
        const start = performance.now();
        while (panes[1].hasAttribute('data-unfinished')) await nextFrame();
        times.push(frame + performance.now() - start);
      }
      return { frame: median(times) };
    },
    point(count) {
      const { x, y, width, height } = panes[1].getBoundingClientRect();
      const at = (i) => ({ clientX: x + width / 2 + i, clientY: y + height / 2 + i });
      return timeFrames(count, panes, (i) => panes[1].dispatchEvent(new PointerEvent('pointermove', at(i))));
    },
    prepareBare(mesh) {
      Object.assign(bare, { plain: bareCanvas(mesh, false), multisampled: bareCanvas(mesh, true) });
    },
    /** It is shown in the surface's place, so that it is composited as ours is. */
    async bare(kind, count) {
      const { canvas, draw } = bare[kind];
      panes[1].after(canvas);
      const times = await timeFrames(count, [canvas], () => requestAnimationFrame(draw));
      canvas.remove();
      return times;
    },
    /** Frames as the user gets them: composited, and with nothing read back. */
    async dragInterval(x, y, count) {
      const begun = performance.now();
      for (let i = 0; i < count; i++) {
        move(x, y, i);
        await nextFrame();
      }
      return (performance.now() - begun) / count;
    },
  };
})();
