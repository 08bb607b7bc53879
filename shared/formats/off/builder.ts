import type { InputError, Notice } from '../../errors';
import { checkLimit, LIMITS } from '../../limits';
import { COORDINATE_RANGE, isCoordinate } from '../common/numbers';
import { counted } from '../../words';
import { Colours, isColourSize } from '../common/mesh/colours';
import type { MeshFile } from '../common/mesh/mesh-file';
import { POLYTOPE, type Counts, type Keyword } from './header';

/** Makes an error at the place that is being read. */
type Fail = (message: string) => InputError;

/** The most numbers that a vertex has beside its position: w, a normal, a colour and texture coordinates. */
const MOST_EXTRAS = 10;

/** How many numbers a vertex has, apart from its colour. */
export const fixedSize = (keyword: Keyword, dimension: number): number =>
  dimension + Number(keyword.isHomogeneous) + (keyword.hasNormal ? 3 : 0) + (keyword.hasTexture ? 2 : 0);

/** Gathers the records of a text or binary OFF file into a mesh. */
export class MeshBuilder {
  /** The reader puts a vertex, or a face's colour, here before adding it. */
  readonly numbers: Float64Array;
  /** The reader puts a face's indices here, from where `startFace` says. */
  indices = new Uint32Array(0);
  private readonly positions: Float64Array;
  private readonly faceStarts: Uint32Array;
  private readonly uvs: Float32Array | undefined;
  private normals: Float32Array | undefined;
  private readonly storedNormals: Float32Array | undefined;
  private readonly vertexColours: Colours;
  private readonly faceColours: Colours;
  private readonly fixed: number;
  private triangles = 0;
  private hasUnknownNumbers = false;

  constructor(
    private readonly keyword: Keyword,
    private readonly counts: Counts,
    private readonly fail: Fail,
  ) {
    const { dimension, vertices, faces } = counts;
    this.numbers = new Float64Array(dimension + MOST_EXTRAS);
    this.positions = new Float64Array(3 * vertices);
    this.faceStarts = new Uint32Array(faces + 1);
    this.normals = keyword.hasNormal ? new Float32Array(3 * vertices) : undefined;
    this.storedNormals = this.normals?.slice();
    this.uvs = keyword.hasTexture ? new Float32Array(2 * vertices) : undefined;
    this.vertexColours = new Colours(vertices);
    this.faceColours = new Colours(faces);
    this.fixed = fixedSize(keyword, dimension);
  }

  addVertex(vertex: number, size: number): void {
    const { numbers, positions, keyword } = this;
    const { dimension } = this.counts;
    const w = keyword.isHomogeneous ? numbers[dimension] : 1;
    if (w === 0) throw this.fail(POLYTOPE);
    for (let i = 0; i < 3 && i < dimension; i++) {
      const value = numbers[i] / w;
      if (!isCoordinate(value))
        throw this.fail(`vertex ${vertex} has the coordinate ${value}; ${COORDINATE_RANGE}`);
      positions[3 * vertex + i] = value;
    }
    if (size > dimension) this.addAttributes(vertex, size);
  }

  private addAttributes(vertex: number, size: number): void {
    const { numbers, normals, uvs, keyword } = this;
    const start = this.counts.dimension + Number(keyword.isHomogeneous);
    this.storedNormals?.set(numbers.subarray(start, start + 3), 3 * vertex);
    if (normals) {
      const length = Math.hypot(numbers[start], numbers[start + 1], numbers[start + 2]);
      // Without a direction at every vertex, the faces give better shading.
      if (!(length > 0 && length < Infinity)) this.normals = undefined;
      for (let i = 0; i < 3; i++) normals[3 * vertex + i] = numbers[start + i] / length;
    }
    for (let i = 0; uvs && i < 2; i++)
      uvs[2 * vertex + i] = isCoordinate(numbers[size - 2 + i]) ? numbers[size - 2 + i] : 0;
    const colourSize = size - this.fixed;
    if (isColourSize(colourSize) && (colourSize > 1 || keyword.hasColour))
      this.vertexColours.set(vertex, numbers, start + (keyword.hasNormal ? 3 : 0), colourSize);
    else if (colourSize) this.hasUnknownNumbers = true;
  }

  /** Makes room for a face and returns where its indices go. The file can hold at most `room` more numbers. */
  startFace(face: number, size: number, room: number): number {
    if (size > room)
      throw this.fail(
        `the file ends inside face ${face}, which claims ${counted(size, 'vertex', 'vertices')}; it is cut off or damaged`,
      );
    if (size < 1) throw this.fail(`face ${face} has no vertices; check the counts at the top of the file`);
    if ((this.triangles += Math.max(0, size - 2)) > LIMITS.triangles) checkLimit('triangles', this.triangles);
    const start = this.faceStarts[face];
    if (start + size > this.indices.length) {
      // Enough at the first try for triangles and quadrilaterals. Room that is never touched costs nothing.
      const guess = size + 4 * (this.counts.faces - face - 1);
      const grown = new Uint32Array(start + Math.min(room, Math.max(guess, start >> 1)));
      grown.set(this.indices);
      this.indices = grown;
    }
    this.faceStarts[face + 1] = start + size;
    return start;
  }

  badIndex(face: number, index: number): InputError {
    const { vertices } = this.counts;
    const hint = index === vertices ? '; OFF counts from 0, not from 1' : '';
    return this.fail(
      `face ${face} uses vertex ${index}, which is out of the range 0 to ${vertices - 1}${hint}`,
    );
  }

  colourFace(face: number, size: number): void {
    if (isColourSize(size)) this.faceColours.set(face, this.numbers, 0, size);
    else this.hasUnknownNumbers = true;
  }

  finish(): MeshFile {
    const { positions, faceStarts, normals, uvs, counts } = this;
    const [vertexColours, faceColours] = [this.vertexColours.finish(), this.faceColours.finish()];
    const used = faceStarts[counts.faces];
    const indices = this.indices.subarray(0, used);
    const notices: Notice[] = [];
    if (counts.dimension > 3)
      notices.push({ message: `kept the first 3 of each vertex's ${counts.dimension} coordinates` });
    if (this.hasUnknownNumbers || this.vertexColours.areImplausible || this.faceColours.areImplausible)
      notices.push({ message: 'left out numbers after the vertices or faces that are not colours' });
    const mesh = {
      ...{ positions, faceStarts, indices },
      ...(normals && { normals }),
      ...(uvs && { uvs }),
      ...(vertexColours && { vertexColours }),
      ...(faceColours && { faceColours }),
    };
    return {
      mesh,
      metadata: {
        format: 'off',
        normals: this.storedNormals && { values: this.storedNormals },
        uvs: uvs && { values: uvs },
      },
      notices,
    };
  }
}

export const cutOff = (done: number, total: number, records: string): string =>
  `the file ends after ${done.toLocaleString('en-US')} of its ${total.toLocaleString('en-US')} ${records}; it is cut off, or its counts are wrong`;
