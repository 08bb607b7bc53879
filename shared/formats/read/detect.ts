import { InputError } from '../../errors';
import { formatOfFile, FORMATS } from '../table';
import { readKeyword } from './off/header';
import { decodeText } from './text';

type Reader = 'bezier' | 'points' | 'svg' | 'off';

const HEAD_BYTES = 4096;
const OPEN_THESE = 'open a .bezier, points, SVG or OFF file';
const SAVE_AS_CSV = 'save the sheet as CSV, or copy its cells and paste them';
const SAVE_AS_SVG = 'save the drawing as plain SVG';

/** Files that people may try and we do not read: how they start, what they are, and what to do. */
const FOREIGN: readonly (readonly [start: RegExp, what: string, fix: string])[] = [
  [
    /^PK[^]{28}(?:mimetypeapplication\/vnd.oasis.opendocument.spreadsheet|[^]*\bxl\/)/,
    'a spreadsheet',
    SAVE_AS_CSV,
  ],
  // eslint-disable-next-line no-control-regex -- These signatures hold control characters.
  [/^(?:PK\x03\x04|\x1f\x8b)/, 'a compressed file', 'unpack it, or save it again uncompressed'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture', 'trace it in a drawing program and save that as SVG'],
  [/^%(?:PDF-|!PS)/, 'a PDF or PostScript file', SAVE_AS_SVG],
  [/^\s*0\r?\nSECTION\b/, 'a DXF drawing', SAVE_AS_SVG],
  [/^\{\\rtf/, 'a rich text file', 'save it as plain text'],
  [/^solid\b[^]*\bfacet normal/, 'an STL mesh', OPEN_THESE],
  [/^ply\r?\nformat /, 'a PLY mesh', OPEN_THESE],
  [/^glTF/, 'a glTF model', OPEN_THESE],
];

function readerByContent(bytes: Uint8Array, head: string): Reader | undefined {
  if (
    readKeyword(new TextEncoder().encode(head))?.isAbsent === false ||
    readKeyword(bytes)?.isAbsent === false
  )
    return 'off';
  if (/^\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?svg\b)/i.test(head)) return 'svg';
  return /^\s*\{[^]*"format"\s*:\s*"3d-classroom"/.test(head) ? 'bezier' : undefined;
}

/** Content that is unmistakable outranks the name. Text that nothing else claims is taken as points. */
export function detectFormat(name: string, bytes: Uint8Array): Reader {
  const start = bytes.subarray(0, HEAD_BYTES);
  const head = decodeText(start);
  const byContent = readerByContent(bytes, head);
  if (byContent) return byContent;

  const named = formatOfFile(name);
  if (named && !FORMATS[named].readable)
    throw new InputError(`${FORMATS[named].label} files can be exported but not opened; ${OPEN_THESE}`);
  if (/\.(?:xls[xmb]?|ods|numbers)$/i.test(name) && head.includes('\0'))
    throw new InputError(`this is a spreadsheet; ${SAVE_AS_CSV}`);
  const signature = String.fromCharCode(...start);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new InputError(`this is ${foreign[1]}, which cannot be opened; ${foreign[2]}`);
  if (/\0[^\0]/.test(head))
    throw new InputError(`this is a binary file of a kind that cannot be opened; ${OPEN_THESE}`);
  if (named === 'off') return named;
  // A damaged document or drawing is best explained by its own reader, but neither starts with a number.
  return (named === 'bezier' || named === 'svg') && !/^\s*[-+.\d]/.test(head) ? named : 'points';
}
