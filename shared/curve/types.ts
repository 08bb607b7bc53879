import type { Vec } from './vector';

/** One Bézier segment of degree `points.length - 1`. Weights are positive, one a point. */
export interface Bezier {
  readonly points: readonly Vec[];
  readonly weights?: readonly number[];
}

/**
 * At least one segment, each starting where the last one ends. A closed chain ends where it starts.
 * Its t runs from 0 to 1, and every segment takes an equal part of that.
 */
export type Chain = readonly Bezier[];

/** A B-spline, or with weights a NURBS. It has `points.length + degree + 1` knots that never decrease. */
export interface BSpline extends Bezier {
  readonly degree: number;
  readonly knots: readonly number[];
}

export interface Bounds {
  readonly min: Vec;
  readonly max: Vec;
}

export interface Sampling {
  /** Samples on each curved segment, ends included. */
  readonly samples: number;
  /** When set, replaces `samples`: the furthest that the line strip may stray from the curve, in mm. */
  readonly tolerance: number | null;
  readonly spacing: 't' | 'length';
}

/** Points along a chain, both ends included: on a closed chain the last repeats the first. */
export interface Samples {
  readonly count: number;
  readonly dimension: number;
  /** `dimension` numbers a sample. */
  readonly points: Float64Array;
  /** The chain's t at each sample. */
  readonly t: Float64Array;
  /** Unit tangents on arriving at and on leaving each sample, laid out as `points`. They differ at corners. */
  readonly tangentsIn: Float64Array;
  readonly tangentsOut: Float64Array;
}

export interface Sphere {
  readonly centre: Vec;
  readonly radius: number;
}
