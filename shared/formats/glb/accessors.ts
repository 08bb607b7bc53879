// The numbers of a glTF file, in its own units and a run at a time.
import { boundsOf } from '../../mesh/bounds';
import type { MeshInParts } from '../../mesh/parts';
import type { Faces } from '../../mesh/types';
import { packed, type Chunk } from '../common/chunks';

// Numbers that the glTF 2.0 specification gives.
const [UNSIGNED_INT, FLOAT] = [5125, 5126];
const [ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER] = [34962, 34963];

const METRES = 0.001;

type Numbers = Float64Array | Float32Array;

/** Each run as `convert` writes it into one array, which the next overwrites. */
function* converted<Run extends Numbers>(
  runs: Iterable<Run>,
  convert: (run: Run, out: Float32Array) => void,
): Generator<Float32Array> {
  let out = new Float32Array();
  for (const run of runs) {
    if (out.length !== run.length) out = new Float32Array(run.length);
    convert(run, out);
    yield out;
  }
}

function toMetres(positions: Float64Array, out: Float32Array, floor: number): void {
  for (let i = 0; i < positions.length; i += 3) {
    out[i] = positions[i] * METRES;
    out[i + 1] = (positions[i + 1] - floor) * METRES;
    out[i + 2] = positions[i + 2] * METRES;
  }
}

const lengthAt = (normals: Float32Array, i: number): number =>
  Math.sqrt(normals[i] * normals[i] + normals[i + 1] * normals[i + 1] + normals[i + 2] * normals[i + 2]);

function toUnits(normals: Float32Array, out: Float32Array): void {
  for (let i = 0; i < normals.length; i += 3) {
    const length = lengthAt(normals, i);
    for (let axis = i; axis < i + 3; axis++) out[axis] = normals[axis] / length;
  }
}

function allHaveDirections(runs: Iterable<Float32Array>): boolean {
  for (const normals of runs)
    for (let i = 0; i < normals.length; i += 3) if (!(lengthAt(normals, i) > 0)) return false;
  return true;
}

/** glTF counts v from the top of a picture. */
function fromTheTop(uvs: Float32Array, out: Float32Array): void {
  for (let i = 0; i < uvs.length; i += 2) {
    out[i] = uvs[i];
    out[i + 1] = 1 - uvs[i + 1];
  }
}

function writeFans(faceStarts: Uint32Array, indices: Uint32Array, out: Uint32Array): void {
  for (let face = 1, at = 0; face < faceStarts.length; face++) {
    for (let corner = faceStarts[face - 1] + 2; corner < faceStarts[face]; corner++) {
      out[at++] = indices[faceStarts[face - 1]];
      out[at++] = indices[corner - 1];
      out[at++] = indices[corner];
    }
  }
}

function* fansOf(runs: Iterable<Faces>): Generator<Uint32Array> {
  let out = new Uint32Array();
  for (const { faceStarts, indices } of runs) {
    const length = 3 * (indices.length - 2 * (faceStarts.length - 1));
    if (out.length !== length) out = new Uint32Array(length);
    writeFans(faceStarts, indices, out);
    yield out;
  }
}

/** The runs that make up the binary chunk, and the JSON that describes them. Each `add` gives an accessor's number. */
export class Accessors {
  readonly accessors: object[] = [];
  readonly bufferViews: object[] = [];
  byteLength = 0;
  private readonly contents: Iterable<ArrayBufferView>[] = [];

  /** `count` items of `width` numbers. Only indices have a width of 1. */
  add(runs: Iterable<Float32Array | Uint32Array>, count: number, width: number, limits?: object): number {
    const [isIndices, byteLength] = [width === 1, 4 * width * count];
    const target = isIndices ? ELEMENT_ARRAY_BUFFER : ARRAY_BUFFER;
    this.bufferViews.push({ buffer: 0, byteOffset: this.byteLength, byteLength, target });
    this.accessors.push({
      bufferView: this.contents.length,
      componentType: isIndices ? UNSIGNED_INT : FLOAT,
      count,
      type: isIndices ? 'SCALAR' : `VEC${width}`,
      ...limits,
    });
    this.byteLength += byteLength;
    return this.contents.push(runs) - 1;
  }

  /** In metres, with `floor` at y = 0. Normals must be unit vectors; with none, a reader shades each triangle flat. */
  addVertices({ counts: { vertices }, positions, normals, uvs }: MeshInParts, floor: number): object {
    const inMetres = (runs: Iterable<Float64Array>): Iterable<Float32Array> =>
      converted(runs, (run, out) => toMetres(run, out, floor));
    const boxes = Array.from(positions(), (run) => (run.length > 0 ? [boundsOf(run)] : [])).flat();
    // Rounding keeps numbers in order, so the boxes may be converted in place of what is in them.
    const [corners] = inMetres([new Float64Array(boxes.flatMap(({ min, max }) => [...min, ...max]))]);
    return {
      POSITION: this.add(inMetres(positions()), vertices, 3, boundsOf(new Float64Array(corners))),
      NORMAL:
        normals && allHaveDirections(normals())
          ? this.add(converted(normals(), toUnits), vertices, 3)
          : undefined,
      TEXCOORD_0: uvs && this.add(converted(uvs(), fromTheTop), vertices, 2),
    };
  }

  /** Every face must be fit for a fan of triangles. */
  addFans({ counts, faces }: MeshInParts): number {
    return this.add(fansOf(faces()), 3 * (counts.corners - 2 * counts.faces), 1);
  }

  private *runs(): Generator<ArrayBufferView> {
    for (const runs of this.contents) yield* runs;
  }

  chunks(): Iterable<Chunk> {
    return packed(this.runs(), this.byteLength);
  }
}
