import { InputError } from '../errors';
import { formatOfFile, FORMATS } from './registry';
import { readKeyword } from './off/header';
import { isBinaryStl } from './stl/layout';
import { decodeText } from './common/text';

type Reader = 'bezier' | 'points' | 'swp' | 'svg' | 'dxf' | 'off' | 'obj' | 'stl' | 'ply';

const HEAD_BYTES = 4096;
const OPEN_THESE = 'open a .bezier, points, SVG, DXF, OFF, OBJ, STL or PLY file';
const SAVE_AS_CSV = 'save the sheet as CSV, or copy its cells and paste them';
const SAVE_AS_SVG = 'save the drawing as plain SVG';
const SAVE_AS_DXF = 'save it as ASCII DXF';

const PATCHES = new RegExp(
  [
    // Geomview's keywords.
    String.raw`^\s*(?:#.*\n\s*){0,40}(?:\{\s*=?\s*)?(?:ST)?C?(?:BEZ\d{3}|BBP)`,
    // A count, then for each patch its two degrees and its points.
    String.raw`^\s*\d+\s*\n\s*[1-9][ \t]+[1-9] *\r?\n(?:[ \t]*\S+[ \t]+\S+[ \t]+\S+[ \t\r]*\n){9}`,
    // Newell's teapot: a count, then the numbers of each patch's 16 points.
    String.raw`^\s*\d+\s*\n(?: *\d+ *,){15} *\d+\s*\n(?: *\d+ *,){15}`,
    // A count, then four points on each of four lines.
    String.raw`^\s*\d+\s*\n(?:(?:[ \t]*[-+.\de]+(?![-+.\de])){12}[ \t\r]*(?:\n|$)){4}`,
  ].join('|'),
);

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
  [/^AutoCAD Binary DXF/, 'a binary DXF drawing', SAVE_AS_DXF],
  [/^AC10\d\d\0/, 'a DWG drawing', SAVE_AS_DXF],
  [/^ISO-10303-21;/, 'a STEP model', 'save a sketch of the half profile as DXF'],
  [PATCHES, 'a file of Bézier patches', 'open the profile that they were made from'],
  [/^\{\\rtf/, 'a rich text file', 'save it as plain text'],
  [/^glTF/, 'a glTF model', OPEN_THESE],
];

function meshFormatByStart(bytes: Uint8Array): 'off' | 'ply' | 'stl' | undefined {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  if (
    readKeyword(new TextEncoder().encode(head))?.isAbsent === false ||
    readKeyword(bytes)?.isAbsent === false
  )
    return 'off';
  if (/^\s*ply\s+(?:format|comment)\b/.test(head)) return 'ply';
  return isBinaryStl(bytes) || /^\s*solid\b[^]*\bfacet\s+normal/i.test(head) ? 'stl' : undefined;
}

function readerByContent(bytes: Uint8Array, head: string): Reader | undefined {
  if (
    /^v[ \t]+[-+.\d]/m.test(head) &&
    /^f[ \t]+-?\d/m.test(decodeText(bytes.subarray(Math.max(0, bytes.length - HEAD_BYTES) & ~1)))
  )
    return 'obj';
  if (/^\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?svg\b)/i.test(head)) return 'svg';
  if (/^\s*(?:999[ \t]*[\r\n]+.*[\r\n]+[ \t]*){0,50}0[ \t]*[\r\n]+\s*SECTION\b/.test(head)) return 'dxf';
  if (/^\s*(?:#.*\n\s*){0,50}(?:(?:bez|bsp)[23]|circ)\s+\S+\s+\d+\s/.test(head)) return 'swp';
  return /^\s*\{[^]*"format"\s*:\s*"3d-classroom"/.test(head) ? 'bezier' : undefined;
}

/** Content that is unmistakable outranks the name. Text that nothing else claims is taken as points. */
export function detectFormat(name: string, bytes: Uint8Array): Reader {
  const start = bytes.subarray(0, HEAD_BYTES);
  const head = decodeText(start);
  const byContent = meshFormatByStart(bytes) ?? readerByContent(bytes, head);
  if (byContent) return byContent;

  const named = formatOfFile(name);
  if (named && !FORMATS[named].readable)
    throw new InputError(`${FORMATS[named].label} files can be exported but not opened; ${OPEN_THESE}`);
  if (/\.(?:xls[xmb]?|ods|numbers)$/i.test(name) && head.includes('\0'))
    throw new InputError(`this is a spreadsheet; ${SAVE_AS_CSV}`);
  const signature = String.fromCharCode(...start);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new InputError(`this is ${foreign[1]}, which cannot be opened; ${foreign[2]}`);
  if (named === 'stl' || named === 'ply') return named;
  if (/\0[^\0]/.test(head))
    throw new InputError(`this is a binary file of a kind that cannot be opened; ${OPEN_THESE}`);
  if (named === 'off' || named === 'obj' || named === 'dxf') return named;
  // A damaged document or drawing is best explained by its own reader, but neither starts with a number.
  return (named === 'bezier' || named === 'svg') && !/^\s*[-+.\d]/.test(head) ? named : 'points';
}
