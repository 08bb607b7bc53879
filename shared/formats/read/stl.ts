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
  private slots = new Uint32Array(1024);
  private readonly floats = new Float32Array(3);
  private readonly bits = new Uint32Array(this.floats.buffer);

  constructor(fail: (message: string) => InputError) {
    this.mesh = new Assembler(fail);
  }

  private slotOf(x: number, y: number, z: number): number {
    const { slots, floats, bits } = this;
    const { items } = this.mesh.positions;
    // Adding 0 makes -0 and 0 one place.
    [floats[0], floats[1], floats[2]] = [x + 0, y + 0, z + 0];
    let hash = 0;
    for (let i = 0; i < 3; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ bits[i] ^ (bits[i] >>> 16), 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const at = 3 * (slots[slot] - 1);
      if (at < 0 || (items[at] === x && items[at + 1] === y && items[at + 2] === z)) return slot;
    }
  }

  addCorner(x: number, y: number, z: number, offset: number): void {
    const { mesh } = this;
    if (2 * mesh.vertices > this.slots.length) {
      this.slots = new Uint32Array(4 * this.slots.length);
      const { items } = mesh.positions;
      for (let i = 0; i < mesh.vertices; i++)
        this.slots[this.slotOf(items[3 * i], items[3 * i + 1], items[3 * i + 2])] = i + 1;
    }
    const slot = this.slotOf(x, y, z);
    if (!this.slots[slot]) {
      mesh.addVertex(x, y, z, offset);
      this.slots[slot] = mesh.vertices;
    }
    mesh.indices.push(this.slots[slot] - 1);
    // A normal of zeros asks the reader to work it out.
    const { items, length } = this.normals;
    this.normalOf.push(items[length - 3] || items[length - 2] || items[length - 1] ? length / 3 - 1 : -1);
  }

  addNormal(normal: readonly number[]): void {
    for (const value of normal) this.normals.push(value);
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
  const facets = new Facets((message) => new InputError(`in facet ${facet}, ${message}`));
  for (let at = HEADER_BYTES; facet < count; facet++, at += FACET_BYTES) {
    facets.addNormal([float(at), float(at + 4), float(at + 8)]);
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
  function triple(): number[] {
    return [0, 1, 2].map(() => {
      if (!scanner.hasMore()) throw scanner.error('the file ends inside a facet; it may be cut off');
      return scanner.number();
    });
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
    facets.addNormal(triple());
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
