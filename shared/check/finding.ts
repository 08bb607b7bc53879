export type Verdict = 'right' | 'faulty' | 'unproven';

/** docs/checking.md says what each means. */
export type FindingKind =
  | 'unreadable'
  | 'not-revolved'
  | 'unfilled-vertices'
  | 'integer-division'
  | 'radians'
  | 'uneven-steps'
  | 'part-turn'
  | 'open-seam'
  | 'missing-faces'
  | 'stray-faces'
  | 'overlap'
  | 'non-manifold'
  | 'crossed-corners'
  | 'inside-out'
  | 'mixed-winding'
  | 'missing-end'
  | 'off-surface'
  | 'order'
  | 'spacing'
  | 'normals'
  | 'texture'
  | 'too-fine'
  | 'too-large'
  | 'unused-vertices'
  | 'copied-seam'
  | 'copied-pole'
  | 'triangles'
  | 'axis'
  | 'vertex-order'
  | 'open-rims'
  | 'edge-count'
  | 'one-sided'
  | 'mirrored-texture'
  | 'reversed'
  | 'no-reference';

/** A doubt is what may be a fault or may be meant. It keeps the verdict from being right. */
export type Severity = 'fault' | 'doubt' | 'note';

export type VertexPair = readonly [from: number, to: number];

/** Faces and vertices count from 0 here, whatever the file's format does. */
export interface Culprits {
  readonly faces?: readonly number[];
  readonly vertices?: readonly number[];
  readonly edges?: readonly VertexPair[];
}

interface Details extends Culprits {
  /** The mistake in the program, and its mend. It is given only where the evidence singles it out. */
  readonly why?: string;
}

export interface Finding extends Details {
  readonly severity: Severity;
  readonly kind: FindingKind;
  /** The symptom. */
  readonly what: string;
}

const ofSeverity =
  (severity: Severity) =>
  (kind: FindingKind, what: string, details?: Details): Finding => ({ severity, kind, what, ...details });

export const fault = ofSeverity('fault');
export const doubt = ofSeverity('doubt');
export const note = ofSeverity('note');

export const isFault = ({ severity }: Finding): boolean => severity === 'fault';

export const verdictOn = (findings: readonly Finding[]): Verdict =>
  findings.some(isFault)
    ? 'faulty'
    : findings.some(({ severity }) => severity === 'doubt')
      ? 'unproven'
      : 'right';

/** As many digits as a student would read. */
export const short = (value: number): string => String(Number(value.toPrecision(4)));

export const inDegrees = (radians: number): string => `${short((180 * radians) / Math.PI)}°`;
