// What each format's folder tells the registry. Readers and writers are loaded when they are first needed.
import type { Chain, Samples } from '../curve/types';
import type { ShapeDesign, ClassroomDocument } from '../document/document';
import type { Notice } from '../errors';
import type { Axis } from '../surface/axis';
import type { Chunk } from './common/chunks';
import type { Drawing } from './common/drawing/drawing';
import type { MeshFile } from './common/mesh/mesh-file';
import type { Model } from './common/mesh/model';
import type { Table } from './points/types';

interface Contents {
  readonly document: { readonly document: ClassroomDocument };
  readonly points: { readonly table: Table };
  readonly drawing: { readonly drawing: Drawing };
  readonly mesh: MeshFile;
}

export type OpenedKind = keyof Contents;
type Read<Kind extends OpenedKind> = Contents[Kind] & { readonly notices: Notice[] };
export type Opened = { [Kind in OpenedKind]: { readonly kind: Kind } & Read<Kind> }[OpenedKind];

export interface ReaderOf<Kind extends OpenedKind> {
  readonly opensAs: Kind;
  /** Whether the content is unmistakable, and so outranks the name. `head` is its start, as text. */
  readonly recognises?: (head: string, bytes: Uint8Array) => boolean;
  /** Whether a file that only has the name is read, so that this reader can say what is wrong with it. */
  readonly trustsName?: (head: string) => boolean;
  readonly read: (bytes: Uint8Array, fileName: string) => Promise<Read<Kind>>;
}

export type Reader = { [Kind in OpenedKind]: ReaderOf<Kind> }[OpenedKind];

export const isText = (head: string): boolean => !/\0[^\0]/.test(head);

/** A list of points may have been saved under any name. */
export const isTextButNoList = (head: string): boolean => isText(head) && !/^\s*[-+.\d]/.test(head);

export interface ProfileToWrite {
  readonly samples: Samples;
  /** The exact curve. Only a drawing asks for it. */
  readonly chain: () => Chain;
  readonly axis: Axis;
  /** A template shows its inside, if it is a vessel. */
  readonly design?: ShapeDesign;
}

export const EXPORT_GROUPS = { print: 'To print', programs: 'For other programs', class: 'For class' };

interface Description {
  /** As a sentence would have it: "OBJ". */
  readonly name: string;
  /** As a file dialog lists it: "Wavefront OBJ". */
  readonly label: string;
  /** The first is the one that we suggest when writing. */
  readonly extensions: readonly string[];
  /** The original's name for such a file, which is suggested in place of the document's. */
  readonly usualName?: string;
  /** Its card in the Export dialog, which is titled with the usual name or the name unless it says otherwise. */
  readonly card?: {
    readonly group: keyof typeof EXPORT_GROUPS;
    readonly title?: string;
    readonly use: string;
  };
  readonly reader?: Reader;
  /** Slicers take it, so an open surface in it is probably a mistake. */
  readonly forPrinting?: true;
}

export interface MeshFormat extends Description {
  readonly writes: 'mesh';
  readonly write: (model: Model) => Promise<Iterable<Chunk>>;
  /** What an opened mesh may have that the format has no place for. */
  readonly lacks?: readonly ('vertexColours' | 'faceColours' | 'pointsAndLines')[];
}

export interface ProfileFormat extends Description {
  readonly writes: 'profile';
  readonly write: (profile: ProfileToWrite) => Promise<Iterable<Chunk>>;
  /** It holds the exact curve and its axis, in a plane, where the others hold samples. */
  readonly isDrawing?: true;
}

/** These are made from what is on the screen or being edited, by the command that saves them. */
export interface OtherFormat extends Description {
  readonly writes: 'document' | 'picture' | 'page' | 'archive' | 'nothing';
}

export type Format = MeshFormat | ProfileFormat | OtherFormat;
