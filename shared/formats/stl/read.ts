import { InputError } from '../../errors';
import { checkLimit } from '../../limits';
import { FACET_BYTES, readFacetNormals } from '../../loops/binary';
import { startsOfTriangles } from '../../mesh/triangles';
import type { Mesh } from '../../mesh/types';
import { counted } from '../../words';
import { asPlainBytes, Assembler, List } from '../common/mesh/assembler';
import type { MeshFile } from '../common/mesh/mesh-file';
import { Scanner } from '../common/mesh/scanner';
import { Welder } from '../common/mesh/welder';
import { countIn, HEADER_BYTES, isBinaryStl, likelyVerticesOf } from '../plain/stl';
import { decodeText, quote } from '../common/text';

function weldAll(view: DataView, count: number): Mesh {
  const welder = new Welder(likelyVerticesOf(count));
  const [indices, faceStarts] = [new Uint32Array(3 * count), startsOfTriangles(count)];
  welder.weldFacets(view, HEADER_BYTES, indices);
  return { positions: welder.positions, faceStarts, indices };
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
  const mesh = weldAll(view, count);
  return {
    mesh,
    written: {
      format: 'stl',
      surplus,
      // Only a check reads them.
      get normals() {
        const values = new Float32Array(3 * count);
        readFacetNormals(view, HEADER_BYTES, count, values);
        return { values, of: 'facets' as const };
      },
    },
    notices: surplus ? [surplus] : [],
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
  function number(): number {
    if (!scanner.hasMore()) throw scanner.error('the file ends inside a facet; it may be cut off');
    return scanner.number();
  }
  const triple = (): [number, number, number] => [number(), number(), number()];
  if (/^\s*vertex\s+-?\d+,\d+/im.test(decodeText(text.subarray(0, 4000)))) scanner.useDecimalCommas();
  for (let word = next(); word; word = next()) {
    if (word === 'solid' || word === 'endsolid') {
      scanner.skipLine();
      continue;
    }
    const start = scanner.tokenStart;
    expect('facet', word);
    expect('normal');
    for (const value of triple()) normals.push(value);
    for (const wanted of ['outer', 'loop']) expect(wanted);
    let corners = 0;
    for (word = next(); word === 'vertex' || corners < 3; word = next(), corners++) {
      expect('vertex', word);
      const [offset, [x, y, z]] = [scanner.tokenStart, triple()];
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
    written: { format: 'stl', lines, normals: { values: normals.finish(), of: 'facets' } },
    notices: [],
  };
}

/** With the coordinates as they are in the file. */
export function readStl(file: Uint8Array): MeshFile {
  checkLimit('meshFileBytes', file.length);
  if (isBinaryStl(file)) return readBinary(file);
  const head = decodeText(file.subarray(0, 1024));
  return /^\s*solid/i.test(head) && !head.includes('\0') ? readText(asPlainBytes(file)) : readBinary(file);
}
