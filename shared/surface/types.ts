import type { Notice } from '../errors';
import type { Axis } from './axis';

/** Along the axis as it is drawn: the bottom is where the height is least. */
export const ENDS = ['top', 'bottom'] as const;
export type End = (typeof ENDS)[number];

export const FIT_KINDS = ['socket', 'spigot'] as const;

/** A blind hole for a rod, or a shoulder that goes into a tube. Sizing the object leaves it as it is. */
export interface Fit {
  readonly kind: (typeof FIT_KINDS)[number];
  readonly end: End;
  /** Of the rod, or of the tube's inside. The clearance is not in it. */
  readonly diameter: number;
  readonly length: number;
}

export const PATTERN_KINDS = ['polygon', 'waves', 'flutes', 'ribs'] as const;

/** The shape of the section seen from above. Its crests lie on the profile, and the first is on +x at the bottom. */
export interface Pattern {
  readonly kind: (typeof PATTERN_KINDS)[number];
  readonly count: number;
  /** In mm from crest to trough. A polygon has no use for it. */
  readonly depth: number;
  /** In degrees from the bottom to the top, in the sense of the turn. */
  readonly twist?: number;
  /** The height over which it grows from round at each end. */
  readonly fade?: number;
}

export interface SurfaceSettings {
  /** The original's d: the number of steps over the whole angle. */
  readonly steps: number;
  /** Degrees, from -360 to 360 and not 0. */
  readonly angle: number;
  readonly solid: boolean;
  /** A vessel's wall in mm. When set, the shape is a solid whatever `solid` says. */
  readonly wall: number | null;
  /** The rest of a vessel. Its floor's height above the lowest point, where that is not simply the wall. */
  readonly floor?: number;
  /** The diameter of a drain. */
  readonly hole?: number;
  /** It has no floor. */
  readonly open?: boolean;
  readonly rim?: 'flat' | 'round';
  /** The end that has the floor, if it is not the bottom. The mouth is at the other. */
  readonly closedEnd?: End;
  /** A cap for the vessel's mouth. With no depth, it reaches as far down as the neck allows. */
  readonly lid?: { readonly depth?: number };
  /** At most one of each kind at each end. */
  readonly fits?: readonly Fit[];
  /** In mm across the diameter of a fit or a lid. */
  readonly clearance?: number;
  /** A solid stands on the top of its drawing. */
  readonly turnedOver?: boolean;
  /** A solid has as many samples, or steps, as its size needs, in place of the document's own. */
  readonly smoothAlong?: boolean;
  readonly smoothAround?: boolean;
  readonly pattern?: Pattern;
  /** Never saved. A pattern that only stands in while something moves is coarse, and its wall is not seen to. */
  readonly isDraft?: boolean;
  /** Absent for the y axis. */
  readonly axis?: Axis;
}

/** A line strip in the plane z = 0, ready to turn about the y axis. */
export interface Outline {
  readonly count: number;
  /** x and y of each point. A solid's outline is a loop whose first point is not repeated. */
  readonly points: Float64Array;
  /** Outward unit normals on arriving at and on leaving each point, laid out as `points`. */
  readonly normalsIn: Float64Array;
  readonly normalsOut: Float64Array;
  /** The profile's t that each point stands for; an inner wall takes that of the outside beside it. */
  readonly t: Float64Array;
  /** 1 where the edge that leaves a point lines the inside of a vessel. */
  readonly inner: Uint8Array;
  /** 1 where that edge is drawn in the colour that calls for attention. */
  readonly tone?: Uint8Array;
  /** Where a pattern takes each point: its radius in each column of one period, and its twist in degrees. */
  readonly relief?: { readonly radii: Float64Array; readonly twists: Float64Array };
}

/** A fit as it was made, where it lies in the drawing. */
export interface PlacedFit extends Fit {
  readonly radius: number;
  /** The heights of its open or free end, and of its other end. */
  readonly from: number;
  readonly to: number;
}

export interface Lid {
  /** In place on the vessel. */
  readonly outline: Outline;
  readonly depth: number;
  /** Whether it lies on the vessel's top, and so has to be turned over to be printed. */
  readonly isOnTop: boolean;
}

/**
 * What is turned, and how: one open outline for the plain surface, or the loops of a solid's section.
 *
 * A solid's loops lie in x ≥ 0 (a profile left of the axis is mirrored) and have the material on their left:
 * anticlockwise round a part and clockwise round a hole. An edge with x = 0 at both ends lies on the axis and
 * sweeps no face. The plain surface's outline runs as it was drawn, so only its normals say which side is out.
 */
export interface Shape {
  readonly solid: boolean;
  readonly outlines: readonly Outline[];
  readonly steps: number;
  readonly angle: number;
  /** What a solid holds, in ml. Null for a part turn, and for a shape with no open hollow. */
  readonly capacity: number | null;
  readonly notices: readonly Notice[];
  /** The inside diameter of a vessel's mouth. */
  readonly mouth?: number;
  readonly fits?: readonly PlacedFit[];
  readonly lid?: Lid;
  /** The steps from one crest to the next, and the column among them that is a sharp edge. */
  readonly pattern?: { readonly columns: number; readonly sharpColumn?: number };
  /** A patterned shape as it is drawn with no pattern, which is what lessons are about. */
  readonly round?: Shape;
  /** Set when the outlines are upside down. A point at height y was drawn at this less y. */
  readonly turnedFrom?: number;
}
