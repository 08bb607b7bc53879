import { ascii, inTurn, type Chunk } from './chunks';
import { colourAt, materialColour, type Colour, type Model } from './model';
import { decimalsFor, NEWLINE, plainDecimal, SPACE, textChunks, type TextBuffer } from './text';

/** From 0 to 1 and always with a point, as Geomview takes whole numbers to run up to 255. */
function writeColour(out: TextBuffer, colour: Colour): void {
  const parts = Array.from(colour, (part) => (part % 255 ? plainDecimal(part / 255, 4) : `${part / 255}.0`));
  out.text(`${parts.join(' ')}\n`);
}

/** The keyword alone on line 1, the counts on line 2, then one record a line. */
export function writeOff({ mesh, bounds, material }: Model, edges: number): Iterable<Chunk> {
  const { positions, faceStarts, indices, vertexColours, faceColours } = mesh;
  const [vertices, faces] = [positions.length / 3, faceStarts.length - 1];
  const decimals = decimalsFor(bounds);
  const plainColour = materialColour(material);
  return inTurn(
    ascii(`${vertexColours ? 'COFF' : 'OFF'}\n${vertices} ${faces} ${edges}\n`),
    textChunks(vertices, (out, vertex) => {
      out.decimals(positions, vertex, 3, decimals, SPACE, vertexColours ? SPACE : NEWLINE);
      if (vertexColours) writeColour(out, colourAt(vertexColours, vertex) ?? plainColour);
    }),
    textChunks(faces, (out, face) => {
      const start = faceStarts[face];
      const end = faceStarts[face + 1];
      const colour = colourAt(faceColours, face);
      out.integer(end - start, SPACE);
      out.integers(indices, start, end, colour ? SPACE : NEWLINE);
      if (colour) writeColour(out, colour);
    }),
  );
}
