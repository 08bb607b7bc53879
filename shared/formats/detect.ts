import { InputError } from '../errors';
import { decodeText } from './common/text';
import { isText, type Reader } from './format';
import { pointsReader } from './points/format';
import { formatOfFile, FORMATS, namesOpeningAs, READABLE_FORMATS } from './registry';

const HEAD_BYTES = 4096;
const OPEN_THESE = `open a ${namesOpeningAs()} file`;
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
  [
    /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF[^]{4}WEBP)/,
    'a picture',
    'trace it in the window, as PNG, JPEG or WebP',
  ],
  [/^%(?:PDF-|!PS)/, 'a PDF or PostScript file', SAVE_AS_SVG],
  [/^AutoCAD Binary DXF/, 'a binary DXF drawing', SAVE_AS_DXF],
  [/^AC10\d\d\0/, 'a DWG drawing', SAVE_AS_DXF],
  [/^ISO-10303-21;/, 'a STEP model', 'save a sketch of the half profile as DXF'],
  [PATCHES, 'a file of Bézier patches', 'open the profile that they were made from'],
  [/^\{\\rtf/, 'a rich text file', 'save it as plain text'],
  [/^glTF/, 'a glTF model', OPEN_THESE],
];

/** Content that is unmistakable outranks the name. Text that nothing else claims is taken as points. */
export function readerFor(name: string, bytes: Uint8Array): Reader {
  const start = bytes.subarray(0, HEAD_BYTES);
  const head = decodeText(start);
  const readers = READABLE_FORMATS.map((id) => FORMATS[id].reader);
  const byContent = readers.find((reader) => reader?.recognises?.(head, bytes));
  if (byContent) return byContent;

  const { label, reader } = FORMATS[formatOfFile(name) ?? 'points'];
  if (!reader) throw new InputError(`${label} files can be exported but not opened; ${OPEN_THESE}`);
  if (/\.(?:xls[xmb]?|ods|numbers)$/i.test(name) && head.includes('\0'))
    throw new InputError(`this is a spreadsheet; ${SAVE_AS_CSV}`);
  const signature = String.fromCharCode(...start);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new InputError(`this is ${foreign[1]}, which cannot be opened; ${foreign[2]}`);
  if (reader.trustsName?.(head)) return reader;
  if (isText(head)) return pointsReader;
  throw new InputError(`this is a binary file of a kind that cannot be opened; ${OPEN_THESE}`);
}
