import { slabCorners, slabsOf, sumOf, type Method, type Slab } from '../../../../shared/curve/slices';
import { lerp, type Vec } from '../../../../shared/curve/vector';
import { answerFor } from '../../../../shared/document/kinds/formula/answer';
import { dots, fill, label, line, type Mark } from '../../../../shared/figure/marks';
import { fromUpright, toUpright } from '../../../../shared/surface/axis';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import type { Outline } from '../../../../shared/surface/types';
import type { SurfaceOverlay } from '../../../panes/overlay';
import { briefLines, noteOn } from '../calculus/answer-text';
import { isBoundedFormula } from '../calculus/picture';
import { curveMarks, figureOf } from '../calculus/region-marks';
import { arithmetic, errorLine } from '../kit/arithmetic';
import { curveLine } from '../kit/drawing';
import { pieceSlider } from '../kit/slider';
import { aligned, coloured, texIn, texUnit } from '../kit/tex';
import { lettersOf, marksInDrawing, upright } from '../kit/upright';
import type { SlideHandle, SlideContext, Slide, Slider } from '../types';
import { regionOf } from './region';

const SLAB_STEPS = 48;
/** The fraction of each slab's thickness that is left out in 3D, so that its neighbours can be told from it. */
const SPACING = 0.12;

export const thinned = (slab: Slab, isShell: boolean): Slab =>
  isShell
    ? { ...slab, outer: slab.outer - SPACING * (slab.outer - slab.inner) }
    : { ...slab, top: slab.top - SPACING * (slab.top - slab.bottom) };

/** A slab's loop. */
function outlineOf(slab: Slab, isShell: boolean, isMarked: boolean): Outline {
  return {
    count: 4,
    points: Float64Array.from(slabCorners(thinned(slab, isShell)).flat()),
    normalsIn: Float64Array.of(-1, 0, 0, -1, 1, 0, 0, 1),
    normalsOut: Float64Array.of(0, -1, 1, 0, 0, 1, -1, 0),
    t: new Float64Array(4),
    inner: new Uint8Array(4),
    tone: new Uint8Array(4).fill(Number(isMarked)),
  };
}

/** The marked slab's volume, from the lengths that are named in the picture. */
function workedSlab({ inner, outer, bottom, top, at }: Slab, isShell: boolean, now: SlideContext): string {
  const [height, width] = [top - bottom, outer - inner];
  const { factor, power, equals, result } = arithmetic(
    (shown) =>
      Math.PI *
      shown(height) *
      (isShell ? 2 * shown(at) * shown(width) : shown(outer) ** 2 - shown(inner) ** 2),
  );
  const squares = inner > 0 ? `(${power(outer, '2')} - ${power(inner, '2')})` : power(outer, '2');
  const factors = isShell ? ['2\\pi', ...[at, height, width].map(factor)] : ['\\pi', squares, factor(height)];
  return `${factors.join(' \\cdot ')} &${equals} ${coloured(now.palette.series[1], result + texUnit(now.profile, 3))}`;
}

/** The slab's measured lengths as arrows. `place` takes a radius and a height to a pane's own coordinates. */
export function slabLengths(
  { inner, outer, bottom, top, at }: Slab,
  isShell: boolean,
  place: (point: Vec, isSecond?: boolean) => Vec,
  colour: string,
  radiusName: string,
): Mark[] {
  const measured = (from: Vec, to: Vec, name: string, isSecond = false): Mark[] => [
    line([place(from, isSecond), place(to, isSecond)], colour, 1.5, 'arrow'),
    label(place(to, isSecond), name, colour),
  ];
  const middle = (bottom + top) / 2;
  if (isShell)
    return [...measured([0, middle], [at, middle], radiusName), ...measured([at, bottom], [at, top], 'h')];
  return [
    ...measured([0, at], [outer, at], 'R'),
    ...(inner > 0 ? measured([0, at], [inner, at], 'r', true) : []),
  ];
}

function thicknessMarks({ inner, bottom, top }: Slab, side: number, name: string, colour: string): Mark[] {
  const [from, to] = [bottom, top].map((y) => [side * inner, y]);
  return [line([from, to], colour, 2.5), label(lerp(from, to, 0.5), name, colour)];
}

/** The t at which each slab ends. Its range of t is in proportion to its volume, so that a sliver is seldom the one marked. */
function slabEnds(slabs: readonly Slab[]): number[] {
  const [sum, least] = [sumOf(slabs) || 1, 0.05 / slabs.length];
  let passed = 0;
  return slabs.map(({ term }) => (passed += (0.95 * term) / sum + least));
}

function tOfSlab(slabs: readonly Slab[], index: number): number {
  const ends = slabEnds(slabs);
  return ((ends[index - 1] ?? 0) + ends[index]) / 2;
}

/** A band that the curve cuts in several slabs counts once. */
function slabSlider(name: string, slabs: readonly Slab[], marked: number): Slider {
  const bands = [...new Set(slabs.map(({ at }) => at))];
  return {
    ...pieceSlider(name, bands.indexOf(slabs[marked].at), bands.length),
    tAt: (number) =>
      tOfSlab(
        slabs,
        slabs.findIndex(({ at }) => at === bands[number - 1]),
      ),
  };
}

/** The marked slab is dragged along to any other. */
function slabHandle(
  { axis }: SlideContext,
  slabs: readonly Slab[],
  marked: number,
  isShell: boolean,
  side: number,
): SlideHandle {
  const middleOf = ({ inner, outer, bottom, top }: Slab): Vec => [
    (side * (inner + outer)) / 2,
    (bottom + top) / 2,
  ];
  return {
    at: fromUpright(axis, middleOf(slabs[marked])),
    name: 'The marked slice',
    drag(to) {
      const [radius, height] = toUpright(axis, to);
      // Of several slabs in one band, the other coordinate picks.
      const away = (slab: Slab): number => {
        const [across, along] = [
          Math.abs(Math.abs(middleOf(slab)[0]) - Math.abs(radius)),
          Math.abs(middleOf(slab)[1] - height),
        ];
        return isShell ? across + along / 1e6 : along + across / 1e6;
      };
      const nearest = slabs.reduce((best, slab, i) => (away(slab) < away(slabs[best]) ? i : best), 0);
      return { t: tOfSlab(slabs, nearest) };
    },
  };
}

function stackOf(
  now: SlideContext,
  slabs: readonly Slab[],
  marked: number,
  asShells: boolean,
): SurfaceOverlay {
  const place = (point: Vec, isSecond?: boolean): Vec => surfacePoint(point, isSecond ? Math.PI : 0);
  return {
    shape: {
      solid: true,
      // The top and the outside come first, so that the depth test saves shading what they hide.
      outlines: slabs.map((slab, i) => outlineOf(slab, asShells, i === marked)).reverse(),
      steps: SLAB_STEPS,
      angle: 360,
      capacity: null,
      notices: [],
    },
    cutAway: asShells || slabs.some(({ inner }) => inner > 0),
    isMatte: true,
    marks: slabLengths(slabs[marked], asShells, place, now.palette.ink, lettersOf(now.axis).radius),
  };
}

/** The region in disks, washers or shells, each measured at `fraction` of its band. t marks one of them. */
export function slicingSlide(now: SlideContext, method: Method, fraction = 0.5, inSpace = stackOf): Slide {
  const { axis, palette, profile, t } = now;
  const asShells = method === 'shells';
  const { along, across, radius } = lettersOf(axis);
  const { exact, side: regionSide, slicing, polygons, isOnBothSides } = regionOf(now);
  const { volume } = exact;
  const slabs = slabsOf(slicing(method), method, now.value('slices'), fraction);
  const sum = sumOf(slabs);
  const marked = slabEnds(slabs).findIndex((end, i) => end > t || i === slabs.length - 1);
  const hasHoles = slabs.some(({ inner }) => inner > 0);
  const term = asShells ? `2\\pi\\,${radius}\\,h` : hasHoles ? '\\pi\\,(R^2 - r^2)' : '\\pi R^2';
  const variable = asShells ? across : along;
  const [base, lit] = palette.series;
  // A formula's region may sweep the solid from either side, so the slabs are then drawn right across it.
  const sides = isOnBothSides && profile.kind === 'formula' ? [1, -1] : [regionSide];
  const rectangles = slabs.flatMap((slab, i) =>
    sides.flatMap((side) => {
      const corners = slabCorners(slab).map(([x, y]) => [side * x, y]);
      return [
        fill(corners, i === marked ? lit : base, i === marked ? 0.6 : 0.25),
        line([...corners, corners[0]], base, 1),
      ];
    }),
  );
  const slab = slabs[marked] as Slab | undefined;
  const handle = slab && slabHandle(now, slabs, marked, asShells, regionSide);
  const integral =
    profile.kind === 'formula' ? answerFor(profile, axis, { asks: 'volume', method }) : undefined;
  // The slices of an unbounded region stop where its picture does.
  const isWhole = profile.kind !== 'formula' || isBoundedFormula({ profile, axis });
  const edge = polygons.flat().map(([x, y]) => [regionSide * x, y]);
  const measure = texIn(profile);
  const error = errorLine(sum, isWhole ? volume : NaN);
  return {
    marks: [
      ...marksInDrawing(axis, [
        ...rectangles,
        ...(slab && !asShells ? thicknessMarks(slab, regionSide, `Δ${along}`, palette.ink) : []),
        ...(integral ? [] : [curveLine(upright(now), palette.strip, 2.5)]),
        ...(slab ? slabLengths(slab, asShells, ([x, y]) => [regionSide * x, y], palette.ink, radius) : []),
      ]),
      ...(profile.kind === 'formula' ? curveMarks(figureOf(profile, axis), palette) : []),
    ],
    overPoints: handle && [dots([handle.at], palette.ink, 9, 'ring')],
    handles: handle && [handle],
    keepInSight: sides.length > 1 ? edge.map(([x, y]) => fromUpright(axis, [-x, y])) : undefined,
    drawsCurve: true,
    slider: slab ? slabSlider(asShells ? 'shell' : hasHoles ? 'washer' : 'disk', slabs, marked) : null,
    formulas: [
      aligned(
        ...(slab ? [workedSlab(slab, asShells, now)] : []),
        `\\textstyle\\sum ${term}\\,\\Delta ${variable} &= ${coloured(base, measure(sum, error.digits, 3))}`,
        ...(integral
          ? []
          : [`V = \\textstyle\\int ${term}\\,d${variable} &= ${measure(volume, error.digits, 3)}`]),
        ...(isWhole ? [error.tex] : []),
      ),
    ],
    working: integral && briefLines(integral),
    note: integral && noteOn(integral),
    surface: slab && inSpace(now, slabs, marked, asShells),
  };
}
