import type { MeshInParts } from '../../mesh/parts';
import type { Faces } from '../../mesh/types';
import { ascii, inTurn, type Chunk } from '../common/chunks';
import { colourAt, materialColour, type Model } from '../common/mesh/model';
import { chunksOfRuns, decimalsFor, NEWLINE, SLASH, SPACE } from '../common/text-writer';

/** For normals and texture coordinates, which come from 32-bit floats no larger than 1. */
const UNIT_DECIMALS = 6;

function vertexLines({ parts, bounds, material, vertexColours }: Model): Iterable<Chunk> {
  const [decimals, defaultColour] = [decimalsFor(bounds), materialColour(material)];
  return chunksOfRuns(
    parts.counts.vertices,
    parts.positions(),
    ({ length }) => length / 3,
    (out, vertex, positions) => {
      out.text('v ');
      out.decimals(positions, vertex, 3, decimals, SPACE, vertexColours ? SPACE : NEWLINE);
      if (!vertexColours) return;
      const colour = colourAt(vertexColours, vertex) ?? defaultColour;
      for (let i = 0; i < 3; i++) out.decimal(colour[i] / 255, 4, i < 2 ? SPACE : NEWLINE);
    },
  );
}

const unitLines = (
  keyword: string,
  count: number,
  runs: Iterable<Float32Array>,
  width: number,
): Iterable<Chunk> =>
  chunksOfRuns(
    count,
    runs,
    ({ length }) => length / width,
    (out, item, values) => {
      out.text(keyword);
      out.decimals(values, item, width, UNIT_DECIMALS);
    },
  );

function* withShadedIndices(
  parts: MeshInParts,
  shaded: MeshInParts,
): Generator<Faces & { shadedIndices: Uint32Array }> {
  const others = shaded.faces()[Symbol.iterator]();
  for (const { faceStarts, indices } of parts.faces())
    yield { faceStarts, indices, shadedIndices: (others.next().value as Faces).indices };
}

function faceLines(parts: MeshInParts, shaded: MeshInParts): Iterable<Chunk> {
  const { normals, uvs } = shaded;
  return chunksOfRuns(
    parts.counts.faces,
    withShadedIndices(parts, shaded),
    ({ faceStarts }) => faceStarts.length - 1,
    (out, face, { faceStarts, indices, shadedIndices }) => {
      const start = faceStarts[face];
      const end = faceStarts[face + 1];
      if (end === start) return;
      const isPolygon = end - start > 2;
      out.text(isPolygon ? 'f ' : end - start === 2 ? 'l ' : 'p ');
      if (isPolygon && normals && uvs) return out.corners(indices, shadedIndices, start, end);
      for (let corner = start; corner < end; corner++) {
        const after = corner < end - 1 ? SPACE : NEWLINE;
        const hasMore = isPolygon && (normals ?? uvs);
        out.integer(indices[corner] + 1, hasMore ? SLASH : after);
        if (hasMore && normals) out.text('/');
        if (hasMore) out.integer(shadedIndices[corner] + 1, after);
      }
    },
  );
}

/** Millimetres, y up. Normals and texture coordinates have indices of their own, so the faces stay welded. */
export function writeObj(model: Model): Iterable<Chunk> {
  const shaded = model.shaded();
  const { counts, normals, uvs } = shaded;
  return inTurn(
    ascii('# 3D Classroom: millimetres, y up\n'),
    vertexLines(model),
    uvs ? unitLines('vt ', counts.vertices, uvs(), 2) : [],
    normals ? unitLines('vn ', counts.vertices, normals(), 3) : [],
    faceLines(model.parts, shaded),
  );
}
