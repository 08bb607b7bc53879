// Holds a mesh, or a list of points, to the curve that it should come from.
import { chainBounds } from '../curve/bounds';
import { boxOf } from '../curve/box';
import { endOf, startOf } from '../curve/chain';
import { nearestOnChain } from '../curve/nearest';
import { sampleChain } from '../curve/sample';
import type { Chain } from '../curve/types';
import { distance, type Vec } from '../curve/vector';
import type { Design } from '../document/document';
import { shapeOfDesign } from '../document/design-shape';
import { chainOf, isSampled, sampleProfile } from '../document/profile';
import { InputError, orRefusal } from '../errors';
import { pointsOf } from '../figure/trace';
import { boundsOf } from '../mesh/bounds';
import { uprightChain, uprightSamples } from '../surface/axis';
import { corner, distanceToEdge } from '../surface/section/corner';
import { edgesOf, EdgeTree } from '../surface/section/edge-tree';
import { axisOf } from '../surface/settings';
import { counted } from '../words';
import { short, type Fault } from './finding';
import { AXES, radiusAndHeight, type Rings } from './rings';
import { toleranceOf, type CheckedMesh } from './checked-mesh';

/** What the work should be. Each part is only held to if it is given. */
export interface Reference {
  readonly design?: Design;
  /** The design's curve, if it was given with z. */
  readonly inSpace?: Chain;
  /** How many samples there should be in all. */
  readonly samples?: number;
  readonly steps?: number;
}

const endsOf = (chain: Chain): Vec[] => [startOf(chain[0]), endOf(chain[chain.length - 1])];

const WRONG_FORMULA =
  'Check the binomial coefficients and the powers of t and 1 − t, and then the control points themselves';

/** `nearest` is the sample that comes closest to the end that was missed. */
function missingEnd(chain: Chain, end: number, nearest: Vec): Fault {
  const reached = short(Math.round(nearestOnChain(chain, nearest).t * 1000) / 1000);
  return {
    kind: 'missing-end',
    what: end
      ? `the curve stops at t = ${reached}, short of its end`
      : `the curve only starts at t = ${reached}`,
    why: 'The loop must take in both t = 0 and t = 1. A running sum of 0.1 can miss 1 by a hair, so work out t = i / (n − 1)',
  };
}

export function countFault(name: 'sample' | 'step', found: number, asked = found): Fault[] {
  const what = `there are ${counted(found, name)}, where ${asked} were asked for`;
  return found === asked ? [] : [{ kind: 'off-surface', what, why: 'Check where the loop starts and stops' }];
}

/** The distance to the curve, or to the section of a solid that is made of it. */
function distanceTo(design: Design, chain: Chain, tolerance: number): (place: Vec) => number {
  const strips = [pointsOf(sampleChain(chain, { samples: 2, tolerance: tolerance / 4, spacing: 't' }))];
  const shape = orRefusal(() => shapeOfDesign(design));
  if (!(shape instanceof InputError) && shape.solid)
    strips.push(...shape.outlines.map(pointsOf).map((loop) => [...loop, loop[0]]));
  const tree = new EdgeTree(
    strips.flatMap((strip) =>
      edgesOf(
        strip.map(([x, y]) => corner({ x, y }, 0)),
        false,
      ),
    ),
  );
  const away = (x: number, y: number): number => {
    const edge = tree.nearest({ x, y }, Infinity);
    return edge ? distanceToEdge(edge.from, edge.to, { x, y }) : Infinity;
  };
  const ends = endsOf(chain);
  // The middle of a cap is on the axis, level with an end.
  return ([radius, height]) =>
    Math.min(
      away(radius, height),
      away(-radius, height),
      ...ends.map((end) => Math.hypot(radius, height - end[1])),
    );
}

export interface Comparison {
  readonly faults: Fault[];
  /** Of each vertex, beyond what rounding explains. */
  readonly distances: Float32Array;
}

const PROBES = 200;

/** The least height of the curve, and of its samples. */
function feetOf({ profile, sampling, surface }: Design, chain: Chain): number[] {
  const { points } = uprightSamples(sampleProfile(profile, sampling), axisOf(surface));
  return [chainBounds(chain).min[1], boundsOf(points, 2).min[1]];
}

export function compareMesh(
  checked: CheckedMesh,
  rings: Rings | undefined,
  design: Design,
  samples?: number,
): Comparison {
  const chain = uprightChain(chainOf(design.profile), axisOf(design.surface));
  const { min, max } = boxOf(chain.flatMap(({ points }) => points));
  // A reference may itself be a file of rounded samples.
  const own = !isSampled(design.profile)
    ? toleranceOf(
        chain.flatMap(({ points }) => points[0]),
        distance(min, max),
      )
    : 0;
  const tolerance = Math.max(
    checked.tolerance + Math.min(own, 1e-3 * distance(min, max)),
    1e-6 * distance(min, max),
  );
  const away = distanceTo(design, chain, tolerance);

  // A mesh about another axis may run either way along it, and one about x may keep the curve's own x for its height.
  const axes = rings ? [rings.axis] : AXES.map((along) => ({ along, through: [0, 0, 0] }));
  const stride = Math.ceil(checked.vertices / PROBES);
  const ways = axes.flatMap((axis) => {
    // Our own STL files stand on z = 0.
    const lifts = axis.along === 2 ? [0, ...feetOf(design, chain)] : [0];
    const turns = [
      ...lifts.map((lift) => ([radius, height]: Vec): Vec => [radius, height + lift]),
      ...(axis.along === 1
        ? []
        : [
            ([radius, height]: Vec): Vec => [radius, -height],
            ([radius, height]: Vec): Vec => [height, radius],
          ]),
    ];
    return turns.map((turn) => {
      const placeOf = (vertex: number): Vec => turn(radiusAndHeight(axis, checked.at(vertex)));
      let miss = 0;
      for (let vertex = 0; vertex < checked.vertices; vertex += stride)
        miss += Math.max(0, away(placeOf(vertex)) - tolerance);
      return { placeOf, miss };
    });
  });
  const { placeOf } = ways.sort((a, b) => a.miss - b.miss)[0];

  const ofRing = rings?.members.map(([first]) => away(placeOf(first)));
  const distances = new Float32Array(checked.vertices).map((_, vertex) => {
    const by = rings && ofRing ? ofRing[rings.ringOf[vertex]] : away(placeOf(vertex));
    return by > tolerance ? by : 0;
  });
  const vertices = [...distances.keys()].filter((vertex) => distances[vertex] > 0);
  if (vertices.length) {
    const what = `${counted(vertices.length, 'vertex lies', 'vertices lie')} off the surface, by up to ${short(distances.reduce((a, b) => Math.max(a, b)))}`;
    const why = rings ? WRONG_FORMULA : 'A sample (x, y) turned by a is (x cos a, y, x sin a)';
    return { distances, faults: [{ kind: 'off-surface', what, why, vertices }] };
  }
  if (!rings) return { distances, faults: [] };

  const places = rings.members.map(([first]) => placeOf(first));
  const gap = ([x, y]: Vec, end: Vec): number => Math.hypot(Math.abs(x) - Math.abs(end[0]), y - end[1]);
  const ends = endsOf(chain);
  const isSample = (place: Vec): boolean =>
    Math.abs(place[0]) > tolerance || nearestOnChain(chain, place).distance <= 2 * tolerance;
  const missed = ends.findLastIndex((end) => places.every((place) => gap(place, end) > 2 * tolerance));
  const isPlain = !design.surface.solid && design.surface.wall === null;
  if (missed < 0 || !isPlain) {
    const repeats = Number(distance(ends[0], ends[1]) === 0);
    return {
      distances,
      faults: isPlain ? countFault('sample', places.filter(isSample).length + repeats, samples) : [],
    };
  }
  const onCurve = places.map(
    ([x, y]) =>
      [x, -x].map((each) => nearestOnChain(chain, [each, y])).sort((a, b) => a.distance - b.distance)[0],
  );
  const order = [...places.keys()]
    .filter((i) => isSample(places[i]))
    .sort((a, b) => onCurve[a].t - onCurve[b].t);
  const ring = order.at(missed ? -1 : 0) ?? 0;
  return {
    distances,
    faults: [{ ...missingEnd(chain, missed, onCurve[ring].point), vertices: [...rings.members[ring]] }],
  };
}

/** The samples of a points file. Their numbers in a fault are those of `points`. */
export function comparePoints(points: readonly Vec[], chain: Chain, samples?: number): Fault[] {
  const dimension = startOf(chain[0]).length;
  const places = points.map((point) => Array.from({ length: dimension }, (_, i) => point[i] ?? 0));
  const { min, max } = boxOf(chain.flatMap((segment) => segment.points));
  const tolerance = toleranceOf(points.flat(), distance(min, max));
  const misses = places.map((place, i) =>
    Math.hypot(nearestOnChain(chain, place).distance, ...points[i].slice(dimension)),
  );
  const vertices = [...misses.keys()].filter((i) => misses[i] > tolerance);
  if (vertices.length) {
    const what = `${counted(vertices.length, 'point lies', 'points lie')} off the curve, by up to ${short(misses.reduce((a, b) => Math.max(a, b)))}`;
    return [{ kind: 'off-surface', what, why: WRONG_FORMULA, vertices }];
  }
  const missed = endsOf(chain).findLastIndex((end) =>
    places.every((place) => distance(place, end) > tolerance),
  );
  if (missed < 0) return countFault('sample', points.length, samples);
  const nearest = missed ? places.length - 1 : 0;
  return [{ ...missingEnd(chain, missed, places[nearest]), vertices: [nearest] }];
}
