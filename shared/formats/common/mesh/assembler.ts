import { InputError } from '../../../errors';
import { checkLimit, LimitError, LIMITS } from '../../../limits';
import type { Mesh } from '../../../mesh/types';
import { counted } from '../../../words';
import { COORDINATE_RANGE, isCoordinate } from '../numbers';
import { decodeText, utf16Of } from '../text';
import type { SourceMetadata } from './mesh-file';

type Numbers = Float64Array | Float32Array | Uint32Array | Int32Array;

/** A typed array that grows. */
export class List<T extends Numbers> {
  length = 0;
  private capacity = 0;

  constructor(public items: T) {}

  /** Makes room for `more` items. A hot loop then writes them itself, as `push` serves too many kinds of array to be quick. */
  reserve(more: number): void {
    if (this.length + more <= this.capacity) return;
    this.capacity = Math.max(this.length + more, 2 * this.length + 64);
    const grown = new (this.items.constructor as new (length: number) => T)(this.capacity);
    grown.set(this.items);
    this.items = grown;
  }

  push(value: number): void {
    this.reserve(1);
    this.items[this.length++] = value;
  }

  finish(): T {
    return this.items.subarray(0, this.length) as T;
  }
}

/** Windows PowerShell saves a program's output as UTF-16, and Notepad puts a mark before UTF-8. */
export function asAsciiBytes(file: Uint8Array): Uint8Array {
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

  /** Saves growing by stages, where the counts are known or can be guessed. */
  expect(vertices: number, faces: number, corners: number): void {
    this.positions.reserve(3 * vertices);
    this.vertexOffsets.reserve(vertices);
    this.faceStarts.reserve(faces);
    this.faceOffsets.reserve(faces);
    this.indices.reserve(corners);
  }

  get vertices(): number {
    return this.vertexOffsets.length;
  }

  addVertex(x: number, y: number, z: number, offset: number): void {
    if (!(isCoordinate(x) && isCoordinate(y) && isCoordinate(z)))
      throw this.fail(`a vertex is at (${x}, ${y}, ${z}); ${COORDINATE_RANGE}`);
    if (this.vertices === MOST_VERTICES)
      throw new LimitError(`the mesh is past the limit of ${counted(MOST_VERTICES, 'vertex', 'vertices')}`);
    const { positions, vertexOffsets } = this;
    positions.reserve(3);
    vertexOffsets.reserve(1);
    positions.items[positions.length++] = x;
    positions.items[positions.length++] = y;
    positions.items[positions.length++] = z;
    vertexOffsets.items[vertexOffsets.length++] = offset;
  }

  /** Makes a face of the indices that were pushed since the last one. */
  endFace(offset: number): void {
    const corners = this.indices.length - this.faceStarts.items[this.faceStarts.length - 1];
    if (corners === 0) throw this.fail('a face has no vertices');
    if ((this.triangles += Math.max(1, corners - 2)) > LIMITS.triangles)
      checkLimit('triangles', this.triangles);
    const { faceStarts, faceOffsets } = this;
    faceStarts.reserve(1);
    faceOffsets.reserve(1);
    faceStarts.items[faceStarts.length++] = this.indices.length;
    faceOffsets.items[faceOffsets.length++] = offset;
  }

  finish(text?: Uint8Array): { mesh: Mesh; lines: SourceMetadata['lines'] } {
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
