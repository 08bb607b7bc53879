// The picture that goes with each question, in the plane and in space.
import { lerp, type Vec } from '../../../../shared/curve/vector';
import {
  boundsOfFormula,
  outlineOf,
  ownAxisOf,
  scaleOf,
  type FormulaProfile,
} from '../../../../shared/document/kinds/formula/profile';
import { slicingOfFormula } from '../../../../shared/document/kinds/formula/region';
import { prismsOf, standingMesh, type Prism } from '../../../../shared/document/kinds/formula/standing';
import { slabCorners, slabsOf } from '../../../../shared/curve/slices';
import { asAnswer, asGiven, dots, fill, label, line, type Mark } from '../../../../shared/figure/marks';
import { channelsOf } from '../../../../shared/figure/morph';
import type { Question } from '../../../../shared/formula/answer/answer';
import { centroidOf, foldOf } from '../../../../shared/formula/answer/measures';
import {
  cornersOfSlice,
  meshOfTubes,
  onGround,
  type Sections,
} from '../../../../shared/formula/answer/sections';
import { clipped, COORDINATES, pointFrom } from '../../../../shared/formula/region/edge';
import { stretched } from '../../../../shared/formula/region/outline';
import { plotOf, regionOfPlot, shownRegion } from '../../../../shared/formula/region/plot';
import { isBounded } from '../../../../shared/formula/region/region';
import { memoised } from '../../../../shared/memoised';
import type { Mesh } from '../../../../shared/mesh/types';
import { acrossOf, fromUpright, toUpright, type Axis } from '../../../../shared/surface/axis';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import { formatNumber } from '../../../kit/numbers';
import type { Palette } from '../../../kit/palette';
import type { ProfileOverlay, SurfaceOverlay } from '../../../panes/overlay';
import { sampled } from '../kit/drawing';
import { curveMarks, figureOf, fillMarks, sideMarks, stripsOf, type ExerciseFigure } from './region-marks';

export interface Pictured {
  readonly profile: FormulaProfile;
  readonly axis: Axis;
  readonly palette: Palette;
}

export const drawnRegionOf = ({ profile, axis }: Pictured): ReturnType<typeof shownRegion> =>
  shownRegion(plotOf(profile), ownAxisOf(profile, axis));

export const isTurned = ({ asks }: Question): boolean => asks === 'volume' || asks === 'surface';

const moved = (marks: readonly Mark[], place: (point: Vec) => Vec): Mark[] =>
  marks.map((mark) =>
    mark.kind === 'label' ? { ...mark, at: place(mark.at) } : { ...mark, points: mark.points.map(place) },
  );

const nameOfAxis = ({ profile, axis }: Pictured): string =>
  `${acrossOf(axis)} = ${formatNumber(ownAxisOf(profile, axis).at)}`;

/** Those that pass through a box, with their arrows and letters. */
function coordinateAxes(min: Vec, max: Vec, { muted }: Palette): Mark[] {
  return [0, 1].flatMap((i) => {
    if (min[1 - i] > 0 || max[1 - i] < 0) return [];
    const [start, end] = [min, max].map((corner) => pointFrom(i, corner[i], 0));
    return [line([start, end], muted, 1.1, 'arrow'), label(end, COORDINATES[i], muted)];
  });
}

/** Round the region with some room, and round the origin too if that is near. */
function frameOf(profile: FormulaProfile): Vec[] {
  const [{ min, max }, { size }] = [boundsOfFormula(profile), outlineOf(profile)];
  const room = 0.1 * size;
  return [
    min.map((value) => (value > 0 && value < size ? 0 : value) - room),
    max.map((value) => (value < 0 && -value < size ? 0 : value) + room),
  ];
}

export const prismCorners = ({ from, to, stretch: [low, high] }: Prism, coordinate: number): Vec[] =>
  [
    [from, low],
    [to, low],
    [to, high],
    [from, high],
  ].map(([along, across]) => pointFrom(coordinate, along, across));

export const rectangleMarks = (rectangles: readonly Vec[][], colour: string, opacity: number): Mark[] =>
  rectangles.flatMap((corners) => [
    fill(corners, colour, opacity),
    line([...corners, corners[0]], colour, 1),
  ]);

function centroidMarks(now: Pictured): Mark[] {
  const { profile, axis, palette } = now;
  const centroid = centroidOf(regionOfPlot(plotOf(profile), ownAxisOf(profile, axis)));
  if (!centroid.every(Number.isFinite)) return [];
  const at = stretched(centroid, scaleOf(profile));
  return [
    line([[at[0], 0], at, [0, at[1]]], palette.ink, 1, 'dashed'),
    dots([at], palette.ink, 12, 'cross'),
    label(at, `(x̄, ȳ) ≈ (${centroid.map((value) => formatNumber(value, 3)).join(', ')})`, palette.ink),
  ].map(asAnswer);
}

function marksOfQuestion(now: Pictured, question: Question): Mark[] {
  const { profile, axis, palette } = now;
  const plot = plotOf(profile);
  if (question.asks === 'centroid') return centroidMarks(now);
  if (question.asks === 'length' || question.asks === 'surface')
    return stripsOf(
      plot.arc.flatMap((edge) => clipped(edge, plot.box)),
      profile,
    ).map((strip) => line(strip, palette.ink, 4));
  if (question.asks === 'sections') {
    const [{ across, slices = 12 }, region] = [question.sections, drawnRegionOf(now)];
    const coordinate = COORDINATES.indexOf(across);
    return prismsOf(profile, region, coordinate, slices).map(({ from, to, stretch }) =>
      line(
        stretch.map((reach) => pointFrom(coordinate, (from + to) / 2, reach)),
        palette.series[0],
        1.1,
      ),
    );
  }
  if (question.asks !== 'volume' || !profile.stack) return [];
  const { side } = foldOf(drawnRegionOf(now), ownAxisOf(profile, axis));
  const slabs = slabsOf(
    slicingOfFormula(profile, axis, profile.stack.of),
    profile.stack.of,
    profile.stack.count,
  );
  return rectangleMarks(
    slabs.map((slab) =>
      slabCorners(slab).map(([radius, height]) => fromUpright(axis, [side * radius, height])),
    ),
    palette.series[0],
    0.2,
  );
}

/** `under` lies between the region's fill and its curves. */
export function planePicture(
  now: Pictured,
  question: Question,
  under: readonly Mark[] = marksOfQuestion(now, question),
): ProfileOverlay {
  const { profile, axis, palette } = now;
  const [figure, [min, max]] = [figureOf(profile, axis), frameOf(profile)];
  const i = Number(axis.along === 'y');
  const isOfCurve = question.asks === 'length' || question.asks === 'surface';
  // A region often stands on a line, so the name goes at the far end of an upright axis.
  const axisEnd = pointFrom(i, i ? max[i] : min[i], axis.at);
  return {
    marks: [
      ...(isOfCurve ? [] : fillMarks(figure, palette, 0.22)),
      ...coordinateAxes(min, max, palette),
      ...under,
      ...curveMarks(figure, palette),
      ...(isTurned(question) && axis.at
        ? [asGiven(label(axisEnd, `axis ${nameOfAxis(now)}`, palette.muted))]
        : []),
    ],
    drawsCurve: true,
    hidesAxis: !isTurned(question),
    keepInSight: [lerp(min, max, 0.03), lerp(min, max, 0.97)],
  };
}

const MOST_RIMS = 12;

function rimsOf({ sides }: ExerciseFigure): Vec[] {
  const ends = new Map(
    sides
      .flatMap(({ points }) => [points[0], points[points.length - 1]])
      .map((end) => [end.map((value) => value.toFixed(6)).join(), end]),
  );
  return ends.size > MOST_RIMS ? [] : [...ends.values()];
}

/** The region inside its translucent solid, after `swept` of the turn. */
export function turnedPicture(
  now: Pictured,
  isSolid: boolean,
  { steps, angle }: { steps: number; angle: number },
  swept: number | null,
): SurfaceOverlay {
  const { profile, axis, palette } = now;
  const [figure, { size }] = [figureOf(profile, axis), outlineOf(profile)];
  const { min, max } = boundsOfFormula(profile);
  const [low, high] = [min, max].map((corner) => toUpright(axis, corner));
  const radius = Math.max(-low[0], high[0]);
  const room = 0.12 * Math.max(size, radius);
  const sweptSteps = swept === null ? undefined : Math.round(swept * steps);
  const turnedBy =
    (part: number) =>
    (point: Vec): Vec =>
      surfacePoint(toUpright(axis, point), (part * angle * Math.PI) / 180);
  const [start, end] = [
    [0, low[1] - room],
    [0, high[1] + room],
  ];
  const frame = [
    [-radius - room / 2, start[1]],
    [radius + room / 2, end[1]],
  ].map((corner) => fromUpright(axis, corner));
  const region = isSolid
    ? [...fillMarks(figure, palette, 0.6), ...sideMarks(figure, palette, 2.25)]
    : sideMarks({ ...figure, sides: figure.sides.filter(({ curve }) => curve >= 0) }, palette, 2.25);
  const arrow = sampled(24, (part) =>
    surfacePoint([0.8 * room, end[1] - room / 3], Math.sign(angle) * (0.5 + 5 * part)),
  );
  const isUnsliced = !profile.stack || !isSolid;
  // As in a textbook, the circles that the corners trace and the region's far image give the solid its outline.
  const rims = rimsOf(figure).map((corner) =>
    line(
      sampled(72, (part) => turnedBy((part * (sweptSteps ?? steps)) / steps)(corner)),
      palette.strip,
      1,
    ),
  );
  const image =
    swept === null && Math.abs(angle) === 360
      ? figure.sides.map(({ points }) => line(points.map(turnedBy(0.5)), palette.strip, 1))
      : [];
  return {
    isTranslucent: isSolid && !profile.stack,
    cutAway: swept === null && isSolid && profile.stack !== undefined,
    sweptSteps,
    sweepsFromBehind: isSolid && foldOf(drawnRegionOf(now), ownAxisOf(profile, axis)).side < 0,
    keepInSight: [start, end].map((point) => surfacePoint(point, 0)),
    marks: [
      ...(isUnsliced && isSolid ? [...rims, ...image] : []),
      ...moved(coordinateAxes(frame[0], frame[1], palette), turnedBy(0)),
      line(
        [start, end].map((point) => surfacePoint(point, 0)),
        palette.ink,
        1.25,
        'dashed',
      ),
      line(arrow, palette.ink, 1.25, 'arrow'),
      ...(axis.at ? [asGiven(label(surfacePoint(start, 0), nameOfAxis(now), palette.ink))] : []),
      ...moved(isUnsliced ? region : sideMarks(figure, palette, 2), turnedBy((sweptSteps ?? 0) / steps)),
    ],
  };
}

export const SEMICIRCLE_SIDES = 20;
const [SECTION_COLOUR, MARKED_COLOUR] = ['#b5dcff', '#ffa028'];
/** The fraction of each slice's thickness that is left out, so that its neighbours can be told from it. */
const SPACING = 0.35;

export function inColour(mesh: Mesh, colour: string): Mesh {
  const channels = channelsOf(colour);
  return {
    ...mesh,
    faceColours: Uint8Array.from(
      { length: 4 * (mesh.faceStarts.length - 1) },
      (_, i) => channels[i % 4] ?? 255,
    ),
  };
}

const wholeSolids = memoised((profile: FormulaProfile) =>
  memoised(
    (axis: Axis) =>
      profile.sections &&
      standingMesh(profile, shownRegion(plotOf(profile), ownAxisOf(profile, axis)), profile.sections),
  ),
);

/** The sections stand on the region: `count` of them, with one marked, or else the whole solid. `built` is how many stand so far. */
export function standingPicture(
  now: Pictured,
  sections: Sections,
  count: number | undefined,
  marked = -1,
  built = 1,
): SurfaceOverlay {
  const { profile, axis, palette } = now;
  const region = drawnRegionOf(now);
  const [figure, [min, max]] = [figureOf(profile, axis), frameOf(profile)];
  const prisms = prismsOf(profile, region, COORDINATES.indexOf(sections.across), count ?? 40);
  const meshOf = (some: readonly Prism[]): Mesh =>
    meshOfTubes(
      sections,
      some.map(({ from, to, stretch }) =>
        [SPACING / 2, 1 - SPACING / 2].map((part) => ({ value: from + part * (to - from), stretch })),
      ),
      SEMICIRCLE_SIDES,
    );
  const whole =
    count === undefined && built === 1 && region.bands.length ? wholeSolids(profile)(axis) : undefined;
  const standing = prisms.slice(0, Math.ceil(built * prisms.length));
  const meshes = whole
    ? [whole]
    : [
        inColour(meshOf(standing.filter((_, i) => i !== marked)), SECTION_COLOUR),
        inColour(meshOf(standing.filter((_, i) => i === marked)), MARKED_COLOUR),
      ];
  const tops = prisms.flatMap(({ from, to, stretch }) =>
    cornersOfSlice(sections, { value: (from + to) / 2, stretch }, 4),
  );
  const flat = [...coordinateAxes(min, max, palette), ...sideMarks(figure, palette, 2)];
  return {
    meshes: meshes.map((mesh) => ({ mesh, litAt: 'vertices', isSoftlyLit: true })),
    keepInSight: [
      ...tops,
      ...flat.flatMap((mark) => (mark.kind === 'line' ? mark.points.map((point) => onGround(point)) : [])),
    ],
    marksBehind: moved(
      [...fillMarks(figure, palette, 0.3), ...flat.filter(({ kind }) => kind !== 'label')],
      (point) => onGround(point),
    ),
    marks: moved(
      flat.filter(({ kind }) => kind === 'label'),
      (point) => onGround(point),
    ),
  };
}

export const isBoundedFormula = ({ profile, axis }: Pick<Pictured, 'profile' | 'axis'>): boolean => {
  const region = regionOfPlot(plotOf(profile), ownAxisOf(profile, axis));
  return !region.bands.length || isBounded(region);
};
