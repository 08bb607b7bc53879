import type { Bounds } from '../curve/types';
import type { Material } from '../document/document';
import { InputError, type Notice } from '../errors';
import { boundsOf, longestSide } from '../mesh/bounds';
import { checkMesh } from '../mesh/check';
import { pairEdges } from '../mesh/edges';
import { countShape } from '../surface/count';
import { revolve, revolveInParts } from '../surface/revolve';
import { revolveShaded } from '../surface/shaded';
import { inOnePart, type MeshInParts } from '../mesh/parts';
import type { Mesh } from '../mesh/types';
import type { Shape } from '../surface/types';
import { listed } from '../words';
import type { ProfileToWrite } from './format';
import { FORMATS, formatsHolding, type FormatOf } from './registry';
import type { Chunk } from './common/chunks';
import type { Model } from './common/mesh/model';

export type MeshSource = { readonly shape: Shape } | { readonly mesh: Mesh };

/** Every step repeats the same faces, so a few steps of a very large solid show any fault that it has. */
const CHECK = { triangles: 250_000, steps: 4 };

function problemsOf(shape: Shape, mesh: () => Mesh): string[] {
  const isLarge = countShape(shape).triangles > CHECK.triangles && shape.steps > CHECK.steps;
  return checkMesh(isLarge ? revolve({ ...shape, steps: CHECK.steps }) : mesh()).problems;
}

function partsOf(source: MeshSource): MeshInParts & { bounds: Bounds } {
  if ('shape' in source) return revolveInParts(source.shape);
  const { mesh } = source;
  if (mesh.positions.length === 0)
    throw new InputError('the mesh has no vertices, so there is nothing to export');
  return { ...inOnePart(mesh), bounds: boundsOf(mesh.positions) };
}

function modelOf(source: MeshSource, material: Material): Model {
  const shape = 'shape' in source ? source.shape : undefined;
  const parts = partsOf(source);
  let made: Mesh | undefined;
  const whole = (): Mesh => (made ??= 'shape' in source ? revolve(source.shape) : source.mesh);
  if (!Number.isFinite(longestSide(parts.bounds)))
    throw new InputError('the model is too large to measure; scale it down');
  const problems = shape?.solid ? problemsOf(shape, whole) : [];
  if (problems.length > 0)
    throw new InputError(
      `the solid is not watertight, as it has ${problems.join(' and ')}; change the profile a little`,
    );
  return {
    get mesh() {
      return whole();
    },
    parts,
    countEdges: () => (shape ? countShape(shape) : pairEdges(whole())).edges,
    vertexColours: 'mesh' in source ? source.mesh.vertexColours : undefined,
    shaded: () => (shape ? revolveShaded(shape) : parts),
    bounds: parts.bounds,
    material,
    turned: Boolean(shape),
    solid: shape?.solid ?? false,
  };
}

function* bytesOf(chunks: Iterable<Chunk>, onProgress?: (fraction: number) => void): Generator<Uint8Array> {
  for (const { bytes, done } of chunks) {
    onProgress?.(done);
    yield bytes;
  }
}

const hasFace = ({ faceStarts }: Mesh, test: (corners: number) => boolean): boolean =>
  faceStarts.some((start, face) => face > 0 && test(start - faceStarts[face - 1]));

/**
 * A mesh file, in chunks that are made as they are taken. Only the last two stay valid; `joinChunks` keeps
 * them all. Every refusal comes before the first chunk, and a solid that fails the mesh check is refused.
 */
export async function exportMesh(
  format: FormatOf<'mesh'>,
  source: MeshSource,
  material: Material,
  onProgress?: (fraction: number) => void,
): Promise<Iterable<Uint8Array>> {
  const { label, lacks, write } = FORMATS[format];
  if (
    lacks?.includes('pointsAndLines') &&
    'mesh' in source &&
    !hasFace(source.mesh, (corners) => corners > 2)
  ) {
    const others = formatsHolding('mesh').map((id) => FORMATS[id]);
    const names = others.filter((other) => !other.lacks?.includes('pointsAndLines')).map(({ name }) => name);
    throw new InputError(
      `${label} holds only surfaces, and this mesh has none; export it as ${listed(names, 'or')}`,
    );
  }
  return bytesOf(await write(modelOf(source, material)), onProgress);
}

/** What the format will leave out, and whether a slicer will want more than it gets. */
export function exportNotices(format: FormatOf<'mesh'>, source: MeshSource): Notice[] {
  const { label, forPrinting, lacks = [] } = FORMATS[format];
  if ('shape' in source) {
    const message = 'this is an open surface with no thickness; to print it, make it solid or give it a wall';
    return forPrinting && !source.shape.solid ? [{ message }] : [];
  }
  const { mesh } = source;
  const present = {
    vertexColours: mesh.vertexColours && 'vertex colours',
    faceColours: mesh.faceColours && 'face colours',
    pointsAndLines: hasFace(mesh, (corners) => corners < 3) && 'points and lines',
  };
  const messages = lacks.flatMap((feature) =>
    present[feature] ? [`${label} has no ${present[feature]}, so they are left out`] : [],
  );
  const problems = forPrinting ? checkMesh(mesh).problems : [];
  if (problems.length > 0)
    messages.push(`this mesh is not watertight and may not print: it has ${problems.join(' and ')}`);
  return messages.map((message) => ({ message }));
}

/** The samples as a points file or CSV; or the exact curve as a template that stands on its axis, or as DXF. */
export async function exportProfile(
  format: FormatOf<'profile'>,
  profile: ProfileToWrite,
): Promise<Iterable<Uint8Array>> {
  const { points, dimension } = profile.samples;
  if (!Number.isFinite(longestSide(boundsOf(points, dimension))))
    throw new InputError('the profile is too large to measure; scale it down');
  if (FORMATS[format].isDrawing && dimension !== 2)
    throw new InputError('a template is flat, but this curve is in 3D; give each point as x,y');
  return bytesOf(await FORMATS[format].write(profile));
}
