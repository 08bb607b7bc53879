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
