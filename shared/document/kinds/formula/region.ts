// A formula's region at its size: its solid, and that solid's figures.
import type { RevolvedMeasures } from '../../../curve/integrals';
import { slabCorners, slabsOf, type Method, type Slicing } from '../../../curve/slices';
import type { Sampling } from '../../../curve/types';
import { subtract, type Vec } from '../../../curve/vector';
import { InputError, type Notice } from '../../../errors';
import {
  alongCurves,
  areaOf,
  foldOf,
  lengthOf,
  momentsOf,
  sweptAreaOf,
  volumeOf,
} from '../../../formula/answer/measures';
import { pointFrom } from '../../../formula/region/edge';
import { stretched } from '../../../formula/region/outline';
import { plotOf, regionOfPlot, shownRegion } from '../../../formula/region/plot';
import {
  boundaryOf,
  boundsOfRegion,
  foldedEdges,
  isNoGap,
  slicedAlong,
  stretchAtBreak,
  type Region,
} from '../../../formula/region/region';
import { sampleRegion, slicingOf, type LineStrip } from '../../../formula/region/sample';
import { memoised } from '../../../memoised';
import { fromUpright, toUpright, type Axis } from '../../../surface/axis';
import { axisOf } from '../../../surface/settings';
import { buildSweptShape } from '../../../surface/shape';
import type { Shape, SurfaceSettings } from '../../../surface/types';
import type { RegionBehaviour } from '../kind';
import { samplesOfStrip } from '../polyline';
import { outlineOf, ownAxisOf, scaleOf, sectionsOf, type FormulaProfile } from './profile';
import { standingMesh } from './standing';

/** As a fraction of the size. Neighbouring slabs overlap by this much, so that they print as one piece. */
const SLAB_OVERLAP = 1e-5;

/** As a fraction of its length. */
const THINNEST_REGION = 1e-7;

const drawnRegion = (profile: FormulaProfile, axis: Axis): Region =>
  shownRegion(plotOf(profile), ownAxisOf(profile, axis));

/** The loops that fill the region as it is drawn. */
export const loopsOf = (profile: FormulaProfile, axis: Axis, sampling: Sampling): LineStrip[] =>
  sampleRegion(drawnRegion(profile, axis), outlineOf(profile), sampling, scaleOf(profile));

/** In radius and height, at its size. */
export function slicingOfFormula(profile: FormulaProfile, axis: Axis, method: Method): Slicing {
  const own = ownAxisOf(profile, axis);
  const { region, side } = foldOf(drawnRegion(profile, axis), own);
  const i = Number(axis.along === 'x');
  const [across, along] = [scaleOf(profile)[i], scaleOf(profile)[1 - i]];
  const [radius, height] = [
    (value: number) => Math.max(0, across * side * (value - own.at)),
    (value: number) => along * value,
  ];
  return method === 'shells'
    ? slicingOf(slicedAlong(region, i), radius, (place) => own.at + (side * place) / across, height)
    : slicingOf(slicedAlong(region, 1 - i), height, (place) => place / along, radius);
}

function stackShape(
  profile: FormulaProfile,
  { of, count }: NonNullable<FormulaProfile['stack']>,
  surface: SurfaceSettings,
): Shape {
  const axis = axisOf(surface);
  const slicing = slicingOfFormula(profile, axis, of);
  const more = (edge: number): number =>
    edge < slicing.to ? edge + SLAB_OVERLAP * outlineOf(profile).size : edge;
  const loops = slabsOf(slicing, of, count).map((slab) => {
    const corners = slabCorners(
      of === 'shells' ? { ...slab, outer: more(slab.outer) } : { ...slab, top: more(slab.top) },
    );
    return samplesOfStrip({ points: corners.map((corner) => fromUpright(axis, corner)), t: [] }, true);
  });
  return buildSweptShape(loops, surface);
}

/** A place between its ends at which the region narrows to nothing. */
function waistOf({ coordinate, bands }: Region): Vec | undefined {
  for (const [i, { to, spans }] of bands.slice(0, -1).entries()) {
    const [low, high] = stretchAtBreak(spans[0], coordinate, to);
    if (spans.length === 1 && bands[i + 1].from === to && isNoGap(low, high, to))
      return pointFrom(coordinate, to, low);
  }
  return undefined;
}

function regionShape(profile: FormulaProfile, sampling: Sampling, surface: SurfaceSettings): Shape {
  const [axis, scale] = [axisOf(surface), scaleOf(profile)];
  const region = drawnRegion(profile, axis);
  const sides = region.bands.length
    ? stretched(subtract(boundsOfRegion(region).max, boundsOfRegion(region).min), scale)
    : [0];
  if (!(Math.min(...sides) > THINNEST_REGION * Math.max(...sides)))
    throw new InputError('the region is empty, or too thin beside its length to be made into a solid');
  const shape = buildSweptShape(
    loopsOf(profile, axis, sampling).map((loop) => samplesOfStrip(loop, true)),
    surface,
  );
  // Only a print suffers from it, and only if the other side of the axis does not fill it in.
  const waist = profile.scale && !shape.notices.length ? waistOf(region) : undefined;
  const notices: Notice[] = waist
    ? [
        {
          message: 'the region narrows to a point, so the solid may have no strength there',
          at: stretched(waist, scale),
        },
      ]
    : [];
  return waist ? { ...shape, notices } : shape;
}

/** Each figure is worked out when it is first read. Those of an unbounded region are of the whole, and not of what is drawn. */
function measuresAbout(profile: FormulaProfile, drawnAxis: Axis): RevolvedMeasures {
  const [plot, axis, scale] = [plotOf(profile), ownAxisOf(profile, drawnAxis), scaleOf(profile)];
  const i = Number(axis.along === 'x');
  const [across, along] = [scale[i], scale[1 - i]];
  const whole = regionOfPlot(plot, axis);
  const { horizons } = whole;
  const once = <T>(work: () => T): (() => T) => {
    let known: { value: T } | undefined;
    return () => (known ??= { value: work() }).value;
  };
  const surfaceArea = once(() => sweptAreaOf(plot.profile, horizons, axis, scale));
  const solidArea = once(() => {
    const { region } = foldOf(whole, axis);
    return sweptAreaOf(boundaryOf(region), region.horizons, axis, scale);
  });
  const curve = once(() => {
    const length = lengthOf(plot.profile, horizons, scale);
    const mean = (k: number): number =>
      alongCurves(foldedEdges(plot.profile, axis, 1), horizons, scale, (point) => toUpright(axis, point)[k]) /
      length;
    return { length, centroid: [across * mean(0), along * mean(1)] };
  });
  const region = once(() => {
    const { region: folded, side } = foldOf(whole, axis);
    const area = areaOf(folded);
    const [radius, height] = area
      ? toUpright(
          axis,
          momentsOf(folded).map((moment) => moment / area),
        )
      : [0, 0];
    return { side, area: across * along * area, centroid: [across * radius, along * height] };
  });
  return {
    get curve() {
      return curve();
    },
    get surfaceArea() {
      return surfaceArea();
    },
    get region() {
      return region();
    },
    get volume() {
      return across ** 2 * along * volumeOf(whole, axis);
    },
    get solidArea() {
      return solidArea();
    },
  };
}

const measures = memoised((profile: FormulaProfile) =>
  memoised((axis: Axis) => measuresAbout(profile, axis)),
);

export const FORMULA_REGION: RegionBehaviour<FormulaProfile> = {
  shape(profile, sampling, surface) {
    if (profile.sections) throw new InputError('cross-sections stand on the region, so nothing is turned');
    return profile.stack
      ? stackShape(profile, profile.stack, surface)
      : regionShape(profile, sampling, surface);
  },
  standingMesh(profile, surface) {
    const sections = sectionsOf(profile, surface);
    return sections && (() => standingMesh(profile, drawnRegion(profile, axisOf(surface)), sections));
  },
  measures: (profile, axis) => measures(profile)(axis),
  isSliced: ({ stack }) => stack !== undefined,
};
