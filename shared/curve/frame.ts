import { negligible } from './box';
import { locate } from './chain';
import { reverse, split } from './de-casteljau';
import { derivativesAt } from './derivatives';
import { isStraight } from './flatness';
import { differentiate, magnitude, multiply } from './polynomial';
import { signChanges } from './roots';
import { restingSpeed, tangentAt } from './tangent';
import type { Bezier, Chain } from './types';
import { add, cross2, cross3, distance, dot, norm, scale, subtract, unit, type Vec } from './vector';
import { velocityPolynomials } from './velocity';

/** Where the curve is at rest, as at a cusp or a doubled end point, each figure is its limit on leaving. */
export interface Frame {
  readonly point: Vec;
  readonly tangent: Vec;
  /** In the plane, to the left of the tangent. In space, towards the side to which the curve bends. */
  readonly normal: Vec;
  /** In three dimensions only. */
  readonly binormal?: Vec;
  /** In the plane, positive when turning left. Usually infinite where the curve is at rest. */
  readonly curvature: number;
  /** Of the circle that fits best: infinite, and without a centre, where the curve does not bend. */
  readonly radius: number;
  readonly centre: Vec | null;
}

interface Bend {
  readonly towards?: Vec;
  readonly size: number;
}

const across = (vector: Vec, tangent: Vec): Vec => subtract(vector, scale(tangent, dot(vector, tangent)));

/**
 * If control point a is the first to leave the start, and b the first to leave the tangent, the curve sets off
 * like (A sᵃ, B sᵇ). Its curvature then tends to infinity, 2B / A² or 0, as b is below, at or above 2a.
 */
function limitingBend(curve: Bezier, t: number, tangent: Vec): Bend {
  const { points, weights } = t < 1 ? split(curve, t)[1] : reverse(curve);
  const apart = restingSpeed(curve);
  const offsets = points.map((point) => subtract(point, points[0]));
  const a = offsets.findIndex((offset) => norm(offset) > apart);
  const b = offsets.findIndex((offset) => norm(across(offset, tangent)) > apart);
  if (b < 0) return { size: 0 };
  const sideways = across(offsets[b], tangent);
  if (b !== 2 * a) return { towards: unit(sideways), size: b < 2 * a ? Infinity : 0 };
  const factor = (i: number): number => {
    let value = weights ? weights[i] / weights[0] : 1;
    for (let j = 0; j < i; j++) value *= (points.length - 1 - j) / (j + 1);
    return value;
  };
  return {
    towards: unit(sideways),
    size: (2 * factor(b) * norm(sideways)) / (factor(a) * distance(points[a], points[0])) ** 2,
  };
}

/** For a straight curve in space: the axis most nearly square to it, made exactly so. */
function anyNormal(tangent: Vec): Vec {
  const sizes = tangent.map(Math.abs);
  const least = sizes.indexOf(Math.min(...sizes));
  const axis = tangent.map((_, i) => Number(i === least));
  return unit(across(axis, tangent));
}

export function frameAt(curve: Bezier, t: number): Frame {
  const { point, velocity, acceleration } = derivativesAt(curve, t);
  const tangent = tangentAt(curve, t);
  const sideways = across(acceleration, tangent);
  const isMoving = norm(velocity) > restingSpeed(curve);
  const noise = negligible(curve) * curve.points.length ** 2 + 1e-14 * norm(acceleration);
  let bend: Bend = { towards: unit(sideways), size: norm(sideways) / dot(velocity, velocity) };
  if (!isMoving) bend = limitingBend(curve, t, tangent);
  else if (norm(sideways) <= noise) bend = { ...limitingBend(curve, t, tangent), size: 0 };

  const { towards, size } = bend;
  const isPlane = point.length === 2;
  const normal = isPlane ? [-tangent[1], tangent[0]] : (towards ?? anyNormal(tangent));
  return {
    point,
    tangent,
    normal,
    ...(point.length === 3 && { binormal: cross3(tangent, normal) }),
    curvature: isPlane && towards && size > 0 && cross2(tangent, towards) < 0 ? -size : size,
    radius: 1 / size,
    centre: towards && size > 0 ? add(point, scale(towards, 1 / size)) : null,
  };
}

export function chainFrameAt(chain: Chain, t: number): Frame {
  const place = locate(chain, t);
  return frameAt(chain[place.index], place.t);
}

/** The values of 0 < t < 1 at which a plane curve changes from turning one way to turning the other. */
export function inflections(curve: Bezier): number[] {
  if (curve.points.length < 4 || isStraight(curve)) return [];
  const [x, y] = velocityPolynomials(curve);
  const [left, right] = [multiply(x, differentiate(y)), multiply(y, differentiate(x))];
  // Rounding in the control points is magnified once by each derivative.
  const weightScale = curve.weights ? Math.min(...curve.weights) ** 2 : 1;
  const noise = negligible(curve) * weightScale * x.length ** 2 * Math.max(magnitude(x), magnitude(y));
  return signChanges(subtract(left, right), noise);
}
