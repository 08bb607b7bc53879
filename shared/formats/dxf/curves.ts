// The curves of DXF's entities, as Autodesk's reference defines them. Points have x, y and z.
import { ellipticalArc } from '../../curve/arc';
import { checkSpline, splineToChain } from '../../curve/b-spline';
import { withEnds } from '../../curve/homogeneous';
import { cubicSpline } from '../../curve/cubic-spline';
import type { Bezier, Chain } from '../../curve/types';
import { add, cross3, distance, lerp, norm, scale, unit, weightedSum, type Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { mapChain } from '../../surface/axis';
import { WEIGHT_RANGE } from '../../limits';
import type { Entity } from './records';

export interface Curve {
  readonly chain: Chain;
  readonly closed: boolean;
}

const TURN = 2 * Math.PI;
const radians = (degrees: number): number => (degrees / 180) * Math.PI;

const normalOf = (entity: Entity): Vec => unit(entity.point(210, [0, 0, 1]));

/** Flat entities have coordinates in their own plane, whose x and y follow by the "arbitrary axis algorithm". */
export function fromOwnPlane(entity: Entity): (point: Vec) => Vec {
  const normal = normalOf(entity);
  const isNearZ = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const x = unit(cross3(isNearZ ? [0, 1, 0] : [0, 0, 1], normal));
  const axes = [x, cross3(normal, x), normal];
  return (point) => weightedSum(axes, point);
}

/** Anticlockwise from one angle to the other. Equal angles make a whole turn. */
function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep < 1e-9 || sweep > TURN - 1e-9 ? TURN : sweep;
}

const inPlane = (entity: Entity, chain: Chain, elevation: number): Chain => {
  const place = fromOwnPlane(entity);
  return mapChain(chain, ([x, y]) => place([x, y, elevation]));
};

function arc(entity: Entity): Curve {
  const [centre, radius] = [entity.point(10), entity.number(40)];
  const [start, end] = entity.type === 'ARC' ? [50, 51].map((code) => radians(entity.number(code))) : [0, 0];
  const sweep = sweepBetween(start, end);
  const chain = ellipticalArc({ centre, radii: [radius, radius], start, sweep });
  return { chain: inPlane(entity, chain, centre[2]), closed: sweep === TURN };
}

function ellipse(entity: Entity): Curve {
  const [centre, major] = [entity.point(10), entity.point(11)];
  const minor = scale(unit(cross3(normalOf(entity), major)), entity.number(40, 1) * norm(major));
  const start = entity.number(41);
  const sweep = sweepBetween(start, entity.number(42, TURN));
  const circle = ellipticalArc({ centre: [0, 0], radii: [1, 1], start, sweep });
  return {
    chain: mapChain(circle, (point) => add(centre, weightedSum([major, minor], point))),
    closed: sweep === TURN,
  };
}

interface Vertex {
  readonly point: number[];
  /** The tangent of a quarter of the angle of the arc that leaves it. */
  bulge: number;
}

function leg({ point: from, bulge }: Vertex, to: Vec): Bezier[] {
  if (Math.abs(bulge) < 1e-8 || distance(from, to) === 0) return [{ points: [from, to] }];
  const lean = (1 / bulge - bulge) / 4;
  const centre = add(lerp(from, to, 0.5), [lean * (from[1] - to[1]), lean * (to[0] - from[0])]);
  const radius = distance(centre, from);
  const start = Math.atan2(from[1] - centre[1], from[0] - centre[0]);
  const pieces = ellipticalArc({ centre, radii: [radius, radius], start, sweep: 4 * Math.atan(bulge) });
  return pieces.map((piece, i) =>
    withEnds(piece, i ? piece.points[0] : from, i < pieces.length - 1 ? piece.points[2] : to),
  );
}

function through(vertices: readonly Vertex[], closed: boolean): Chain {
  const starts = closed ? vertices : vertices.slice(0, -1);
  return starts.flatMap((vertex, i) => leg(vertex, vertices[(i + 1) % vertices.length].point));
}

function lightPolyline(entity: Entity): Curve {
  const vertices: Vertex[] = [];
  for (const { code, value } of entity.groups) {
    const last = vertices.at(-1);
    if (code === 10) vertices.push({ point: [Number(value), NaN], bulge: 0 });
    else if (code === 20 && last) last.point[1] = Number(value);
    else if (code === 42 && last) last.bulge = Number(value);
  }
  if (vertices.some(({ point }) => Number.isNaN(point[1]))) throw new InputError('a point lacks its y');
  const closed = Boolean(entity.number(70) & 1);
  return { chain: inPlane(entity, through(vertices, closed), entity.number(38)), closed };
}

const POLYLINE = { closed: 1, inSpace: 8, mesh: 16 | 64 };
/** On a vertex: it only pulls the spline that the others follow. */
const FRAME = 16;

/** Undefined for a mesh. */
export function polyline(entity: Entity, parts: readonly Entity[]): Curve | undefined {
  const flags = entity.number(70);
  if (flags & POLYLINE.mesh) return undefined;
  const [closed, inSpace] = [POLYLINE.closed, POLYLINE.inSpace].map((flag) => Boolean(flags & flag));
  const vertices = parts
    .filter((vertex) => !(vertex.number(70) & FRAME))
    .map((vertex) => ({
      point: vertex.point(10).slice(0, inSpace ? 3 : 2),
      bulge: inSpace ? 0 : vertex.number(42),
    }));
  const chain = through(vertices, closed);
  return { chain: inSpace ? chain : inPlane(entity, chain, entity.number(30)), closed };
}

function spline(entity: Entity): Curve {
  const points = entity.points(10);
  if (!points.length) {
    const closed = Boolean(entity.number(70) & 1);
    const [start, end] = [12, 13].map((code) =>
      norm(entity.point(code)) ? unit(entity.point(code)) : undefined,
    );
    return { chain: cubicSpline(entity.points(11), closed ? 'closed' : { start, end }), closed };
  }
  const weights = entity.numbers(41);
  const isRational = weights.some((weight) => weight !== 1);
  if (
    isRational &&
    (weights.length !== points.length ||
      weights.some((weight) => weight < WEIGHT_RANGE.min || weight > WEIGHT_RANGE.max))
  )
    throw new InputError('each control point needs a weight from 1e-9 to 1e9');
  const curve = {
    points,
    degree: entity.number(71, 3),
    knots: entity.numbers(40),
    ...(isRational && { weights }),
  };
  checkSpline(curve);
  // Its knots and points close it if it is closed, whatever its flag says.
  return { chain: splineToChain(curve), closed: false };
}

export const CURVES: ReadonlyMap<string, (entity: Entity) => Curve> = new Map([
  ['LINE', (entity) => ({ chain: [{ points: [entity.point(10), entity.point(11)] }], closed: false })],
  ['ARC', arc],
  ['CIRCLE', arc],
  ['ELLIPSE', ellipse],
  ['LWPOLYLINE', lightPolyline],
  ['SPLINE', spline],
]);
