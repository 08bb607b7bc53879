import { inOnePart } from '../../mesh/parts';
import { triangulate, type Triangles } from '../../mesh/triangulate';
import { ascii, inTurn, type Chunk } from '../common/chunks';
import { Accessors } from './accessors';
import { gltfMaterial, linear } from './material';
import { checkFitsFloats, colourAt, materialColour, type Model } from '../common/mesh/model';

// Numbers that the glTF 2.0 specification gives.
const MODES = { points: 0, lines: 1, triangles: 4 };
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

/** Points, lines or triangles, as vertices and the face that each item came from. */
interface Part {
  readonly mode: number;
  readonly indices: Uint32Array;
  readonly faces: ArrayLike<number>;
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

/** With a vertex of its own for each of `corners`. */
function unshared(triangles: Triangles, corners: Uint32Array): Triangles {
  const { positions, normals, uvs } = triangles;
  const from =
    (values: ArrayLike<number>, width: number) =>
    (_: number, i: number): number =>
      values[width * corners[Math.floor(i / width)] + (i % width)];
  return {
    ...triangles,
    positions: new Float64Array(3 * corners.length).map(from(positions, 3)),
    normals: normals && new Float32Array(3 * corners.length).map(from(normals, 3)),
    uvs: uvs && new Float32Array(2 * corners.length).map(from(uvs, 2)),
  };
}

function addTurnedShape(model: Model, data: Accessors): object[] {
  const shaded = model.shaded();
  const attributes = data.addVertices(shaded, model.bounds.min[1]);
  return [{ mode: MODES.triangles, attributes, indices: data.addFans(shaded), material: 0 }];
}

function addOpenedMesh(model: Model, data: Accessors): object[] {
  const triangles = triangulate(model.mesh);
  const { faceColours } = model.mesh;
  const { vertexColours } = triangles;
  const defaultColour = materialColour(model.material);

  const addVertices = (vertices: Triangles): object =>
    data.addVertices(inOnePart({ ...model.mesh, ...vertices }), model.bounds.min[1]);
  const addColours = (count: number, colourOf: (item: number) => Uint8Array | undefined): number => {
    const colours = new Float32Array(3 * count);
    for (let item = 0; item < count; item++) {
      const colour = colourOf(item) ?? defaultColour;
      for (let i = 0; i < 3; i++) colours[3 * item + i] = linear(colour[i]);
    }
    return data.add([colours], count, 3);
  };

  const parts = [{ ...triangles, mode: MODES.triangles }, smallFaces(model, 2), smallFaces(model, 1)].filter(
    ({ indices }) => indices.length > 0,
  );
  if (!faceColours) {
    const attributes = {
      ...addVertices(triangles),
      COLOR_0:
        vertexColours &&
        addColours(triangles.positions.length / 3, (vertex) => colourAt(vertexColours, vertex)),
    };
    return parts.map(({ mode, indices }) => ({
      mode,
      attributes,
      indices: data.add([indices], indices.length, 1),
      material: 0,
    }));
  }
  // glTF has no face colours, so every corner becomes a vertex of its own.
  return parts.map(({ mode, indices, faces }) => {
    const colourOf = (corner: number): Uint8Array | undefined =>
      colourAt(faceColours, faces[Math.floor((corner * faces.length) / indices.length)]) ??
      colourAt(vertexColours, indices[corner]);
    const attributes = {
      ...addVertices(unshared(triangles, indices)),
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
  const primitives = (model.turned ? addTurnedShape : addOpenedMesh)(model, data);
  const coloured = !model.turned && Boolean(model.mesh.faceColours ?? model.mesh.vertexColours);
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
