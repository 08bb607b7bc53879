import { InputError } from '../../errors';
import { checkLimit } from '../../limits';
import { counted } from '../../words';
import { asPlainBytes, Assembler, List } from './mesh/assembler';
import type { MeshFile } from './mesh/mesh-file';
import { Scanner } from './mesh/scanner';
import { decodeText, quote } from './text';

const HEADER_BYTES = 84;
const FACET_BYTES = 50;

/** STL repeats a vertex for each facet. Corners at exactly the same place become one. */
class Facets {
  readonly mesh: Assembler;
  private readonly normals = new List(new Float32Array());
  private readonly normalOf = new List(new Int32Array());
  /** An open-addressed table of vertex numbers, each plus 1. */
  private slots: Uint32Array;
  private readonly floats = new Float32Array(3);
  private readonly bits = new Int32Array(this.floats.buffer);
  /** That of the facet that is being read, or -1 for one of zeros, which asks the reader to work it out. */
  private normal = -1;

  constructor(fail: (message: string) => InputError, count = 0) {
    this.mesh = new Assembler(fail);
    // A closed mesh has half as many vertices as facets.
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(1024 + 1.2 * count)));
    this.mesh.expect(Math.ceil(0.51 * count), count, 3 * count);
    this.normals.reserve(3 * count);
    this.normalOf.reserve(3 * count);
  }

  private slotOf(x: number, y: number, z: number): number {
    const { slots, floats, bits } = this;
    const { items } = this.mesh.positions;
    // Adding 0 makes -0 and 0 one place.
    floats[0] = x + 0;
    floats[1] = y + 0;
    floats[2] = z + 0;
    let hash = 0;
    for (let i = 0; i < 3; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ bits[i] ^ (bits[i] >>> 16), 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const at = 3 * (slots[slot] - 1);
      if (at < 0 || (items[at] === x && items[at + 1] === y && items[at + 2] === z)) return slot;
    }
  }

  private vertexAt(x: number, y: number, z: number, offset: number): number {
    const { mesh } = this;
    const { items } = mesh.positions;
    // Most corners were in the last facet or two, and looking there is far quicker than going to the table.
    for (let i = mesh.indices.length - 1, first = Math.max(i - 5, 0); i >= first; i--) {
      const vertex = mesh.indices.items[i];
      if (items[3 * vertex] === x && items[3 * vertex + 1] === y && items[3 * vertex + 2] === z)
        return vertex;
    }
    if (2 * mesh.vertices > this.slots.length) {
      this.slots = new Uint32Array(4 * this.slots.length);
      for (let i = 0; i < mesh.vertices; i++)
        this.slots[this.slotOf(items[3 * i], items[3 * i + 1], items[3 * i + 2])] = i + 1;
    }
    const slot = this.slotOf(x, y, z);
    if (!this.slots[slot]) {
      mesh.addVertex(x, y, z, offset);
      this.slots[slot] = mesh.vertices;
    }
    return this.slots[slot] - 1;
  }

  addCorner(x: number, y: number, z: number, offset: number): void {
    const { normalOf } = this;
    const { indices } = this.mesh;
    const vertex = this.vertexAt(x, y, z, offset);
    indices.reserve(1);
    normalOf.reserve(1);
    indices.items[indices.length++] = vertex;
    normalOf.items[normalOf.length++] = this.normal;
  }

  addNormal(x: number, y: number, z: number): void {
    const { normals } = this;
    normals.reserve(3);
    const { items, length } = normals;
    items[length] = x;
    items[length + 1] = y;
    items[length + 2] = z;
    this.normal = items[length] || items[length + 1] || items[length + 2] ? length / 3 : -1;
    normals.length += 3;
  }

  finish(text?: Uint8Array, notices: MeshFile['notices'] = []): MeshFile {
    const { mesh, lines } = this.mesh.finish(text);
    const normals = { values: this.normals.finish(), of: this.normalOf.finish() };
    return { mesh, written: { format: 'stl', lines, normals, surplus: notices.at(0) }, notices };
  }
}

const countIn = (bytes: Uint8Array): number =>
  bytes.length < HEADER_BYTES
    ? NaN
    : new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEADER_BYTES - 4, true);

/** Its size is the only sure sign, as the header is free text that may well begin with "solid". */
export const isBinaryStl = (bytes: Uint8Array): boolean =>
  bytes.length === HEADER_BYTES + FACET_BYTES * countIn(bytes);

function readBinary(bytes: Uint8Array): MeshFile {
  const [count, room] = [countIn(bytes), Math.floor((bytes.length - HEADER_BYTES) / FACET_BYTES)];
  if (Number.isNaN(count))
    throw new InputError('the file is too short for binary STL, and does not start with "solid"');
  if (count > room || (count === 0 && room > 0))
    throw new InputError(
      `the header counts ${counted(count, 'facet')}, but the file has room for ${room}; it is cut off, or the count is wrong`,
    );
  checkLimit('triangles', count);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const float = (at: number): number => view.getFloat32(at, true);
  let facet = 0;
  const facets = new Facets((message) => new InputError(`in facet ${facet}, ${message}`), count);
  for (let at = HEADER_BYTES; facet < count; facet++, at += FACET_BYTES) {
    facets.addNormal(float(at), float(at + 4), float(at + 8));
    for (let i = at + 12; i < at + 48; i += 12) facets.addCorner(float(i), float(i + 4), float(i + 8), 0);
    facets.mesh.endFace(0);
  }
  const message = `left out what follows the ${counted(count, 'facet')} that the header counts`;
  return facets.finish(undefined, room > count ? [{ message }] : []);
}

function readText(text: Uint8Array): MeshFile {
  const scanner = new Scanner(text, 0);
  const facets = new Facets((message) => scanner.error(message));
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
    facets.addNormal(...triple());
    for (const wanted of ['outer', 'loop']) expect(wanted);
    let corners = 0;
    for (word = next(); word === 'vertex' || corners < 3; word = next(), corners++) {
      expect('vertex', word);
      const [offset, [x, y, z]] = [scanner.tokenStart, triple()];
      facets.addCorner(x, y, z, offset);
    }
    expect('endloop', word);
    expect('endfacet');
    facets.mesh.endFace(start);
  }
  return facets.finish(text);
}

/** With the coordinates as they are in the file. */
export function readStl(file: Uint8Array): MeshFile {
  checkLimit('meshFileBytes', file.length);
  if (isBinaryStl(file)) return readBinary(file);
  const head = decodeText(file.subarray(0, 1024));
  return /^\s*solid/i.test(head) && !head.includes('\0') ? readText(asPlainBytes(file)) : readBinary(file);
}
