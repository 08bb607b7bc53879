// Wavefront OBJ. Only the polygons are read, and no material file is ever opened.
import { InputError, orRefusal } from '../../errors';
import { counted } from '../../words';
import { asAsciiBytes, Assembler, List } from '../common/mesh/assembler';
import { Colours } from '../common/mesh/colours';
import type { MeshFile, SourceMetadata } from '../common/mesh/mesh-file';
import { endsToken, Scanner } from '../common/mesh/scanner';
import { decodeText, placeAt, quote } from '../common/text';

const [LINE_FEED, RETURN, SPACE, HASH, MINUS, SLASH, ZERO, BACKSLASH] = [...'\n\r #-/0\\'].map((sign) =>
  sign.charCodeAt(0),
);
const HARMLESS = /^(?:vp|g|o|s|mg|mtllib|usemtl|maplib|usemap|lod|bevel|[cd]_interp|shadow_obj|trace_obj)$/;
/** With a weight, a colour, or both. */
const VERTEX_SIZES = [3, 4, 6, 7];
const NORMAL_SIZES = [3];
const NO_SUCH_UV = 2 ** 30;
const FREE_FORM = /^(?:cstype|deg|bmat|step|curv2?|surf|parm|trim|hole|scrv|sp|end|con|[cs]tech)$/;

/**
 * A backslash at the end of a line carries it on, but not in a comment, nor where a record plainly starts next: a name
 * may be a Windows folder. Every byte keeps its place.
 */
function withLinesJoined(bytes: Uint8Array): Uint8Array {
  let joined = bytes;
  for (let at = bytes.indexOf(BACKSLASH); at >= 0; at = bytes.indexOf(BACKSLASH, at + 1)) {
    let [start, end] = [at, at + 1];
    while (bytes[end] === SPACE || bytes[end] === 9) end++;
    if (bytes[end] !== LINE_FEED && bytes[end] !== RETURN) continue;
    while (start > 0 && ![LINE_FEED, RETURN, HASH].includes(bytes[start])) start--;
    const next = decodeText(bytes.subarray(end, end + 40));
    if (bytes[start] === HASH || /^\s*(?:v[nt]?|[flp])[ \t]+[-+.\d]/.test(next)) continue;
    if (joined === bytes) joined = Uint8Array.from(bytes);
    joined.fill(SPACE, at, bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? end + 2 : end + 1);
  }
  return joined;
}

/** One of the lists that a face's corners point into. A face may come before the entries that it uses. */
class Numbering {
  /** The highest index that a face uses, and where. */
  highest = -1;
  offset = 0;

  constructor(readonly name: string) {}
}

/** From the first line that is not numbers on, they come out as NaN. */
function readUvs(scanner: Scanner, starts: Uint32Array): Float32Array {
  const [values, numbers] = [new Float32Array(2 * starts.length).fill(NaN), new Float64Array(8)];
  orRefusal(() =>
    starts.forEach((start, i) => {
      scanner.at = start;
      const size = scanner.numbers(numbers, 0);
      values[2 * i] = size > 0 ? numbers[0] : NaN;
      values[2 * i + 1] = size > 1 ? numbers[1] : 0;
    }),
  );
  return values;
}

class ObjReader {
  private readonly scanner: Scanner;
  private readonly mesh: Assembler;
  private readonly normals = new List(new Float32Array());
  private readonly normalOf = new List(new Int32Array());
  /** Where each "vt" line goes on. Only a check reads their numbers. */
  private readonly uvLines = new List(new Uint32Array());
  private readonly uvOf = new List(new Int32Array());
  /** Each coloured vertex's number, red, green and blue. */
  private readonly colours = new List(new Float64Array());
  private readonly numberings = { vertex: new Numbering('vertex'), normal: new Numbering('normal') };
  private readonly numbers = new Float64Array(8);
  private readonly leftOut = new Set<string>();

  constructor(private readonly text: Uint8Array) {
    this.scanner = new Scanner(withLinesJoined(text), 0, text);
    this.mesh = new Assembler((message) => this.scanner.error(message));
  }

  /** Fills `numbers` with the rest of the line, and gives how many. Those from `firstAttribute` on may be NaN. */
  private readNumbers(what: string, sizes: readonly number[], firstAttribute: number, start: number): number {
    const size = this.scanner.numbers(this.numbers, firstAttribute);
    if (sizes.includes(size)) return size;
    throw this.scanner.error(`${what} has ${counted(size, 'number')} where 3 are expected`, start);
  }

  private readVertex(start: number): void {
    const { scanner, mesh, numbers } = this;
    // With decimal commas, "v 1,5 2,5 3,5" would pass for a vertex and its colour.
    if (
      !mesh.vertices &&
      /^v[ \t]+-?\d+,\d+[ \t]/m.test(String.fromCharCode(...scanner.bytes.subarray(start, start + 4000)))
    )
      scanner.useDecimalCommas();
    if (this.readNumbers('the vertex', VERTEX_SIZES, 3, start) > 4)
      for (const value of [mesh.vertices, ...numbers.subarray(3, 6)]) this.colours.push(value);
    mesh.addVertex(numbers[0], numbers[1], numbers[2], start);
  }

  private readNormal(start: number): void {
    this.readNumbers('the normal', NORMAL_SIZES, 0, start);
    for (let axis = 0; axis < 3; axis++) this.normals.push(this.numbers[axis]);
  }

  /** Moves to the next slash, or to the end of the corner. */
  private skipField(): void {
    const { scanner } = this;
    const { bytes } = scanner;
    while (scanner.at < bytes.length && bytes[scanner.at] !== SLASH && !endsToken(bytes[scanner.at]))
      scanner.at++;
  }

  /** Moves past a slash, and tells whether there was one. */
  private passSlash(): boolean {
    const { scanner } = this;
    const isSlash = scanner.bytes[scanner.at] === SLASH;
    if (isSlash) scanner.at++;
    return isSlash;
  }

  /** From 0, or -1 for an empty field. A negative number counts back from the `count` that have been given. */
  private readIndex(list: Numbering, count: number): number {
    const { scanner } = this;
    const { bytes, at: start } = scanner;
    const sign = bytes[start] === MINUS ? -1 : 1;
    let number = 0;
    let at = sign < 0 ? start + 1 : start;
    for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) number = 10 * number + sign * (bytes[at] - ZERO);
    scanner.at = at;
    this.skipField();
    if (scanner.at === start && list !== this.numberings.vertex) return -1;
    if (scanner.at > at || number === 0 || number > 2 ** 31) {
      // Arrays of floats are saved as "3.0".
      const text = decodeText(bytes.subarray(start, scanner.at));
      number = Number(text);
      if (!Number.isInteger(number) || !/^-?\d/.test(text) || number > 2 ** 31)
        throw scanner.error(`${quote(text)} is not the number of a ${list.name}`);
      if (number === 0) throw scanner.error(`the face uses ${list.name} 0, but OBJ counts from 1`);
    }
    if (count + number < 0)
      throw scanner.error(`the face uses ${list.name} ${number}, but only ${count} have been given`);
    const index = number > 0 ? number - 1 : count + number;
    if (index > list.highest) [list.highest, list.offset] = [index, scanner.tokenStart];
    return index;
  }

  /** As `readIndex`, but a wrong one is no refusal, as the mesh does not need it. It comes out past any list's end. */
  private readUvIndex(): number {
    const { scanner } = this;
    const { bytes, at: start } = scanner;
    let number = 0;
    let at = bytes[start] === MINUS ? start + 1 : start;
    for (; bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) number = 10 * number + bytes[at] - ZERO;
    scanner.at = at;
    this.skipField();
    if (scanner.at === start) return -1;
    const index = bytes[start] === MINUS ? this.uvLines.length - number : number - 1;
    return index >= 0 && index < NO_SUCH_UV ? index : NO_SUCH_UV;
  }

  private addCorner(vertex: number, uv: number, normal: number): void {
    this.mesh.indices.push(vertex);
    this.uvOf.push(uv);
    this.normalOf.push(normal);
  }

  /** A line of several vertices is a face of two for each piece, and each point a face of one. */
  private readFace(keyword: string, start: number): void {
    const { scanner, mesh, numberings } = this;
    let [corners, before] = [0, 0];
    for (; scanner.hasMoreInLine(); corners++) {
      scanner.tokenStart = scanner.at;
      const vertex = this.readIndex(numberings.vertex, mesh.vertices);
      const uv = this.passSlash() ? this.readUvIndex() : -1;
      const normal = this.passSlash() ? this.readIndex(numberings.normal, this.normals.length / 3) : -1;
      while (this.passSlash()) this.skipField();
      if (keyword === 'l' && corners) this.addCorner(before, uv, normal);
      if (keyword !== 'l' || corners) this.addCorner(vertex, uv, normal);
      if (keyword === 'p' || (keyword === 'l' && corners)) mesh.endFace(start);
      before = vertex;
    }
    if (keyword[0] !== 'f') return;
    if (corners < 3)
      throw scanner.error(
        `the face has ${counted(corners, 'vertex', 'vertices')}, and needs 3; the file may be cut off`,
        start,
      );
    mesh.endFace(start);
  }

  read(): MeshFile {
    const { scanner, text } = this;
    while (scanner.hasMore()) {
      const start = scanner.at;
      const keyword = scanner.word();
      if (keyword === 'v') this.readVertex(start);
      else if (keyword === 'vn') this.readNormal(start);
      else if (keyword === 'vt') {
        this.uvLines.push(scanner.at);
        scanner.skipLine();
      } else if (keyword === 'f' || /^(?:fo|l|p)$/.test(keyword)) this.readFace(keyword, start);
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
      const { highest: index, offset } = this.numberings[kind];
      if (index >= count)
        throw new InputError(
          count === 0
            ? `the faces use normals, but the file has no "vn" lines; write those, or give each corner as its vertex alone`
            : `the face uses ${kind} ${index + 1}, but the file has ${count}`,
          placeAt(text, offset),
        );
    }
    const [colours, given] = [new Colours(this.mesh.vertices), this.colours.finish()];
    for (let i = 0; i < given.length; i += 4) colours.set(given[i], given, i + 1, 3);
    const vertexColours = colours.finish();
    if (colours.areImplausible) this.leftOut.add('numbers after the vertices, which are not colours');
    const normals =
      this.normals.length === 0 ? undefined : { values: this.normals.finish(), of: this.normalOf.finish() };
    const [uvLines, uvOf] = [this.uvLines.finish(), this.uvOf.finish()];
    let uvs: SourceMetadata['uvs'];
    return {
      mesh: { ...mesh, ...(vertexColours && { vertexColours }) },
      metadata: {
        format: 'obj',
        lines,
        normals,
        get uvs() {
          return uvLines.length ? (uvs ??= { values: readUvs(scanner, uvLines), of: uvOf }) : undefined;
        },
      },
      notices: [...this.leftOut].map((what) => ({ message: `left out the file's ${what}` })),
    };
  }
}

export function readObj(file: Uint8Array): MeshFile {
  return new ObjReader(asAsciiBytes(file)).read();
}
