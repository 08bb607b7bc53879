import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { readFile } from '../../../shared/formats/read-file';
import { binaryOff, svg } from './samples';
import { utf8 } from './support';

const CONTENTS = {
  document: writeDocument(NEW_DOCUMENT),
  points: '1 2\n3 4\n',
  mesh: '# made by a program\nOFF\n1 0 0\n1 2 3\n',
  drawing: svg('<circle r="1"/>'),
};

test.each(Object.entries(CONTENTS))(
  'a %s file is known by its content, in UTF-8 and UTF-16',
  async (kind, text) => {
    for (const name of ['-', 'file', 'a.TXT', 'a.bezier', 'a.svg', 'a.unknown'])
      for (const bytes of [utf8(text), Buffer.from(`\ufeff${text}`, 'utf16le')])
        expect((await readFile(name, bytes)).kind, name).toBe(kind);
  },
);

test.each([
  ['a.OFF', utf8('1 0 0\n1 2 3\n'), 'mesh'],
  ['-', utf8('SOFF\n3 1 3\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n'), 'mesh'],
  ['-', binaryOff(true), 'mesh'],
  ['a.txt', utf8('Off centre vase\n1 2\n3 4'), 'points'],
  ['a.txt', utf8('<1, 2>\n<3, 4>'), 'points'],
  ['a.json', utf8('{"profile": [[1, 2], [3, 4]]}'), 'points'],
  ['a.xls', utf8('1\t2\n3\t4'), 'points'],
])('%s (%#)', async (name, bytes, kind) => expect((await readFile(name, bytes)).kind).toBe(kind));

const workbook = zipSync({ '[Content_Types].xml': utf8('a'), 'xl/workbook.xml': utf8('b') });

test.each(
  [
    ['a.txt', utf8(''), /empty/],
    ['a.stl', new Uint8Array(84), /no vertices/],
    ['a.glb', utf8('glTF'), /glTF binary files can be exported but not opened/],
    ['-', utf8('solid a\n facet normal 0 0 1'), /ends before "outer"/],
    ['a.xlsx', workbook, /spreadsheet.*CSV/],
    ['a.csv', workbook, /spreadsheet.*CSV/],
    ['a.svgz', gzipSync(utf8(CONTENTS.drawing)), /compressed/],
    ['a.svg', Buffer.from('89504e470d0a1a0a0000', 'hex'), /a picture/],
    ['a.ai', utf8('%PDF-1.5\n1 0 obj'), /PDF/],
    ['a.dat', Uint8Array.of(1, 2, 0, 0, 3, 4, 5, 6), /binary file/],
    ['a.dxf', utf8('AutoCAD Binary DXF\r\n\x1a\0\0\0SECTION'), /a binary DXF drawing.*ASCII DXF/],
    ['a.dwg', utf8('AC1027\0\0\0\0\0'), /a DWG drawing/],
    ['teapot.bpt', utf8(`2\n${`3 3\n${'1.4 0 2.4\n'.repeat(16)}`.repeat(2)}`), /Bézier patches/],
    ['teapot', utf8(`2\n${`${[...Array(16).keys()]}\n`.repeat(2)}3\n1.4,0.0,2.4`), /Bézier patches/],
    ['teapot.bez', utf8(`1\n${`${'1.4 0 2.4   '.repeat(4)}\n`.repeat(4)}`), /Bézier patches/],
    ['a.bez', utf8('# a patch\nBEZ333\n0 0 0'), /Bézier patches/],
    ['a.bezier', utf8('{'), /not valid JSON/],
    ['a.txt', new Uint8Array(65 * 2 ** 20).fill(49), /limit of 64 MB/],
  ].map(([name, bytes, message]) => ({ name, bytes, message })) as {
    name: string;
    bytes: Uint8Array;
    message: RegExp;
  }[],
)('refuses $name: $message', async ({ name, bytes, message }) => {
  await expect(readFile(name, bytes)).rejects.toThrow(message);
});
