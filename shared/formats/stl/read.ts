import { InputError } from '../../errors';
import { checkLimit } from '../../limits';
import { startsOfTriangles } from '../../mesh/triangles';
import { counted } from '../../words';
import { asAsciiBytes, Assembler, List } from '../common/mesh/assembler';
import type { MeshFile } from '../common/mesh/mesh-file';
import { Scanner } from '../common/mesh/scanner';
import { Welder } from '../common/mesh/welder';
import { COORDINATE_RANGE, isCoordinate } from '../common/numbers';
import { decodeText, quote } from '../common/text';
import { countIn, FACET_BYTES, HEADER_BYTES, isBinaryStl } from './layout';

function weldFacet(view: DataView, facet: number, welder: Welder, indices: Uint32Array): void {
  for (let corner = 0; corner < 3; corner++) {
    const at = HEADER_BYTES + FACET_BYTES * facet + 12 * (corner + 1);
    const x = view.getFloat32(at, true);
    const y = view.getFloat32(at + 4, true);
    const z = view.getFloat32(at + 8, true);
    if (!(isCoordinate(x) && isCoordinate(y) && isCoordinate(z)))
      throw new InputError(`in facet ${facet}, a vertex is at (${x}, ${y}, ${z}); ${COORDINATE_RANGE}`);
    indices[3 * facet + corner] = welder.vertexAt(x, y, z);
  }
}

/** Some programs keep a colour in each facet's last two bytes. Others leave the same filler in them all. */
function hasColours(view: DataView, count: number): boolean {
  const spareOf = (facet: number): number => view.getUint16(HEADER_BYTES + FACET_BYTES * (facet + 1) - 2);
  for (let facet = 1; facet < count; facet++) if (spareOf(facet) !== spareOf(0)) return true;
  return false;
}

function readBinary(bytes: Uint8Array): MeshFile {
  const [count, room] = [countIn(bytes), Math.floor((bytes.length - HEADER_BYTES) / FACET_BYTES)];
  if (Number.isNaN(count))
    throw new InputError('the file is too short for binary STL, and does not start with "solid"');
  if (count > room || (count === 0 && room > 0))
    throw new InputError(
      `the header counts ${counted(count, 'facet')}, but the file has room for ${room}; it is cut off, or the count is wrong`,
    );
  checkLimit('triangles', count);
  if (count === 0) throw new InputError('the mesh has no vertices');
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const message = `left out what follows the ${counted(count, 'facet')} that the header counts`;
  const surplus = room > count ? { message } : undefined;
  // A closed mesh has half as many vertices as facets.
  const [welder, indices] = [new Welder(count / 2), new Uint32Array(3 * count)];
  for (let facet = 0; facet < count; facet++) weldFacet(view, facet, welder, indices);
  return {
    mesh: { positions: welder.positions, indices, faceStarts: startsOfTriangles(count) },
    metadata: {
      format: 'stl',
      surplus,
      // Only a check reads them.
      get normals() {
        const values = new Float32Array(3 * count);
        for (let facet = 0; facet < count; facet++)
          for (let axis = 0; axis < 3; axis++)
            values[3 * facet + axis] = view.getFloat32(HEADER_BYTES + FACET_BYTES * facet + 4 * axis, true);
        return { values, of: 'facets' as const };
      },
    },
    notices: [
      ...(surplus ? [surplus] : []),
      ...(hasColours(view, count) ? [{ message: "left out the facets' colours" }] : []),
    ],
  };
}

function readText(text: Uint8Array): MeshFile {
  const scanner = new Scanner(text, 0);
  const assembler = new Assembler((message) => scanner.error(message));
  const [welder, normals] = [new Welder(), new List(new Float32Array())];
  const next = (): string => (scanner.hasMore() ? scanner.word().toLowerCase() : '');
  function expect(wanted: string, word = next()): void {
    if (word === wanted) return;
    throw scanner.error(
      word
        ? `${quote(word)} stands where "${wanted}" should`
        : `the file ends before "${wanted}"; it may be cut off`,
    );
  }
  function number(mayBeNaN = false): number {
    if (!scanner.hasMore()) throw scanner.error('the file ends inside a facet; it may be cut off');
    return scanner.number(mayBeNaN);
  }
  if (/^\s*vertex\s+-?\d+,\d+/im.test(decodeText(text.subarray(0, 4000)))) scanner.useDecimalCommas();
  for (let word = next(); word; word = next()) {
    if (word === 'solid' || word === 'endsolid') {
      scanner.skipLine();
      continue;
    }
    const start = scanner.tokenStart;
    expect('facet', word);
    expect('normal');
    for (let axis = 0; axis < 3; axis++) normals.push(number(true));
    for (const wanted of ['outer', 'loop']) expect(wanted);
    let corners = 0;
    for (word = next(); word === 'vertex' || corners < 3; word = next(), corners++) {
      expect('vertex', word);
      const [offset, x, y, z] = [scanner.tokenStart, number(), number(), number()];
      const vertex = welder.vertexAt(x, y, z);
      if (vertex === assembler.vertices) assembler.addVertex(x, y, z, offset);
      assembler.indices.push(vertex);
    }
    expect('endloop', word);
    expect('endfacet');
    assembler.endFace(start);
  }
  const { mesh, lines } = assembler.finish(text);
  return {
    mesh,
    metadata: { format: 'stl', lines, normals: { values: normals.finish(), of: 'facets' } },
    notices: [],
  };
}

/** With the coordinates as they are in the file. */
export function readStl(file: Uint8Array): MeshFile {
  if (isBinaryStl(file)) return readBinary(file);
  const head = decodeText(file.subarray(0, 1024));
  return /^\s*solid/i.test(head) && !head.includes('\0') ? readText(asAsciiBytes(file)) : readBinary(file);
}
