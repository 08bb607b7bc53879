export type FaultKind =
  | 'unreadable'
  | 'inside-out'
  | 'mixed-winding'
  | 'open-seam'
  | 'crossed-corners'
  | 'integer-division'
  | 'radians'
  | 'missing-end'
  | 'off-surface'
  | 'normals'
  | 'non-manifold';

export type NoteKind =
  | 'copied-seam'
  | 'copied-pole'
  | 'triangles'
  | 'axis'
  | 'vertex-order'
  | 'open-rims'
  | 'edge-count'
  | 'part-turn'
  | 'one-sided'
  | 'no-reference';

/** Faces and vertices count from 0 here, whatever the file's format does. */
export interface Finding<Kind = FaultKind | NoteKind> {
  readonly kind: Kind;
  /** What is wrong. */
  readonly what: string;
  /** What in a program usually does that. */
  readonly why?: string;
  readonly faces?: readonly number[];
  readonly vertices?: readonly number[];
  readonly edges?: readonly (readonly [number, number])[];
}

export type Fault = Finding<FaultKind>;
export type Note = Finding<NoteKind>;

/** As many digits as a student would read. */
export const short = (value: number): string => String(Number(value.toPrecision(4)));
