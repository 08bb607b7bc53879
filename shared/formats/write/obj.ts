import { ascii, inTurn, type Chunk } from './chunks';
import { colourAt, materialColour, type Model } from './model';
import { decimalsFor, NEWLINE, SLASH, SPACE, textChunks } from './text';

/** For normals and texture coordinates, which come from 32-bit floats no larger than 1. */
const UNIT_DECIMALS = 6;

function unitLines(keyword: string, values: Float32Array, width: number): Iterable<Chunk> {
  return textChunks(values.length / width, (out, item) => {
    out.text(keyword);
    out.decimals(values, item, width, UNIT_DECIMALS);
  });
}

/** Millimetres, y up. Normals and texture coordinates have indices of their own, so the faces stay welded. */
export function writeObj({ mesh, shaded, bounds, material }: Model): Iterable<Chunk> {
  const { positions, faceStarts, indices, vertexColours } = mesh;
  const { normals, uvs, indices: shadedIndices } = shaded();
  const decimals = decimalsFor(bounds);
  const plainColour = materialColour(material);

  const vertices = textChunks(positions.length / 3, (out, vertex) => {
    out.text('v ');
    out.decimals(positions, vertex, 3, decimals, SPACE, vertexColours ? SPACE : NEWLINE);
    if (!vertexColours) return;
    const colour = colourAt(vertexColours, vertex) ?? plainColour;
    for (let i = 0; i < 3; i++) out.decimal(colour[i] / 255, 4, i < 2 ? SPACE : NEWLINE);
  });
  const faces = textChunks(faceStarts.length - 1, (out, face) => {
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
  });
  return inTurn(
    ascii('# 3D Classroom: millimetres, y up\n'),
    vertices,
    uvs ? unitLines('vt ', uvs, 2) : [],
    normals ? unitLines('vn ', normals, 3) : [],
    faces,
  );
}
