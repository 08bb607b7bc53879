// What a profile encloses with the axis. It is kept for each curve, as t may change many times while the curve does not.
import { chainBounds } from '../../../../shared/curve/bounds';
import { endOf, isClosedChain, startOf } from '../../../../shared/curve/chain';
import { selfCrossings } from '../../../../shared/curve/crossings';
import { revolvedMeasures, type RevolvedMeasures } from '../../../../shared/curve/integrals';
import { outlineSlicing, type Method, type Slicing } from '../../../../shared/curve/slices';
import type { Chain } from '../../../../shared/curve/types';
import type { Vec } from '../../../../shared/curve/vector';
import { tracePoints } from '../../../../shared/figure/trace';
import { ownAxisOf, type FormulaProfile } from '../../../../shared/document/kinds/formula/profile';
import { FORMULA_REGION, slicingOfFormula } from '../../../../shared/document/kinds/formula/region';
import { foldOf } from '../../../../shared/formula/answer/measures';
import { plotOf, shownRegion } from '../../../../shared/formula/region/plot';
import { memoised } from '../../../../shared/memoised';
import { toUpright, type Axis } from '../../../../shared/surface/axis';
import { figureOf } from '../calculus/region-marks';
import { upright } from '../kit/upright';
import type { LessonCurve } from '../types';

export interface Region {
  readonly exact: RevolvedMeasures;
  readonly slicing: (method: Method) => Slicing;
  readonly isOnBothSides: boolean;
  readonly side: 1 | -1;
  /** The outlines of its parts, mirrored if need be so that the side that counts is on the right. */
  readonly polygons: readonly (readonly Vec[])[];
  /** Where the outline crosses itself. Its lobes would then cancel in the integrals. */
  readonly tangles: readonly Vec[];
}

/** An open chain with a level line from the axis to its start, and another from its end. */
function joinedToAxis(chain: Chain): Chain {
  const [start, end] = [startOf(chain[0]), endOf(chain[chain.length - 1])];
  const toAxis = (points: Vec[]): Chain =>
    isClosedChain(chain) || points[0][0] === points[1][0] ? [] : [{ points }];
  return [...toAxis([[0, start[1]], start]), ...chain, ...toAxis([end, [0, end[1]]])];
}

const regionOfChain = memoised((chain: Chain): Region => {
  const exact = revolvedMeasures(chain);
  const toRight = ([x, y]: Vec): Vec => [exact.region.side * x, y];
  const path = tracePoints(chain).map(toRight);
  const polygon = isClosedChain(chain) ? path : [[0, path[0][1]], ...path, [0, path[path.length - 1][1]]];
  const edge = joinedToAxis(chain);
  const outline = [...edge, { points: [endOf(edge[edge.length - 1]), startOf(edge[0])] }].map((segment) =>
    exact.region.side > 0 ? segment : { ...segment, points: segment.points.map(toRight) },
  );
  const { min, max } = chainBounds(chain);
  return {
    exact,
    side: exact.region.side,
    polygons: [polygon],
    tangles: selfCrossings(edge).crossings.map(({ point }) => point),
    slicing: outlineSlicing(outline),
    isOnBothSides: Math.min(-min[0], max[0]) > 1e-9 * (max[0] - min[0]),
  };
});

const regionOfFormula = memoised((profile: FormulaProfile) =>
  memoised((axis: Axis): Region => {
    const { side, isOnBothSides } = foldOf(
      shownRegion(plotOf(profile), ownAxisOf(profile, axis)),
      ownAxisOf(profile, axis),
    );
    const polygons = figureOf(profile, axis).loops.map((loop) =>
      loop.map((point) => toUpright(axis, point)).map(([x, y]) => [side * x, y]),
    );
    const slicing = (method: Method): Slicing => slicingOfFormula(profile, axis, method);
    return {
      exact: FORMULA_REGION.measures(profile, axis),
      side,
      polygons,
      tangles: [],
      slicing,
      isOnBothSides,
    };
  }),
);

export const regionOf = (curve: LessonCurve): Region =>
  curve.profile.kind === 'formula'
    ? regionOfFormula(curve.profile)(curve.axis)
    : regionOfChain(upright(curve));
