import { boundsOf } from '../../mesh/bounds';
import { triangulate } from '../../mesh/triangulate';
import { ascii, CHUNK_BYTES, inTurn, type Chunk } from './chunks';
import { gltfMaterial, linear } from './glb-material';
import { checkFitsFloats, colourAt, materialColour, type Model } from './model';

// Numbers that the glTF 2.0 specification gives.
const MODES = { points: 0, lines: 1, triangles: 4 };
const [UNSIGNED_INT, FLOAT] = [5125, 5126];
const [ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER] = [34962, 34963];
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

const METRES = 0.001;

/** Points, lines or triangles, as vertices and the face that each item came from. */
interface Part {
  readonly mode: number;
  readonly indices: Uint32Array;
  readonly faces: ArrayLike<number>;
}

/** The arrays that make up the binary chunk, and the JSON that describes them. */
class Accessors {
  readonly arrays: (Float32Array | Uint32Array)[] = [];
  readonly accessors: object[] = [];
  readonly bufferViews: object[] = [];
  byteLength = 0;

  add(array: Float32Array | Uint32Array, width: number, limits?: object): number {
    const isIndices = array instanceof Uint32Array;
    const { byteLength } = array;
    const target = isIndices ? ELEMENT_ARRAY_BUFFER : ARRAY_BUFFER;
    this.bufferViews.push({ buffer: 0, byteOffset: this.byteLength, byteLength, target });
    this.accessors.push({
      bufferView: this.arrays.length,
      componentType: isIndices ? UNSIGNED_INT : FLOAT,
      count: array.length / width,
      type: isIndices ? 'SCALAR' : `VEC${width}`,
      ...limits,
    });
    this.byteLength += byteLength;
    return this.arrays.push(array) - 1;
  }

  *chunks(): Generator<Chunk> {
    let written = 0;
    for (const { buffer, byteOffset, byteLength } of this.arrays) {
      for (let at = 0; at < byteLength; at += CHUNK_BYTES) {
        const bytes = new Uint8Array(buffer, byteOffset + at, Math.min(CHUNK_BYTES, byteLength - at)).slice();
        yield { bytes, done: (written += bytes.length) / this.byteLength };
      }
    }
  }
}

/** The faces of one or of two vertices. A mesh with no faces at all is a cloud of points. */
function smallFaces({ mesh }: Model, corners: 1 | 2): Part {
  const { positions, faceStarts, indices } = mesh;
  const mode = corners === 1 ? MODES.points : MODES.lines;
  if (indices.length === 0 && corners === 1)
    return { mode, indices: new Uint32Array(positions.length / 3).map((_, i) => i), faces: [] };
  const faces: number[] = [];
  for (let face = 0; face < faceStarts.length - 1; face++)
    if (faceStarts[face + 1] - faceStarts[face] === corners) faces.push(face);
  const vertices = faces.flatMap((face) => [...indices.subarray(faceStarts[face], faceStarts[face + 1])]);
  return { mode, indices: Uint32Array.from(vertices), faces };
}

/** In metres, standing on y = 0. */
function inMetres(positions: Float64Array, floor: number): Float32Array {
  const metres = new Float32Array(positions.length);
  for (let i = 0; i < positions.length; i += 3) {
    metres[i] = positions[i] * METRES;
    metres[i + 1] = (positions[i + 1] - floor) * METRES;
    metres[i + 2] = positions[i + 2] * METRES;
  }
  return metres;
}

/** glTF wants every normal to be a unit vector. With none, a reader shades each triangle flat. */
function unitNormals(normals: Float32Array | undefined): Float32Array | undefined {
  if (!normals) return undefined;
  const units = new Float32Array(normals.length);
  for (let i = 0; i < normals.length; i += 3) {
    const length = Math.sqrt(normals[i] ** 2 + normals[i + 1] ** 2 + normals[i + 2] ** 2);
    if (!(length > 0)) return undefined;
    for (let axis = i; axis < i + 3; axis++) units[axis] = normals[axis] / length;
  }
  return units;
}

function gather(values: Float32Array, width: number, vertices: Uint32Array): Float32Array {
  const gathered = new Float32Array(width * vertices.length);
  for (let i = 0; i < gathered.length; i++)
    gathered[i] = values[width * vertices[Math.floor(i / width)] + (i % width)];
  return gathered;
}

function addPrimitives(model: Model, data: Accessors): object[] {
  const triangles = triangulate(model.shaded(), model.convex);
  const { faceColours } = model.mesh;
  const { vertexColours } = triangles;
  const positions = inMetres(triangles.positions, model.bounds.min[1]);
  const normals = unitNormals(triangles.normals);
  // glTF counts v from the top of a picture.
  const uvs = triangles.uvs?.map((value, i) => (i % 2 ? 1 - value : value));
  const plainColour = materialColour(model.material);

  const addAttributes = (select: (values: Float32Array, width: number) => Float32Array): object => {
    const points = select(positions, 3);
    return {
      POSITION: data.add(points, 3, boundsOf(points)),
      NORMAL: normals && data.add(select(normals, 3), 3),
      TEXCOORD_0: uvs && data.add(select(uvs, 2), 2),
    };
  };
  const addColours = (count: number, colourOf: (item: number) => Uint8Array | undefined): number => {
    const colours = new Float32Array(3 * count);
    for (let item = 0; item < count; item++) {
      const colour = colourOf(item) ?? plainColour;
      for (let i = 0; i < 3; i++) colours[3 * item + i] = linear(colour[i]);
    }
    return data.add(colours, 3);
  };

  const parts = [{ ...triangles, mode: MODES.triangles }, smallFaces(model, 2), smallFaces(model, 1)].filter(
    ({ indices }) => indices.length > 0,
  );
  if (!faceColours) {
    const attributes = {
      ...addAttributes((values) => values),
      COLOR_0: vertexColours && addColours(positions.length / 3, (vertex) => colourAt(vertexColours, vertex)),
    };
    return parts.map(({ mode, indices }) => ({
      mode,
      attributes,
      indices: data.add(indices, 1),
      material: 0,
    }));
  }
  // glTF has no face colours, so every corner becomes a vertex of its own.
  return parts.map(({ mode, indices, faces }) => {
    const colourOf = (corner: number): Uint8Array | undefined =>
      colourAt(faceColours, faces[Math.floor((corner * faces.length) / indices.length)]) ??
      colourAt(vertexColours, indices[corner]);
    const attributes = {
      ...addAttributes((values, width) => gather(values, width, indices)),
      COLOR_0: addColours(indices.length, colourOf),
    };
    return { mode, attributes, material: 0 };
  });
}

const words = (...values: number[]): Uint8Array => new Uint8Array(Uint32Array.from(values).buffer);

/** Binary glTF in metres, y up, standing on y = 0. */
export function writeGlb(model: Model): Iterable<Chunk> {
  checkFitsFloats(model);
  const data = new Accessors();
  const primitives = addPrimitives(model, data);
  const coloured = Boolean(model.mesh.faceColours ?? model.mesh.vertexColours);
  const material = gltfMaterial(model.material, model.solid, coloured);
  const text = JSON.stringify({
    asset: { version: '2.0', generator: '3D Classroom' },
    extensionsUsed: material.extensions && Object.keys(material.extensions),
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives }],
    materials: [material],
    accessors: data.accessors,
    bufferViews: data.bufferViews,
    buffers: [{ byteLength: data.byteLength }],
  });
  const json = ascii(text.padEnd(4 * Math.ceil(text.length / 4)));
  return inTurn(
    words(MAGIC, 2, 28 + json.length + data.byteLength, json.length, JSON_CHUNK),
    json,
    words(data.byteLength, BINARY_CHUNK),
    data.chunks(),
  );
}
