import type { Limit } from '../limits';

/** What a file holds, which decides the dialogs and subcommands that offer it. */
export type Content = 'document' | 'profile' | 'mesh' | 'picture' | 'page';

export interface Format {
  readonly label: string;
  /** The first is the one that we suggest when writing. */
  readonly extensions: readonly string[];
  readonly content: Content;
  readonly readable: boolean;
  /** Slicers take it, so an open surface in it is probably a mistake. */
  readonly forPrinting?: true;
}

const TABLE = {
  bezier: { label: '3D Classroom document', extensions: ['bezier'], content: 'document', readable: true },
  points: { label: 'Points', extensions: ['txt', 'dat', 'tsv'], content: 'profile', readable: true },
  csv: { label: 'Points as CSV', extensions: ['csv'], content: 'profile', readable: true },
  svg: { label: 'SVG drawing', extensions: ['svg'], content: 'profile', readable: true },
  dxf: { label: 'DXF drawing', extensions: ['dxf'], content: 'profile', readable: true },
  off: { label: 'OFF mesh', extensions: ['off'], content: 'mesh', readable: true },
  stl: { label: 'STL', extensions: ['stl'], content: 'mesh', readable: true, forPrinting: true },
  '3mf': { label: '3MF', extensions: ['3mf'], content: 'mesh', readable: false, forPrinting: true },
  obj: { label: 'Wavefront OBJ', extensions: ['obj'], content: 'mesh', readable: true },
  ply: { label: 'PLY', extensions: ['ply'], content: 'mesh', readable: true },
  glb: { label: 'glTF binary', extensions: ['glb'], content: 'mesh', readable: false },
  pdf: { label: 'PDF handout', extensions: ['pdf'], content: 'picture', readable: false },
  html: { label: 'Web page', extensions: ['html', 'htm'], content: 'page', readable: false },
  png: { label: 'PNG picture', extensions: ['png'], content: 'picture', readable: false },
} as const satisfies Record<string, Format>;

/** Points files as courses name them. They are offered for opening, and never written. */
export const COURSE_EXTENSIONS = ['swp', 'bzc', 'bspline', 'xy', 'xyz', 'pts'];

export type FormatId = keyof typeof TABLE;

/** The ids of the formats with one kind of content. */
export type FormatOf<C extends Content> = {
  [Id in FormatId]: (typeof TABLE)[Id]['content'] extends C ? Id : never;
}[FormatId];

export const FORMATS: Record<FormatId, Format> = TABLE;

export const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];

export function holds<C extends Content>(id: FormatId, content: C): id is FormatOf<C> {
  return FORMATS[id].content === content;
}

export function formatOfFile(fileName: string): FormatId | undefined {
  const extension = /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  return FORMAT_IDS.find((id) => FORMATS[id].extensions.includes(extension));
}

/** The format that a chosen name asks for, or undefined if it ends in none of ours. */
export function formatAmong(formats: readonly FormatId[], fileName: string): FormatId | undefined {
  const format = formatOfFile(fileName);
  if (!format || formats.includes(format)) return format;
  throw new Error(
    `${fileName}: the name must end in ${formats.map((id) => `.${FORMATS[id].extensions[0]}`).join(' or ')}`,
  );
}

/** A file of unknown kind may turn out to be a mesh; its reader checks again. */
export const sizeLimitOf = (fileName: string): Limit =>
  holds(formatOfFile(fileName) ?? 'off', 'mesh') ? 'meshFileBytes' : 'fileBytes';

/** These hold the exact curve and its axis, where the other profile formats hold samples. */
export const isDrawing = (id: FormatId): boolean => id === 'svg' || id === 'dxf';
