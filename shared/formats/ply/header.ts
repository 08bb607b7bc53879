import { InputError } from '../../errors';
import { quote } from '../common/text';

const USUAL_HEADER = 1 << 12;
const LONGEST_HEADER = 1 << 20;

type Getter = `get${'Int' | 'Uint'}${8 | 16 | 32}` | `getFloat${32 | 64}`;

export interface Type {
  readonly get: Getter;
  readonly bytes: number;
}

// prettier-ignore
const TYPES = new Map<string, Type>(
  (
    [
      ['char', 'getInt8'], ['uchar', 'getUint8'], ['short', 'getInt16'], ['ushort', 'getUint16'],
      ['int', 'getInt32'], ['uint', 'getUint32'], ['float', 'getFloat32'], ['double', 'getFloat64'],
    ] as const
  ).flatMap(([name, get]) =>
    [name, get.slice(3).toLowerCase()].map((each) => [each, { get, bytes: Number(get.replace(/\D/g, '')) / 8 }] as const),
  ),
);

export interface Property {
  readonly name: string;
  readonly type: Type;
  /** For a list, the type of its length. */
  readonly length?: Type;
}

export interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
}

export interface Header {
  readonly format: string;
  readonly elements: readonly Element[];
  /** Where the body starts. */
  readonly end: number;
}

export function readHeader(bytes: Uint8Array): Header {
  const start = (length: number): string => new TextDecoder('latin1').decode(bytes.subarray(0, length));
  const head = start(start(USUAL_HEADER).includes('\nend_header') ? 2 * USUAL_HEADER : LONGEST_HEADER);
  const last = /^[ \t]{0,99}end_header[ \t]{0,99}(?:\r\n?|\n|$)/m.exec(head);
  if (!/^\s*ply\b/i.test(head) || !last)
    throw new InputError('this is not a PLY file, whose header runs from "ply" to "end_header"');
  const elements: Element[] = [];
  let format = '';
  head
    .slice(0, last.index)
    .split(/\r*\n|\r/)
    .forEach((line, i) => {
      const [keyword, ...words] = line.trim().split(/\s+/);
      const bad = (): InputError =>
        new InputError(`${quote(line)} cannot be read as a PLY ${keyword}`, { line: i + 1 });
      if (keyword === 'format') format = words[0] ?? '';
      if (keyword === 'element') {
        if (!/^\d+$/.test(words[1] ?? '')) throw bad();
        elements.push({ name: words[0].toLowerCase(), count: Number(words[1]), properties: [] });
      }
      if (keyword !== 'property') return;
      const isList = words[0] === 'list';
      const [type, length] = [TYPES.get(words[isList ? 2 : 0]), isList ? TYPES.get(words[1]) : undefined];
      if (!type || (isList && !length) || !elements.length) throw bad();
      elements[elements.length - 1].properties.push({
        name: words[words.length - 1].toLowerCase(),
        type,
        length,
      });
    });
  if (!/^(?:ascii|binary_(?:little|big)_endian)$/.test(format))
    throw new InputError(
      `the format ${quote(format)} is not ascii, binary_little_endian or binary_big_endian`,
    );
  return { format, elements, end: last.index + last[0].length };
}
