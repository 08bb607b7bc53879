// Runs shared/loops as WebAssembly, on arrays that lie in its memory.
import { JAVASCRIPT, OWNERS, type Engine, type Loops } from '../../shared/loops/engine';
import compiled from './loops.generated.js';

// Only the DOM's types declare these.
interface Memory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => Memory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
    imports: object,
  ) => { exports: Record<string, (...all: unknown[]) => unknown> };
};

const PAGE_BYTES = 2 ** 16;
/** The compiler's own data lie in the first. */
const PAGES = { initial: 1, maximum: 2 ** 16 };
const ALIGNMENT = 64;

export interface WebAssemblyEngine extends Engine {
  /** Gives the memory of all its arrays to those that are made next. */
  readonly startAfresh: () => void;
}

export function webAssemblyEngine(): WebAssemblyEngine {
  const memory = new WebAssembly.Memory({ ...PAGES, shared: true });
  const module = new WebAssembly.Module(Buffer.from(compiled, 'base64'));
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const first = PAGES.initial * PAGE_BYTES;
  let [used, everUsed] = [first, first];

  function addressOf(value: unknown): unknown {
    if (!ArrayBuffer.isView(value)) return value;
    if (OWNERS.get(value.buffer) !== engine) throw new Error('a loop was given an array of another engine');
    return value.byteOffset;
  }
  const loops = Object.keys(JAVASCRIPT.loops).map((name) => [
    name,
    (...all: unknown[]) => exports[name](...all.map(addressOf)),
  ]);
  const engine: WebAssemblyEngine = {
    loops: Object.fromEntries(loops) as Loops,
    allocate(Kind, length) {
      const start = used;
      used += ALIGNMENT * Math.ceil((length * Kind.BYTES_PER_ELEMENT) / ALIGNMENT);
      if (used > memory.buffer.byteLength)
        memory.grow(Math.ceil((used - memory.buffer.byteLength) / PAGE_BYTES));
      const { buffer } = memory;
      OWNERS.set(buffer, engine);
      if (start < everUsed) new Uint8Array(buffer, start, Math.min(used, everUsed) - start).fill(0);
      everUsed = Math.max(everUsed, used);
      return new Kind(buffer, start, length);
    },
    startAfresh: () => void (used = first),
  };
  return engine;
}

/** Past this, warming up is a small part of the work, and the memory that cannot be given back is a large cost. */
const MOST_FILE_BYTES = 2 ** 27;

/** The garbage collector does not see how large such memory is, and would let one for each file pile up. */
let only: WebAssemblyEngine | undefined;

/** The quicker engine for a file, which may overwrite the last file's arrays. */
export function engineFor(fileBytes: number): Engine {
  if (fileBytes > MOST_FILE_BYTES || !('WebAssembly' in globalThis)) return JAVASCRIPT;
  try {
    only ??= webAssemblyEngine();
  } catch (error) {
    // It reserves gigabytes of addresses, which a shared server may deny.
    if (error instanceof RangeError) return JAVASCRIPT;
    throw error;
  }
  only.startAfresh();
  return only;
}
