// The curves of DXF's entities, as Autodesk's reference defines them. Points have x, y and z.
import { ellipticalArc } from '../../curve/arc';
import { boxOf } from '../../curve/box';
import { endOf, startOf } from '../../curve/chain';
import { checkSpline, clampedKnots, spansOf, splineToChain } from '../../curve/b-spline';
import { cubicSpline } from '../../curve/cubic-spline';
import type { Bezier, BSpline, Chain } from '../../curve/types';
import { add, cross3, distance, lerp, norm, scale, unit, weightedSum, type Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { mapChain } from '../../surface/axis';
import { WEIGHT_RANGE } from '../../limits';
import { withChainEnds, type Subpath } from '../common/drawing/shape';
import type { DxfRecord } from './records';

const TURN = 2 * Math.PI;
const radians = (degrees: number): number => (degrees / 180) * Math.PI;

const normalOf = (entity: DxfRecord): Vec => unit(entity.point(210, [0, 0, 1]));

/** A flat entity has an object coordinate system (OCS), whose x and y follow by the "arbitrary axis algorithm". */
export function ocsToWorld(entity: DxfRecord): (point: Vec) => Vec {
  const normal = normalOf(entity);
  const isNearZ = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const x = unit(cross3(isNearZ ? [0, 1, 0] : [0, 0, 1], normal));
  const axes = [x, cross3(normal, x), normal];
  return (point) => weightedSum(axes, point);
}

/** Anticlockwise from one angle to the other. Equal angles make none, and angles a turn apart make a whole turn. */
function sweepBetween(start: number, end: number): number {
  if (Math.abs(end - start) < 1e-9) return 0;
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  // A file's 2π may be rounded up, even to 6.284.
  const rounding = end - start > TURN ? 1e-3 : 1e-6;
  return sweep > TURN - 1e-9 || (sweep < rounding && Math.abs(end - start) > Math.PI) ? TURN : sweep;
}

const inPlane = (entity: DxfRecord, chain: Chain, elevation: number): Chain => {
  const place = ocsToWorld(entity);
  return mapChain(chain, ([x, y]) => place([x, y, elevation]));
};

function arc(entity: DxfRecord): Subpath[] {
  const [centre, radius] = [entity.point(10), entity.number(40)];
  const [start, end] =
    entity.type === 'ARC' ? [50, 51].map((code) => radians(entity.number(code))) : [0, TURN];
  const sweep = sweepBetween(start, end);
  const chain = ellipticalArc({ centre, radii: [radius, radius], start, sweep });
  return sweep ? [{ chain: inPlane(entity, chain, centre[2]), closed: sweep === TURN }] : [];
}

function ellipse(entity: DxfRecord): Subpath[] {
  const [centre, major] = [entity.point(10), entity.point(11)];
  const minor = scale(unit(cross3(normalOf(entity), major)), entity.number(40, 1) * norm(major));
  const start = entity.number(41);
  const sweep = sweepBetween(start, entity.number(42, TURN));
  const circle = ellipticalArc({ centre: [0, 0], radii: [1, 1], start, sweep });
  const chain = mapChain(circle, (point) => add(centre, weightedSum([major, minor], point)));
  return sweep ? [{ chain, closed: sweep === TURN }] : [];
}

export interface PolylineVertex {
  readonly point: Vec;
  /** The tangent of a quarter of the angle of the arc that leaves it. */
  readonly bulge: number;
}

function edgeFrom({ point: from, bulge }: PolylineVertex, to: Vec): Bezier[] {
  if (Math.abs(bulge) < 1e-8 || distance(from, to) === 0) return [{ points: [from, to] }];
  const lean = (1 / bulge - bulge) / 4;
  const centre = add(lerp(from, to, 0.5), [lean * (from[1] - to[1]), lean * (to[0] - from[0])]);
  const radius = distance(centre, from);
  const start = Math.atan2(from[1] - centre[1], from[0] - centre[0]);
  return withChainEnds(
    ellipticalArc({ centre, radii: [radius, radius], start, sweep: 4 * Math.atan(bulge) }),
    from,
    to,
  );
}

function polylineThrough(vertices: readonly PolylineVertex[], closed: boolean): Chain {
  const starts = closed ? vertices : vertices.slice(0, -1);
  return starts.flatMap((vertex, i) => edgeFrom(vertex, vertices[(i + 1) % vertices.length].point));
}

function lightweightPolyline(entity: DxfRecord): Subpath[] {
  const vertices: { point: number[]; bulge: number }[] = [];
  for (const { code, value } of entity.groups) {
    const last = vertices.at(-1);
    if (code === 10) vertices.push({ point: [Number(value), NaN], bulge: 0 });
    else if (code === 20 && last) last.point[1] = Number(value);
    else if (code === 42 && last) last.bulge = Number(value);
  }
  if (vertices.some(({ point }) => Number.isNaN(point[1]))) throw new InputError('a point lacks its y');
  const closed = Boolean(entity.number(70) & 1);
  return [{ chain: inPlane(entity, polylineThrough(vertices, closed), entity.number(38)), closed }];
}

const POLYLINE = { closed: 1, inSpace: 8, mesh: 16 | 64 };
/** A vertex's flag: it is a control point of the spline that the others lie on. */
const SPLINE_FRAME = 16;

/** Undefined for a mesh. */
function polyline(entity: DxfRecord): Subpath[] | undefined {
  const flags = entity.number(70);
  if (flags & POLYLINE.mesh) return undefined;
  const [closed, inSpace] = [POLYLINE.closed, POLYLINE.inSpace].map((flag) => Boolean(flags & flag));
  const vertices = entity.vertices
    .filter((vertex) => !(vertex.number(70) & SPLINE_FRAME))
    .map((vertex) => ({
      point: vertex.point(10).slice(0, inSpace ? 3 : 2),
      bulge: inSpace ? 0 : vertex.number(42),
    }));
  const chain = polylineThrough(vertices, closed);
  return [{ chain: inSpace ? chain : inPlane(entity, chain, entity.number(30)), closed }];
}

/** A knot that is repeated more often than the degree ends one spline and starts another. */
function splitAtFullKnots(whole: BSpline): BSpline[] {
  const { points, weights, degree, knots } = whole;
  const spans = knots.length === points.length + degree + 1 ? spansOf(knots, degree) : [];
  const firsts = spans.filter((span, i) => !i || knots[span] === knots[span - degree]);
  const lasts = spans.filter(
    (span, i) => i === spans.length - 1 || knots[span + 1] === knots[span + 1 + degree],
  );
  if (firsts.length < 2 || firsts.length !== lasts.length) return [whole];
  return firsts.map((first, i) => ({
    degree,
    points: points.slice(first - degree, lasts[i] + 1),
    weights: weights?.slice(first - degree, lasts[i] + 1),
    knots: knots.slice(first - degree, lasts[i] + degree + 2),
  }));
}

/** One subpath for each stretch that is unbroken. Its own knots and points close a spline, whatever its flag says. */
function splineSubpaths(whole: BSpline): Subpath[] {
  const { min, max } = boxOf(whole.points);
  const chains: Bezier[][] = [];
  for (const part of splitAtFullKnots(whole)) {
    checkSpline(part);
    const [chain, before] = [splineToChain(part), chains.at(-1)?.at(-1)];
    if (!before || distance(endOf(before), startOf(chain[0])) > 1e-6 * distance(min, max)) chains.push([]);
    for (const segment of chain) chains[chains.length - 1].push(segment);
  }
  return chains.map((chain) => ({ chain, closed: false }));
}

function spline(entity: DxfRecord): Subpath[] {
  const [points, degree, closed] = [entity.points(10), entity.number(71, 3), Boolean(entity.number(70) & 1)];
  if (!points.length) {
    const [start, end] = [12, 13].map((code) =>
      norm(entity.point(code)) ? unit(entity.point(code)) : undefined,
    );
    return [{ chain: cubicSpline(entity.points(11), closed ? 'closed' : { start, end }), closed }];
  }
  const weights = entity.numbers(41);
  const isRational = weights.some((weight) => weight !== 1);
  if (
    isRational &&
    (weights.length !== points.length ||
      weights.some((weight) => weight < WEIGHT_RANGE.min || weight > WEIGHT_RANGE.max))
  )
    throw new InputError('each control point needs a weight from 1e-9 to 1e9');
  // Missing knots are evenly spaced and clamped. They would not close a loop whose ends are apart.
  const canClamp = degree < points.length && !(closed && distance(points[0], points[points.length - 1]));
  const given = entity.numbers(40);
  const knots = !given.length && canClamp ? clampedKnots(points.length, degree) : given;
  return splineSubpaths({ points, degree, knots, ...(isRational && { weights }) });
}

export const CURVE_READERS: ReadonlyMap<string, (entity: DxfRecord) => Subpath[] | undefined> = new Map([
  ['LINE', (entity) => [{ chain: [{ points: [entity.point(10), entity.point(11)] }], closed: false }]],
  ['ARC', arc],
  ['CIRCLE', arc],
  ['ELLIPSE', ellipse],
  ['LWPOLYLINE', lightweightPolyline],
  ['POLYLINE', polyline],
  ['SPLINE', spline],
]);
