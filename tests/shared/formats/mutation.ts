import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { reportOnMesh } from '../../../shared/check/check-file';
import { InputError } from '../../../shared/errors';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';
import type { Opened } from '../../../shared/formats/format';
import { readFile } from '../../../shared/formats/read-file';
import { importDrawing } from '../../../shared/formats/import/from-drawing';
import { importTable } from '../../../shared/formats/import/from-table';
import { binaryOff, binaryPly, binaryStl, dxf, svg } from './samples';

const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/version-1/${name}.bezier`, import.meta.url));

/** Small valid files, by extension. */
export const ORIGINALS: Record<string, (string | Buffer)[]> = {
  bezier: ['chain', 'spline', 'polyline', 'short', 'formula'].map(fixture),
  txt: [
    '3\n20 0\n35.5 -4e0 # belly\n10 62.25\n',
    'Vase\r\nNr;Höhe (mm);Radius;w\r\n1;0;"20,5";1\r\n2;1.000,5;3;\r\n3;7;8;2\r\n',
    'P0: (1, 2)\nP1: (3.5, 4)\nP2: (5, 6)\nDone',
    'x = 1, y = 2\nx = 3, y = 4\n',
    'x = [1, 2, 3]\ny = [4, 5, 6]',
    '[[0,0,1],[1,2,3],\n[4 5 6]]',
    Buffer.from('\ufeff,x,y\n0,1,"2,5"\n1,3,4\n', 'utf16le'),
    'Foil\n3. 3.\n0 0\n0.5 0.1\n1 0\n0 0\n0.5 -0.1\n1 0\n',
    '3 0\n10 0 0 1\n30 0 20 1\n5 0 40 1\n15 0 60 1\n8\n0 0 0 0 1 1 1 1\n',
    '4\n10 0  30 20  5 40  15 60',
    '# x[m] diameter[m]\n0 0\n0.05 0.03\n0.1 0.04',
  ],
  swp: [
    'bsp2 side 8 5\n[10 0] [40 30] [10 60] [40 90] [5 95]\nsrev body 36 side\n',
    'circ c 9 2\nbez3 a 4 4 [1 0 0] [2 1 0] [3 2 0] [1 3 0]\ngcyl g c a\n',
  ],
  dxf: [
    dxf(
      '0 LINE 8 A 10 0 20 0 11 20 21 0 0 ARC 10 20 20 5 40 5 50 270 51 90 0 LWPOLYLINE 70 0 10 20 20 10 42 0.3 10 0 20 40',
    ),
    dxf('0 INSERT 2 B 10 5 20 5 41 2 50 30 70 2 44 9 0 ELLIPSE 10 9 20 9 11 8 21 1 40 0.5 41 0 42 3 230 -1', {
      header: '9 $INSUNITS 70 5',
      tables: '0 TABLE 2 LAYER 0 LAYER 2 A 62 -7 0 ENDTAB',
      blocks: '0 BLOCK 2 B 10 1 20 1 0 CIRCLE 10 4 20 4 40 3 0 ENDBLK',
    }),
    dxf(
      '0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7 41 1 10 9 20 0 10 9 20 9 10 0 20 9 0 SPLINE 70 1 11 1 21 1 11 5 21 2 11 3 21 7 0 POLYLINE 0 VERTEX 10 1 20 2 42 1 0 VERTEX 10 4 20 5 0 SEQEND',
    ),
  ],
  off: [
    'OFF\n4 3 0\n0 0 0\n1.5 0 0 # c\n1 2e0 0\n0 2 1\n4 0 1 2 3 1 0 0\n2 0 1 7\n1 3\n',
    '{ appearance { } STCN4nOFF 3 2 1 0\n0 0 0 1 0 0 1 9 9 9 0 0 0\n1 0 0 2 0 1 0 1 1 1 1 1 1\n3 0 1 1 }',
    binaryOff(false, [1, 0, 0]),
    binaryOff(true),
  ],
  obj: [
    'mtllib a.mtl\nv 0 0 0\nv 1.5 0 0 1 0 0\nv 1 2 \\\n 0\nvn 0 0 1\nvt 0 1\ng a\nf 1/1/1 2/1/1 -1/1/1\nl 1 2 3\np 2\n',
    'v 1 0 0\nv 0 0 1\nv -1 0 0\nv 0 0 -1\nv 0 2 0\nf 2 1 5\nf 3 2 5\nf 4 3 5\nf 1 4 5\nf 1 2 3 4\n',
  ],
  stl: [
    `solid a\n${'facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 1 2e0 0\nendloop\nendfacet\n'.repeat(2)}endsolid a\n`,
    binaryStl([0, 0, 1, 0, 0, 0, 1.5, 0, 0, 1, 2, 0]),
  ],
  ply: [
    'ply\nformat ascii 1.0\ncomment a\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nproperty uchar red\nproperty uchar green\nproperty uchar blue\nelement face 1\nproperty list uchar int vertex_index\nend_header\n0 0 0 9 9 9\n1.5 0 0 0 0 0\n1 2 0 255 0 7\n3 0 1 2\n',
    binaryPly(false),
  ],
  svg: [
    svg('<path d="M10 90h20c5-5 5-9 0-20s-3-9 0-12q-9-4-5-9t1-9A9 7 30 0110 10z m5 5l1 2v3"/>'),
    svg(
      '<style>.a{fill:none;stroke:red}</style><g id="g" class="a" transform="rotate(9 1 2) scale(2)"><rect width="9" height="20" rx="2"/><line x2="4" y2="5"/><polyline points="4,5 6,7 8,1"/></g><use href="#g" x="5"/>',
    ),
    svg(
      '<style>g>.a:not(#b){transform:scale(2)!important;transform-box:fill-box;transform-origin:top}</style><clipPath id="c"><rect y="9" width="80" height="50"/></clipPath><g clip-path="url(#c)"><circle class="a" cx="30" cy="9" r="9"/><rect x="25" y="20" width="10" height="30"/><path d="M30 50v9" fill="none" stroke="red" stroke-width="4"/></g>',
    ),
    `<!DOCTYPE svg [<!ENTITY r "5">]>${svg('<svg viewBox="0 0 9 9" width="50%"><circle r="&r;"/><ellipse cx="3" rx="1" ry="2"/></svg>')}`,
  ],
};

const PIECES = [
  ...'0 -0 1 -1 .5 1e308 1e-320 1e999 2000000000 4294967296 nan null constructor __proto__ &r; BINARY − é'.split(
    ' ',
  ),
  ...' \t\r\n\0,;:=#%"\'.-eZAM()[]{}<>/\\&',
];

/** Marsaglia's xorshift: whole numbers below a bound, the same for the same seed. */
function generator(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (bound: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export function mutant(originals: (string | Buffer)[], seed: number) {
  const below = generator(seed);
  let bytes = Buffer.from(originals[seed % originals.length]);
  for (let edits = 1 + below(3); edits; edits--) {
    const [at, from, length] = [below(bytes.length), below(bytes.length), 1 + below(12)];
    const piece = Buffer.from(PIECES[below(PIECES.length)]);
    const number = /-?\d[\d.]*/.exec(bytes.toString('latin1', at));
    const splice = (start: number, removed: number, added: Uint8Array = Buffer.of()) =>
      Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + removed)]);
    const swapNumber = () =>
      splice(at + (number?.index ?? 0), number?.[0].length ?? 0, Buffer.from(PIECES[below(10)]));
    bytes = [
      () => splice(at, length),
      () => splice(at, below(2), piece),
      () => splice(at, 1, Buffer.of(below(256))),
      () => splice(at, 0, bytes.subarray(from, from + 3 * length)),
      () => splice(at, below(4) ? 1 : Infinity),
      swapNumber,
      swapNumber,
    ][below(7)]();
  }
  return bytes;
}

const isFinite = (value: unknown): boolean =>
  typeof value === 'number'
    ? Number.isFinite(value)
    : typeof value !== 'object' || Object.values(value ?? {}).every(isFinite);

function checkResult(opened: Opened) {
  // A table keeps NaN for the cells that are no numbers.
  assert(
    opened.kind === 'points' || isFinite(opened.kind === 'mesh' ? opened.mesh : opened),
    'a number is not finite',
  );
  if (opened.kind === 'document')
    assert.deepEqual(readDocument(writeDocument(opened.document)), opened.document);
  if (opened.kind === 'mesh') {
    const { positions, indices, faceStarts } = opened.mesh;
    assert(indices.every((index) => index < positions.length / 3) && faceStarts.at(-1) === indices.length);
    assert.doesNotMatch(
      JSON.stringify(reportOnMesh(opened).faults.filter(({ kind }) => kind !== 'normals')),
      /NaN|undefined/,
    );
  }
  if (opened.kind === 'drawing' || opened.kind === 'points') {
    const { design } =
      opened.kind === 'drawing' ? importDrawing(opened.drawing, {}) : importTable(opened.table, {});
    assert.doesNotThrow(() => writeDocument({ ...NEW_DOCUMENT, ...design }));
  }
}

/** Reads one damaged file. Throws unless it gives a sound result or a refusal of one readable line. */
export async function tryMutant(extension: string, seed: number): Promise<'read' | 'refused'> {
  const bytes = mutant(ORIGINALS[extension], seed);
  try {
    checkResult(await readFile(`file.${extension}`, bytes));
    return 'read';
  } catch (error) {
    if (error instanceof InputError && /^\P{Cc}{10,300}$/u.test(error.message)) return 'refused';
    throw new Error(`${extension} seed ${seed}: ${JSON.stringify(bytes.toString('latin1'))}`, {
      cause: error,
    });
  }
}
