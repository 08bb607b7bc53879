import type { Faces } from '../../mesh/types';
import { ascii, inTurn, type Chunk } from '../common/chunks';
import { colourAt, materialColour, type Colour, type Model } from '../common/mesh/model';
import {
  chunksOfRuns,
  decimalsFor,
  NEWLINE,
  fixedDecimal,
  SPACE,
  type TextBuffer,
} from '../common/text-writer';

/** From 0 to 1 and always with a point, as Geomview takes whole numbers to run up to 255. */
function writeColour(out: TextBuffer, colour: Colour): void {
  const parts = Array.from(colour, (part) => (part % 255 ? fixedDecimal(part / 255, 4) : `${part / 255}.0`));
  out.text(`${parts.join(' ')}\n`);
}

function vertexChunks({ parts, bounds, material, vertexColours: colours }: Model): Iterable<Chunk> {
  const [decimals, defaultColour] = [decimalsFor(bounds), materialColour(material)];
  return chunksOfRuns(
    parts.counts.vertices,
    parts.positions(),
    (positions) => positions.length / 3,
    (out, vertex, positions) => {
      out.decimals(positions, vertex, 3, decimals, SPACE, colours ? SPACE : NEWLINE);
      if (colours) writeColour(out, colourAt(colours, vertex) ?? defaultColour);
    },
  );
}

function writeFace(out: TextBuffer, face: number, { faceStarts, indices, faceColours }: Faces): void {
  const start = faceStarts[face];
  const end = faceStarts[face + 1];
  const colour = colourAt(faceColours, face);
  out.integer(end - start, SPACE);
  out.integers(indices, start, end, colour ? SPACE : NEWLINE);
  if (colour) writeColour(out, colour);
}

/** The keyword alone on line 1, the counts on line 2, then one record a line. */
export function writeOff(model: Model): Iterable<Chunk> {
  const { vertices, faces } = model.parts.counts;
  return inTurn(
    ascii(`${model.vertexColours ? 'COFF' : 'OFF'}\n${vertices} ${faces} ${model.countEdges()}\n`),
    vertexChunks(model),
    chunksOfRuns(faces, model.parts.faces(), ({ faceStarts }) => faceStarts.length - 1, writeFace),
  );
}
