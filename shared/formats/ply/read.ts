// Stanford's PLY, as text or in either byte order. Elements and properties that are not ours are read past.
import { InputError } from '../../errors';
import { counted } from '../../words';
import { asAsciiBytes, Assembler, List } from '../common/mesh/assembler';
import { Colours } from '../common/mesh/colours';
import type { MeshFile } from '../common/mesh/mesh-file';
import { Scanner } from '../common/mesh/scanner';
import { readHeader, type Element, type Property, type Type } from './header';
import { placeAt } from '../common/text';

/** The values of a file's body, one at a time. */
interface Body {
  /** Moves to a record, and gives its offset. */
  readonly startRecord: () => number;
  readonly value: (type: Type) => number;
  /** Whether the record was all of its line. */
  readonly endRecord: () => boolean;
  readonly hasMore: () => boolean;
  readonly error: (message: string) => InputError;
}

const CUT_OFF = 'the file ends before all that its header counts; it is cut off, or a count is wrong';

function textBody(bytes: Uint8Array, start: number): Body {
  const scanner = new Scanner(bytes, start);
  return {
    startRecord: () => (scanner.hasMore(), scanner.at),
    value() {
      if (scanner.hasMoreInLine()) return scanner.number(true);
      throw scanner.error(
        scanner.hasMore() ? 'the line has too few numbers; check it, and the counts in the header' : CUT_OFF,
      );
    },
    endRecord: () => !scanner.hasMoreInLine(),
    hasMore: () => scanner.hasMore(),
    error: (message) => scanner.error(message),
  };
}

function binaryBody(bytes: Uint8Array, start: number, isLittleEndian: boolean): Body {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = start;
  return {
    startRecord: () => at,
    value({ get, bytes: size }) {
      if ((at += size) > bytes.length) throw new InputError(CUT_OFF);
      // The commonest are named, as the engine can then make each a single instruction.
      if (get === 'getFloat32') return view.getFloat32(at - size, isLittleEndian);
      if (get === 'getFloat64') return view.getFloat64(at - size, isLittleEndian);
      if (get === 'getInt32') return view.getInt32(at - size, isLittleEndian);
      if (get === 'getUint32') return view.getUint32(at - size, isLittleEndian);
      return get === 'getUint8' ? bytes[at - 1] : view[get](at - size, isLittleEndian);
    },
    endRecord: () => true,
    // Some writers end with a line end.
    hasMore: () => at + 2 < bytes.length,
    error: (message) => new InputError(message),
  };
}

const placesOf = ({ properties }: Element, ...names: string[]): number[] | undefined => {
  const places = names.map((name) =>
    properties.findIndex((property) => !property.length && property.name === name),
  );
  return places.includes(-1) ? undefined : places;
};

/** Each as red, green and blue. */
const COLOUR_NAMES = [
  ['red', 'green', 'blue'],
  ['diffuse_red', 'diffuse_green', 'diffuse_blue'],
  ['r', 'g', 'b'],
];
const UV_NAMES = [
  ['s', 't'],
  ['u', 'v'],
  ['texture_u', 'texture_v'],
];
const OTHER_COLOUR = /red$|^rgba?$|colou?r|^f_dc|^material|^texcoord/;

const colourPlacesOf = (element: Element): number[] | undefined =>
  COLOUR_NAMES.map((names) => placesOf(element, ...names)).find(Boolean);

/** The value that stands for full brightness. Wider types hold bytes or fractions, which `Colours` tells apart. */
const FULL_SCALE: Partial<Record<Type['get'], number>> = { getUint8: 255, getUint16: 65535 };

export function readPly(file: Uint8Array): MeshFile {
  const bytes = file[0] === 0x70 && file[1] === 0x6c ? file : asAsciiBytes(file);
  const { format, elements, end } = readHeader(bytes);
  const body = format === 'ascii' ? textBody(bytes, end) : binaryBody(bytes, end, format.includes('little'));
  const vertices = elements.find(({ name }) => name === 'vertex');
  const position = vertices && placesOf(vertices, 'x', 'y', 'z');
  if (!vertices || !position)
    throw new InputError('the header has no element "vertex" with the properties x, y and z');
  const faces = elements.find(({ name }) => name === 'face');
  const [corners, strips] = [faces, elements.find(({ name }) => name === 'tristrips')].map((element) =>
    element?.properties.find(({ name, length }) => length && /^vertex_ind/.test(name)),
  );
  if (faces?.count && !corners) throw new InputError('the header has no list "vertex_indices" for its faces');
  if (elements.some(({ count }) => count > bytes.length)) throw new InputError(CUT_OFF);

  const assembler = new Assembler(body.error);
  const { indices } = assembler;
  const [vertexCount, faceCount] = [vertices.count, faces?.count ?? 0];
  // No record takes less than four bytes, whatever the header says.
  const likely = (count: number): number => Math.min(count, bytes.length >> 2);
  assembler.expect(likely(vertexCount), likely(faceCount), likely(4 * faceCount));
  const [normals, uvs] = [new List(new Float32Array()), new List(new Float32Array())];
  const [vertexColours, faceColours] = [new Colours(vertices.count), new Colours(faces?.count ?? 0)];
  /** Every other triangle of a strip is listed backwards, and one that repeats a vertex only leads on to the next. */
  function addLastOfStrip(strip: readonly number[], offset: number): void {
    const [a, b, c] = strip.slice(-3);
    if (a === b || b === c || c === a) return;
    for (const vertex of strip.length % 2 ? [a, b, c] : [b, a, c]) indices.push(vertex);
    assembler.endFace(offset);
  }
  function readList(property: Property, length: number, record: number, offset: number): void {
    if (!Number.isInteger(length) || length < 0)
      throw body.error(`a list should start with its length, not ${length}; check the counts in the header`);
    let strip: number[] = [];
    for (let i = 0; i < length; i++) {
      const index = body.value(property.type);
      if (property === strips && index === -1) strip = [];
      if (property !== corners && (property !== strips || index === -1)) continue;
      if (!(Number.isInteger(index) && index >= 0 && index < vertexCount))
        throw body.error(
          `face ${record} uses vertex ${index}, which is out of range; ${index === vertexCount ? 'PLY counts from 0, not from 1' : 'check the counts in the header'}`,
        );
      if (property === corners) indices.push(index);
      else if (strip.push(index) > 2) addLastOfStrip(strip, offset);
    }
  }

  for (const element of elements.filter(({ properties }) => properties.length)) {
    const values = new Float64Array(element.properties.length);
    const [normal, colour] = [placesOf(element, 'nx', 'ny', 'nz'), colourPlacesOf(element)];
    const uv = UV_NAMES.map((names) => placesOf(element, ...names)).find(Boolean);
    const colours = element === vertices ? vertexColours : element === faces ? faceColours : undefined;
    const range = (colour && FULL_SCALE[element.properties[colour[0]].type.get]) ?? 1;
    const channels = new Float64Array(3);
    for (let record = 0; record < element.count; record++) {
      const offset = body.startRecord();
      for (let i = 0; i < values.length; i++) {
        const property = element.properties[i];
        values[i] = body.value(property.length ?? property.type);
        if (property.length) readList(property, values[i], record, offset);
      }
      if (!body.endRecord())
        throw body.error(
          `${element.name} ${record} has too many numbers; check it, and the counts in the header`,
        );
      if (element === vertices)
        assembler.addVertex(values[position[0]], values[position[1]], values[position[2]], offset);
      if (element === vertices && normal) for (const place of normal) normals.push(values[place]);
      if (element === vertices && uv) for (const place of uv) uvs.push(values[place]);
      if (element === faces) assembler.endFace(offset);
      if (!colour) continue;
      for (let i = 0; i < 3; i++) channels[i] = values[colour[i]] / range;
      colours?.set(record, channels, 0, 3);
    }
  }

  const { mesh, lines } = assembler.finish(format === 'ascii' ? bytes : undefined);
  const message = `left out what follows the ${counted(vertices.count, 'vertex', 'vertices')} and ${counted(faces?.count ?? 0, 'face')} that the header counts`;
  const surplus = body.hasMore()
    ? { message, line: lines && placeAt(bytes, body.startRecord()).line }
    : undefined;
  const painted = {
    vertexColours: vertexColours.finish(),
    faceColours: strips ? undefined : faceColours.finish(),
  };
  const losesColours =
    !(painted.vertexColours ?? painted.faceColours) &&
    elements.some(
      (element) => colourPlacesOf(element) ?? element.properties.some(({ name }) => OTHER_COLOUR.test(name)),
    );
  return {
    mesh: {
      ...mesh,
      ...(painted.vertexColours && { vertexColours: painted.vertexColours }),
      ...(painted.faceColours && { faceColours: painted.faceColours }),
    },
    metadata: {
      format: 'ply',
      lines,
      surplus,
      normals: normals.length ? { values: normals.finish() } : undefined,
      uvs: uvs.length ? { values: uvs.finish() } : undefined,
    },
    notices: [
      ...(surplus ? [surplus] : []),
      ...(losesColours
        ? [{ message: "left out the file's colours or textures, which are in a form that is not read" }]
        : []),
    ],
  };
}
