/** A square of two triangles. Without `colour`, the faces have no colour counts. */
export function binaryOff(littleEndian: boolean, colour?: number[]) {
  const words = (values: number[], setter: 'setInt32' | 'setFloat32') => {
    const view = new DataView(new ArrayBuffer(4 * values.length));
    values.forEach((value, i) => view[setter](4 * i, value, littleEndian));
    return new Uint8Array(view.buffer);
  };
  const face = (indices: number[]) => [
    words([3, ...indices, ...(colour ? [colour.length] : [])], 'setInt32'),
    words(colour ?? [], 'setFloat32'),
  ];
  return Buffer.concat([
    Buffer.from('OFF BINARY\n'),
    words([4, 2, 5], 'setInt32'),
    words([0, 0, 0, 1.5, 0, 0, 1.5, 2, 0, 0, 2, 0], 'setFloat32'),
    ...face([0, 1, 2]),
    ...face([0, 2, 3]),
  ]);
}

/** A page 100 mm square, with one unit a millimetre. */
export const svg = (content: string, root = 'width="100mm" height="100mm" viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${content}</svg>`;

/** A DXF file from its groups, written with spaces where the file has line ends. */
export function dxf(entities: string, others: { header?: string; tables?: string; blocks?: string } = {}) {
  const sections = Object.entries({ ...others, entities }).map(
    ([name, groups]) => `0 SECTION 2 ${name.toUpperCase()} ${groups} 0 ENDSEC`,
  );
  return `${sections.join(' ')} 0 EOF `.replace(/\s+/g, '\n');
}

/** Each facet is a normal and three corners. The header starts as a text file would. */
export function binaryStl(...facets: number[][]) {
  const bytes = Buffer.alloc(84 + 50 * facets.length);
  bytes.write('solid but binary');
  bytes.writeUInt32LE(facets.length, 80);
  facets.forEach((facet, f) => facet.forEach((value, i) => bytes.writeFloatLE(value, 84 + 50 * f + 4 * i)));
  return bytes;
}

/** A 1.5 × 2 rectangle, with properties and an element that are of no use to us. */
export function binaryPly(littleEndian: boolean) {
  const value = (setter: string, size: number) => (number: number) => {
    const view = new DataView(new ArrayBuffer(size));
    view[setter](0, number, littleEndian);
    return new Uint8Array(view.buffer);
  };
  const [float, double, short, byte] = [
    value('setFloat32', 4),
    value('setFloat64', 8),
    value('setInt16', 2),
    value('setUint8', 1),
  ];
  const header = `ply\nformat binary_${littleEndian ? 'little' : 'big'}_endian 1.0\nelement vertex 4\nproperty short id\nproperty float x\nproperty double y\nproperty float32 z\nelement face 1\nproperty list uchar short vertex_indices\nproperty list uchar float texcoord\nelement camera 1\nproperty float zoom\nend_header\n`;
  const corners = [
    [0, 0],
    [1.5, 0],
    [1.5, 2],
    [0, 2],
  ].flatMap(([x, y]) => [short(7), float(x), double(y), float(0)]);
  return Buffer.concat([
    Buffer.from(header),
    ...corners,
    byte(4),
    ...[0, 1, 2, 3].map(short),
    byte(8),
    ...Array(9).fill(0.5).map(float),
  ]);
}
