import { expect } from 'vitest';
import { webAssemblyEngine } from '../../main/disk/webassembly';
import { FileWindow } from '../../shared/formats/plain/window';
import { JAVASCRIPT, type Engine } from '../../shared/loops/engine';

const FENCE = { bytes: 64, value: 0x5a };

/** Nothing checks bounds in WebAssembly, so here each array has a fence after it, which no loop may touch. */
function fencedWebAssembly(): Engine {
  const engine = webAssemblyEngine();
  const { allocate, loops } = engine;
  let fences: Uint8Array[] = [];
  const fenced =
    (loop) =>
    (...all) => {
      const result = loop(...all);
      if (fences.some((fence) => fence.some((byte) => byte !== FENCE.value)))
        expect.fail('a loop wrote past an array');
      return result;
    };
  return Object.assign(engine, {
    loops: Object.fromEntries(Object.entries(loops).map(([name, loop]) => [name, fenced(loop)])),
    allocate(Kind, length) {
      const numbers = allocate(Kind, length + FENCE.bytes);
      const fence = new Uint8Array(
        numbers.buffer,
        numbers.byteOffset + length * Kind.BYTES_PER_ELEMENT,
        FENCE.bytes,
      );
      // No job has more arrays than this in use.
      fences = [...fences.slice(-60), fence.fill(FENCE.value)];
      return numbers.subarray(0, length);
    },
  });
}

export const ENGINES: [string, Engine][] = [
  ['JavaScript', JAVASCRIPT],
  ['WebAssembly', fencedWebAssembly()],
];

/** `size` is what the file had when it was opened. */
export function windowOn(engine: Engine, file: Uint8Array, capacity = 256, size = file.length) {
  let at = 0;
  const read = (into: Uint8Array) => {
    const next = file.subarray(at, (at += into.length));
    into.set(next);
    return next.length;
  };
  return new FileWindow(size, read, engine, capacity);
}
