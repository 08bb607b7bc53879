// Every format. Detection, reading, writing, the dialogs and --help all go through this list, and keep its order.
import type { Limit } from '../limits';
import { listed } from '../words';
import { threeMf } from './3mf/format';
import { bezier } from './bezier/format';
import { dxf } from './dxf/format';
import type { Format, OpenedKind } from './format';
import { glb } from './glb/format';
import { html } from './html/format';
import { obj } from './obj/format';
import { off } from './off/format';
import { gif, pdf, png } from './pictures/format';
import { ply } from './ply/format';
import { csv, points } from './points/format';
import { stl } from './stl/format';
import { svg } from './svg/format';
import { swp } from './swp/format';
import { zip } from './zip/format';

const REGISTRY = {
  bezier,
  points,
  off,
  stl,
  '3mf': threeMf,
  glb,
  obj,
  ply,
  csv,
  svg,
  dxf,
  swp,
  html,
  png,
  gif,
  pdf,
  zip,
};

export type FormatId = keyof typeof REGISTRY;
export type Content = Format['writes'];

/** The formats that are written with one kind of content. */
export type FormatOf<C extends Content> = {
  [Id in FormatId]: (typeof REGISTRY)[Id]['writes'] extends C ? Id : never;
}[FormatId];

type FormatHolding<C extends Content> = C extends 'mesh' | 'profile'
  ? Extract<Format, { writes: C }>
  : Format;

export const FORMATS: { readonly [Id in FormatId]: FormatHolding<(typeof REGISTRY)[Id]['writes']> } =
  REGISTRY;

export const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];

export const READABLE_FORMATS = FORMAT_IDS.filter((id) => FORMATS[id].reader);

export function holds<C extends Content>(id: FormatId, content: C): id is FormatOf<C> {
  return FORMATS[id].writes === content;
}

export const formatsHolding = <C extends Content>(content: C): FormatOf<C>[] =>
  FORMAT_IDS.filter((id) => holds(id, content));

/** "SVG or DXF", for help and messages. With no kind, all that can be opened. */
export function namesOpeningAs(kind?: OpenedKind): string {
  const formats = READABLE_FORMATS.map((id) => FORMATS[id]);
  const names = formats.filter(({ reader }) => !kind || reader?.opensAs === kind).map(({ name }) => name);
  return listed(names, 'or');
}

export const suggestedName = (id: FormatId, stem: string): string =>
  FORMATS[id].usualName ?? `${stem}.${FORMATS[id].extensions[0]}`;

export function formatOfFile(fileName: string): FormatId | undefined {
  const extension = /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  return FORMAT_IDS.find((id) => FORMATS[id].extensions.includes(extension));
}

/** Only a format's own extension goes. The ends of "Week 3.2" and "Ch. 4.intro" are part of their names. */
export const withoutExtension = (name: string): string =>
  formatOfFile(name) ? name.replace(/(?<=.)\.[^.]+$/, '') : name;

/** The format that a chosen name asks for, or undefined if it ends in none that we write. */
export function formatAmong(formats: readonly FormatId[], fileName: string): FormatId | undefined {
  const format = formatOfFile(fileName);
  if (!format || holds(format, 'nothing')) return undefined;
  if (formats.includes(format)) return format;
  throw new Error(
    `${fileName}: the name must end in ${formats.map((id) => `.${FORMATS[id].extensions[0]}`).join(' or ')}`,
  );
}

/** A file of unknown kind may turn out to be a mesh; `readFile` checks again. */
export const sizeLimitOf = (fileName: string): Limit =>
  ['mesh', 'archive'].includes(FORMATS[formatOfFile(fileName) ?? 'off'].writes)
    ? 'meshFileBytes'
    : 'fileBytes';
