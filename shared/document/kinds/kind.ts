import type { GenericSchema } from 'valibot';
import { chainBounds } from '../../curve/bounds';
import { chainPointAt, isClosedChain } from '../../curve/chain';
import type { RevolvedMeasures } from '../../curve/integrals';
import { nearestOnChain } from '../../curve/nearest';
import { sampleChain } from '../../curve/sample';
import type { PlanePoint } from '../../curve/spaces';
import type { Bounds, Chain, Samples, Sampling } from '../../curve/types';
import { add, subtract, type Vec } from '../../curve/vector';
import { memoised } from '../../memoised';
import type { Mesh } from '../../mesh/types';
import { withoutNoise } from '../../rounding';
import { toUpright, type Axis } from '../../surface/axis';
import type { Shape, SurfaceSettings } from '../../surface/types';
import { counted } from '../../words';
import {
  boxOfPoints,
  mapPoints,
  positionOf,
  withPlaces,
  type ControlPoint,
  type Join,
  type PointList,
  type Selection,
} from '../points';
import { chainProfile, type ChainProfile } from './chain/profile';

/** The new profile, and which of its points to select. */
export interface Edit<P> {
  readonly profile: P;
  readonly selection: Selection;
  /** A bound on how far the curve moved, where the edit tried to keep its shape. */
  readonly error?: number;
  readonly remark?: string;
}

/** The edits that differ from kind to kind. A kind leaves out those that it lacks, which disables their commands. */
export interface Edits<P> {
  /** A new control point after `index`, by default halfway to the next. */
  readonly addControlPoint?: (profile: P, index: number, place?: PlanePoint) => Edit<P>;
  /** A new point, join or knot at t, which keeps the shape as well as the kind can. */
  readonly insertAt?: (profile: P, t: number) => Edit<P>;
  readonly deletePoints?: (profile: P, selection: Selection) => Edit<P>;
  /** Makes the curve pass through `target` at t. */
  readonly bendThrough?: (profile: P, t: number, target: PlanePoint) => P;
  readonly reverse?: (profile: P) => P;
  readonly toggleClosed?: (profile: P) => P;
  readonly raiseDegree?: (profile: P, selection: Selection) => Edit<P | ChainProfile>;
  readonly reduceDegree?: (profile: P, selection: Selection) => Edit<P>;
  /** The same curve with the same indices, as a chain. The edits of segments and joins work on that. */
  readonly asChain?: (profile: P) => ChainProfile;
}

/** For a kind that bounds a region of the plane. Its solid is all that the region sweeps, and is not made from samples. */
export interface RegionBehaviour<P> {
  readonly shape: (profile: P, sampling: Sampling, surface: SurfaceSettings) => Shape;
  readonly measures: (profile: P, axis: Axis) => RevolvedMeasures;
  /** Makes the solid, if that stands on the region and is not turned. There is then no shape. */
  readonly standingMesh: (profile: P, surface: SurfaceSettings) => (() => Mesh) | undefined;
  /** Whether washers or shells stand in for the solid. */
  readonly isSliced: (profile: P) => boolean;
}

/** A join or a handle of a chain, a control point that only pulls, or a point on the curve. */
export type PointRole = Join | 'handle' | 'control' | 'on-curve';

/** Runs a check, and puts the name and place of a field of the profile on its refusal. */
export type InField = <Result>(path: readonly (string | number)[], check: () => Result) => Result;

/** All that one kind of profile knows: how it is saved, its curve, its points and its edits. */
export abstract class ProfileKind<P extends PointList> {
  // The file

  /** What a document holds beside `kind`, in the order in which it is written. */
  abstract readonly fields: { readonly [Name in keyof P]?: GenericSchema<unknown, P[Name]> };

  /** Refuses what can be seen to be wrong with the saved fields, without the work of `restore`. */
  checkSaved(_saved: P, _inField: InField): void {}

  /** Completes a profile that has only its saved fields. */
  restore(saved: P, _inField: InField): P {
    return saved;
  }

  /** Refuses fields that are each sound but do not fit together. */
  check(_profile: P, _inField: InField): void {}

  // The curve

  /** What a count of samples is for. Null where the points are themselves the samples. */
  readonly samplesPer: 'segment' | 'profile' | null = 'segment';
  readonly region?: RegionBehaviour<P>;

  protected abstract buildChain(profile: P): Chain;

  /** The curve as Bézier segments, which is what all but editing works with. */
  readonly chain = memoised((profile: P): Chain => this.buildChain(profile));

  /** How much of the curve's own parameter has passed at its start and at the end of each segment. */
  breakpoints(profile: P): number[] {
    return Array.from({ length: this.chain(profile).length + 1 }, (_, i) => i);
  }

  sample(profile: P, sampling: Sampling): Samples {
    return sampleChain(this.chain(profile), sampling);
  }

  /** A box round all that is drawn of it. */
  bounds(profile: P): Bounds {
    return boxOfPoints(profile.points);
  }

  pointAt(profile: P, t: number): PlanePoint {
    return chainPointAt(this.chain(profile), t);
  }

  /** The t of the curve's nearest place, if that is within `reach`. */
  nearestT(profile: P, place: PlanePoint, reach: number): number | null {
    const nearest = nearestOnChain(this.chain(profile), place);
    return nearest.distance <= reach ? nearest.t : null;
  }

  /** Whether its numbers are those of an exercise, and not millimetres. */
  isUnitless(_profile: P): boolean {
    return false;
  }

  /** The millimetres in one of the units in which its x and y are typed. */
  unitsOf(_profile: P): Vec {
    return [1, 1];
  }

  /** Such as "closed chain of 3 segments". */
  abstract describe(profile: P): string;

  // The points

  /** Whether the user may weight its points. */
  readonly hasWeights: boolean = false;
  readonly dragHint: string = 'Drag a point; double-click adds';

  roleOf(_profile: P, _index: number): PointRole {
    return 'on-curve';
  }

  nameOf({ points }: P, index: number): string {
    return `Point ${index} of ${counted(points.length, 'point')}`;
  }

  /** The join at a point, if the edits of joins apply there. */
  joinAt(_profile: P, _index: number): Join | undefined {
    return undefined;
  }

  /** The runs of the control polygon that are drawn. */
  controlPolygon(_profile: P): Vec[][] {
    return [];
  }

  /** The points at the ends of the segment that holds t. A click on the curve selects them. */
  segmentEndsAt?(profile: P, t: number): number[];

  /** The t halfway along the segment that leaves a point. */
  middleAfter(profile: P, index: number): number {
    const segments = profile.points.length - Number(!profile.closed);
    return (Math.min(index, segments - 1) + 0.5) / segments;
  }

  // The edits

  abstract readonly edits: Edits<P>;
  /** Why an edit that it lacks cannot be done. */
  readonly refusal: string = 'this needs segments of its own; choose Curve > Convert to Bézier Chain first';

  /** Its points and its axis are dragged by whole numbers of this, if it has one. */
  snapStep?(profile: P): number;

  /** What a click beside the curve chooses, or with `adds` takes in or leaves out. It throws if there is nothing there. */
  chooseAt?(profile: P, place: PlanePoint, adds: boolean): P;

  /** All that a drag of the selection moves. */
  carriedBy(_profile: P, selection: Selection): Set<number> {
    return new Set(selection);
  }

  protected placePoints(profile: P, places: ReadonlyMap<number, Vec>): P {
    return withPlaces(profile, places);
  }

  /** Moves the selection so that the point `lead` is exactly at `to`. */
  movePoints(profile: P, selection: Selection, lead: number, to: PlanePoint): P {
    const by = subtract(to, positionOf(profile.points[lead]));
    const places = new Map<number, Vec>();
    for (const i of this.carriedBy(profile, selection))
      places.set(i, add(positionOf(profile.points[i]), by).map(withoutNoise));
    return this.placePoints(profile, places.set(lead, to));
  }

  /** A profile of this kind from pasted points, or null if they cannot make one. */
  withPoints(profile: P, points: readonly ControlPoint[]): P | null {
    return points.length === profile.points.length ? { ...profile, points } : null;
  }

  /** Scales about the point of the axis that is level with the curve's foot. It gives an axis only if that moves. */
  scaled(profile: P, axis: Axis, across: number, along: number): { profile: P; axis?: Axis } {
    if (across === 1 && along === 1) return { profile };
    const [, foot] = toUpright(axis, chainBounds(this.chain(profile)).min);
    return { profile: mapPoints(profile, axis, ([x, y]) => [x * across, foot + (y - foot) * along]) };
  }

  toChain(profile: P): ChainProfile {
    return (
      this.edits.asChain?.(profile) ?? chainProfile(this.chain(profile), isClosedChain(this.chain(profile)))
    );
  }

  /** Tidies up after an edit that changed the list of points without regard to the kind. */
  settled(profile: P): P {
    return profile;
  }
}
