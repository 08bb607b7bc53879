// Wavefront OBJ. Only the polygons are read, and no material file is ever opened.
import { InputError } from '../../errors';
import { checkLimit } from '../../limits';
import { counted } from '../../words';
import { asPlainBytes, Assembler, List } from '../common/mesh/assembler';
import { Colours } from '../common/mesh/colours';
import type { MeshFile } from '../common/mesh/mesh-file';
import { MOST_PLAIN_CORNERS, plainCorners } from '../common/mesh/plain-corners';
import { Scanner } from '../common/mesh/scanner';
import { placeAt, quote } from '../common/text';

const [LINE_FEED, RETURN, BACKSLASH] = [10, 13, 92];
const [SPACE, F, N, T, V] = [...' fntv'].map((letter) => letter.charCodeAt(0));
const HARMLESS =
  /^(?:vt|vp|g|o|s|mg|mtllib|usemtl|maplib|usemap|lod|bevel|[cd]_interp|shadow_obj|trace_obj)$/;
const FREE_FORM = /^(?:cstype|deg|bmat|step|curv2?|surf|parm|trim|hole|scrv|sp|end|con|[cs]tech)$/;

/** A backslash at the end of a line carries it on. Every byte keeps its place. */
function withLinesJoined(bytes: Uint8Array): Uint8Array {
  let joined = bytes;
  for (let at = bytes.indexOf(BACKSLASH); at >= 0; at = bytes.indexOf(BACKSLASH, at + 1)) {
    let end = at + 1;
    while (bytes[end] === 32 || bytes[end] === 9) end++;
    if (bytes[end] !== LINE_FEED && bytes[end] !== RETURN) continue;
    if (joined === bytes) joined = Uint8Array.from(bytes);
    joined.fill(32, at, bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? end + 2 : end + 1);
  }
  return joined;
}

class ObjReader {
  private readonly scanner: Scanner;
  private readonly mesh: Assembler;
  private readonly normals = new List(new Float32Array());
  private readonly normalOf = new List(new Int32Array());
  /** Each coloured vertex's number, red, green and blue. */
  private readonly colours = new List(new Float64Array());
  /** The highest numbers that faces use, and where. They may come before what they refer to. */
  private readonly highest = { vertex: { index: -1, offset: 0 }, normal: { index: -1, offset: 0 } };
  private usesNormals = false;
  private readonly triple = new Float64Array(3);
  private readonly leftOut = new Set<string>();

  constructor(private readonly text: Uint8Array) {
    this.scanner = new Scanner(withLinesJoined(text), 0, text);
    this.mesh = new Assembler((message) => this.scanner.error(message));
  }

  private numbers(what: string, sizes: readonly number[], start: number): number[] {
    const numbers = [];
    while (numbers.length < 8 && this.scanner.hasMoreInLine()) numbers.push(this.scanner.number());
    if (sizes.includes(numbers.length) && !this.scanner.hasMoreInLine()) return numbers;
    throw this.scanner.error(`${what} has ${counted(numbers.length, 'number')} where 3 are expected`, start);
  }

  private readVertex(start: number): void {
    const { scanner, mesh } = this;
    // With decimal commas, "v 1,5 2,5 3,5" would pass for a vertex and its colour.
    if (
      !mesh.vertices &&
      scanner.bytes.includes(44) &&
      /^v[ \t]+-?\d+,\d+[ \t]/m.test(String.fromCharCode(...scanner.bytes.subarray(start, start + 4000)))
    )
      scanner.useDecimalCommas();
    const [x, y, z, ...more] = this.numbers('the vertex', [3, 4, 6, 7], start);
    if (more.length > 2)
      for (const value of [mesh.vertices, more[0], more[1], more[2]]) this.colours.push(value);
    mesh.addVertex(x, y, z, start);
  }

  /** From 0. A negative number counts back from the last that has been given. */
  private indexFrom(text: string, kind: 'vertex' | 'normal', count: number): number {
    const number = Number(text);
    if (!Number.isInteger(number) || !/^-?\d/.test(text) || number > 2 ** 31)
      throw this.scanner.error(`${quote(text)} is not the number of a ${kind}`);
    if (number === 0)
      throw this.scanner.error(`the face uses ${kind} 0, but OBJ counts from 1; add 1 to every index`);
    if (count + number < 0)
      throw this.scanner.error(`the face uses ${kind} ${number}, but only ${count} have been given`);
    const index = number > 0 ? number - 1 : count + number;
    if (index > this.highest[kind].index) this.highest[kind] = { index, offset: this.scanner.tokenStart };
    return index;
  }

  /** A line of several vertices is a face of two for each piece, and each point a face of one. */
  private readFace(keyword: string, start: number): void {
    const { scanner, mesh } = this;
    let [corners, before] = [0, 0];
    for (; scanner.hasMoreInLine(); corners++) {
      const [vertex, , normal] = scanner.word().split('/');
      const index = this.indexFrom(vertex, 'vertex', mesh.vertices);
      const normalIndex = normal ? this.indexFrom(normal, 'normal', this.normals.length / 3) : -1;
      for (const each of keyword !== 'l' ? [index] : corners ? [before, index] : []) {
        mesh.indices.push(each);
        this.normalOf.push(normalIndex);
      }
      if (keyword === 'p' || (keyword === 'l' && corners)) mesh.endFace(start);
      before = index;
    }
    if (keyword[0] !== 'f') return;
    if (corners < 3)
      throw scanner.error(
        `the face has ${counted(corners, 'vertex', 'vertices')}, and needs 3; the file may be cut off`,
        start,
      );
    mesh.endFace(start);
  }

  /** Reads a line in its commonest form straight from the bytes. On any other it gives false and stays. */
  private readPlain(start: number): boolean {
    const { scanner, mesh, normals, normalOf, triple } = this;
    const first = scanner.bytes[start];
    const second = scanner.bytes[start + 1];
    if (first === F) {
      scanner.at = start + 1;
      mesh.indices.reserve(MOST_PLAIN_CORNERS);
      normalOf.reserve(MOST_PLAIN_CORNERS);
      const count = plainCorners(
        scanner,
        mesh.indices.items,
        normalOf.items,
        normalOf.length,
        mesh.vertices,
        normals.length / 3,
      );
      if (count) {
        for (let i = 0; i < count && !this.usesNormals; i++)
          this.usesNormals = normalOf.items[normalOf.length + i] >= 0;
        mesh.indices.length = normalOf.length += count;
        mesh.endFace(start);
        return true;
      }
    } else if (first === V && second === SPACE && mesh.vertices > 0) {
      scanner.at = start + 2;
      if (scanner.plainPosition(triple)) {
        mesh.addVertex(triple[0], triple[1], triple[2], start);
        return true;
      }
    } else if (first === V && scanner.bytes[start + 2] === SPACE) {
      scanner.at = start + 3;
      if (second === T) {
        scanner.skipLine();
        return true;
      }
      if (second === N && scanner.plainPosition(triple)) {
        normals.reserve(3);
        for (let i = 0; i < 3; i++) normals.items[normals.length++] = triple[i];
        return true;
      }
    }
    scanner.at = start;
    return false;
  }

  read(): MeshFile {
    const { scanner, text } = this;
    while (scanner.hasMore()) {
      const start = scanner.at;
      if (this.readPlain(start)) continue;
      const keyword = scanner.word();
      if (keyword === 'v') this.readVertex(start);
      else if (keyword === 'vn')
        for (const value of this.numbers('the normal', [3], start)) this.normals.push(value);
      else if (/^(?:fo?|l|p)$/.test(keyword)) this.readFace(keyword, start);
      else if (FREE_FORM.test(keyword) || HARMLESS.test(keyword)) {
        if (FREE_FORM.test(keyword)) this.leftOut.add('free-form curves and surfaces');
        if (keyword === 'usemtl') this.leftOut.add('materials');
        scanner.skipLine();
      } else
        throw scanner.error(`a line starts with ${quote(keyword)}, which is no word of OBJ, such as v or f`);
    }
    const { mesh, lines } = this.mesh.finish(text);
    for (const [kind, count] of [
      ['vertex', this.mesh.vertices],
      ['normal', this.normals.length / 3],
    ] as const) {
      const { index, offset } = this.highest[kind];
      if (index >= count)
        throw new InputError(
          `the face uses ${kind} ${index + 1}, but the file has ${count}; the last column needs % to wrap round to the first`,
          placeAt(text, offset),
        );
    }
    const [colours, given] = [new Colours(this.mesh.vertices), this.colours.finish()];
    for (let i = 0; i < given.length; i += 4) colours.set(given[i], given, i + 1, 3);
    const vertexColours = colours.finish();
    const normals =
      this.highest.normal.index < 0 && !this.usesNormals
        ? undefined
        : { values: this.normals.finish(), of: this.normalOf.finish() };
    return {
      mesh: { ...mesh, ...(vertexColours && { vertexColours }) },
      written: { format: 'obj', lines, normals },
      notices: [...this.leftOut].map((what) => ({ message: `left out the file's ${what}` })),
    };
  }
}

export function readObj(file: Uint8Array): MeshFile {
  checkLimit('meshFileBytes', file.length);
  return new ObjReader(asPlainBytes(file)).read();
}
