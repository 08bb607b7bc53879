import { InputError } from '../../../errors';
import { checkLimit, LimitError, LIMITS } from '../../../limits';
import type { Mesh } from '../../../mesh/types';
import { counted } from '../../../words';
import { COORDINATE_RANGE, isCoordinate } from '../numbers';
import { decodeText, utf16Of } from '../text';
import type { Written } from './mesh-file';

type Numbers = Float64Array | Float32Array | Uint32Array | Int32Array;

/** A typed array that grows. */
export class List<T extends Numbers> {
  length = 0;

  constructor(public items: T) {}

  push(value: number): void {
    if (this.length === this.items.length) {
      const grown = new (this.items.constructor as new (length: number) => T)(2 * this.length + 64);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = value;
  }

  finish(): T {
    return this.items.slice(0, this.length) as T;
  }
}

/** Windows PowerShell saves a program's output as UTF-16, and Notepad puts a mark before UTF-8. */
export function asPlainBytes(file: Uint8Array): Uint8Array {
  if (utf16Of(file)) return new TextEncoder().encode(decodeText(file));
  return file[0] === 0xef && file[1] === 0xbb && file[2] === 0xbf ? file.subarray(3) : file;
}

const MOST_VERTICES = 3 * LIMITS.triangles;

/** Gathers a mesh whose size is not known beforehand. */
export class Assembler {
  readonly positions = new List(new Float64Array());
  readonly indices = new List(new Uint32Array());
  private readonly faceStarts = new List(Uint32Array.of());
  private readonly vertexOffsets = new List(new Uint32Array());
  private readonly faceOffsets = new List(new Uint32Array());
  private triangles = 0;

  /** `fail` makes an error at the place that is being read. */
  constructor(private readonly fail: (message: string) => InputError) {
    this.faceStarts.push(0);
  }

  get vertices(): number {
    return this.vertexOffsets.length;
  }

  addVertex(x: number, y: number, z: number, offset: number): void {
    if (!(isCoordinate(x) && isCoordinate(y) && isCoordinate(z)))
      throw this.fail(`a vertex is at (${x}, ${y}, ${z}); ${COORDINATE_RANGE}`);
    if (this.vertices === MOST_VERTICES)
      throw new LimitError(`the mesh is past the limit of ${counted(MOST_VERTICES, 'vertex', 'vertices')}`);
    this.positions.push(x);
    this.positions.push(y);
    this.positions.push(z);
    this.vertexOffsets.push(offset);
  }

  /** Makes a face of the indices that were pushed since the last one. */
  endFace(offset: number): void {
    const corners = this.indices.length - this.faceStarts.items[this.faceStarts.length - 1];
    if (corners === 0) throw this.fail('a face has no vertices');
    checkLimit('triangles', (this.triangles += Math.max(1, corners - 2)));
    this.faceStarts.push(this.indices.length);
    this.faceOffsets.push(offset);
  }

  finish(text?: Uint8Array): { mesh: Mesh; lines: Written['lines'] } {
    if (!this.vertices) throw new InputError('the mesh has no vertices');
    return {
      mesh: {
        positions: this.positions.finish(),
        faceStarts: this.faceStarts.finish(),
        indices: this.indices.finish(),
      },
      lines: text && { text, vertices: this.vertexOffsets.finish(), faces: this.faceOffsets.finish() },
    };
  }
}
