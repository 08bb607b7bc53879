// The slides about a curve in space, and the two frames that ride along it.
import { deCasteljau } from '../../../../shared/curve/de-casteljau';
import { angleIn } from '../../../../shared/curve/rotation-minimising';
import { totalTorsion } from '../../../../shared/curve/torsion';
import type { Bounds } from '../../../../shared/curve/types';
import { add, scale, type Vec } from '../../../../shared/curve/vector';
import { dots, fill, label, line, type Mark } from '../../../../shared/figure/marks';
import { sweptPoint } from '../../../../shared/surface/along-path';
import type { TextbookMesh } from '../../../panes/overlay';
import { carryCode } from '../code/sweeps';
import { colourOf, pointMarker, sampled } from '../kit/drawing';
import { faded } from '../kit/figure';
import { keptPoints, type KeptPoints } from '../kit/kept-points';
import { evenSlider } from '../kit/slider';
import { aligned, coloured } from '../kit/tex';
import type { Slide, SlideChange, SlideContext } from '../types';
import {
  angleMarks,
  ARROW_LENGTH,
  ACROSS,
  frameColours,
  FLOOR_CORNERS,
  floorMarks,
  frameArrow,
  onFloor,
  pathLine,
  pathOf,
  placeAt,
  type Framed,
  type FrameKind,
  type SpacePath,
} from './space-path';
import { ribbon, RIBBON_WIDTH } from './swept-meshes';

export const ABOVE_FLOOR: Bounds = { min: [-200, 0, -200], max: [200, 200, 200] };

const FIRST_CUBIC = [
  [-80, 16, 46],
  [50, 6, 72],
  [-30, 98, -84],
  [88, 56, 14],
];

export const cubicOf = (now: SlideContext): KeptPoints => keptPoints(now, 'cubic', FIRST_CUBIC, ABOVE_FLOOR);

/** The buttons of a path, with one that brings all its points to one height. */
export function withFlattening({ points, changeTo, actions }: KeptPoints): KeptPoints['actions'] {
  const change = (): SlideChange => changeTo(points.map(([x, , z]) => [x, 30, z]));
  return points.every(([, y]) => y === points[0][1])
    ? actions
    : [{ label: 'Lay it flat', change }, ...actions];
}

interface Scene {
  readonly meshes?: readonly TextbookMesh[];
  readonly marks: readonly Mark[];
  /** Under the meshes, with the floor. */
  readonly behind?: readonly Mark[];
  readonly shadowWidth?: number;
}

/** A path over its floor, with its control points ready to be dragged if it has `kept` ones. */
export function inSpace(
  { t, palette }: SlideContext,
  path: SpacePath,
  kept: KeptPoints | null,
  { meshes = [], marks, behind = [], shadowWidth = 3 }: Scene,
): Omit<Slide, 'formulas'> {
  const points = kept?.points ?? [];
  const thin = faded(palette.muted, 0.55, palette);
  const legs = path.chain.length > 1 ? [...points, ...points.slice(0, 1)] : points;
  return {
    marks: [],
    slider: evenSlider('t', t),
    actions: kept?.actions,
    surface: {
      meshes,
      keepInSight: [...FLOOR_CORNERS, ...points, ...path.places.map(({ frenet }) => frenet.point)],
      marksBehind: [
        ...floorMarks(path, shadowWidth, palette),
        ...points.map((point) => line([point, onFloor(point)], thin, 1, 'dashed')),
        dots(points.map(onFloor), thin, 5),
        line(legs, thin, 1.1),
        ...behind,
      ],
      marks: [...marks, dots(points, palette.point, 12)],
      handles: kept?.handles,
    },
  };
}

export function spaceCurveSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const cubic = cubicOf(now);
  const path = pathOf([cubic]);
  const [, first, second, [point]] = deCasteljau(cubic.points, t);
  const marks = [
    line([point, onFloor(point)], palette.muted, 1.2, 'dashed'),
    dots([onFloor(point)], palette.muted, 9),
    pathLine(path, palette.ink, 4),
    ...[first, second].flatMap((level, r) => [
      line(level, colourOf(palette, r), 2),
      dots(level, colourOf(palette, r), 10),
    ]),
    ...pointMarker(point, palette),
    label(point, 'P', palette.ink),
  ];
  return {
    ...inSpace(now, path, cubic, { marks }),
    formulas: [`P(t) = (x, y, z) = (${point.map(Math.round).join(', ')})`],
  };
}

export function frenetSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const cubic = cubicOf(now);
  const path = pathOf([cubic]);
  const { frenet } = placeAt(path, t);
  const { point, tangent, u, v } = frenet;
  const { T: ofT, N: ofN, B: ofB } = frameColours(palette);
  const disc = sampled(48, (turn) =>
    [scale(tangent, Math.cos(2 * Math.PI * turn)), scale(u, Math.sin(2 * Math.PI * turn))].reduce(
      (sum, part) => add(sum, scale(part, ARROW_LENGTH)),
      point,
    ),
  );
  const marks = [
    fill(disc, ofN, 0.16),
    pathLine(path, palette.ink, 3),
    ...frameArrow(frenet, tangent, ofT, 'T'),
    ...frameArrow(frenet, u, ofN, 'N'),
    ...frameArrow(frenet, v, ofB, 'B'),
    ...pointMarker(point, palette),
  ];
  const [T, N, B] = [coloured(ofT, 'T'), coloured(ofN, 'N'), coloured(ofB, 'B')];
  return {
    ...inSpace(now, path, cubic, { marks }),
    formulas: [`${T} = \\frac{P'}{|P'|} \\qquad ${N} = \\frac{T'}{|T'|}`, `${B} = ${T} \\times ${N}`],
  };
}

/** An S, which is level until its ends are lifted. Its inflection is at t = ½. */
const bendOf = (lift: number): Vec[] => [
  [-74, 20 + lift, -50],
  [-50, 20, 170],
  [50, 20, -170],
  [74, 20 + lift, 50],
];

const RUNGS = 36;

/** A ribbon that can be seen through, along one of the frames. */
function ladderOf(path: SpacePath, kind: FrameKind, colour: string): Mark[] {
  const tipOf = (place: Framed): Vec => sweptPoint(place[kind], [RIBBON_WIDTH, 0]);
  const rungs = sampled(RUNGS - 1, (t) => placeAt(path, t));
  return [
    ...rungs.map((place) => line([place[kind].point, tipOf(place)], colour, 1)),
    line(path.places.map(tipOf), colour, 2),
  ];
}

export function bendSlide(now: SlideContext, kind: FrameKind): Slide {
  const { t, palette } = now;
  const path = pathOf([{ points: bendOf(now.value('lift')) }]);
  const frame = placeAt(path, t)[kind];
  const names = ACROSS[kind];
  const [ofT, ofU, ofV] = (['T', ...names] as const).map((name) => frameColours(palette)[name]);
  const marks = [
    pathLine(path, palette.ink, 3),
    ...frameArrow(frame, frame.tangent, ofT, 'T'),
    ...frameArrow(frame, frame.u, ofU, names[0]),
    ...frameArrow(frame, frame.v, ofV, names[1]),
    ...pointMarker(frame.point, palette),
  ];
  const meshes = ribbon(path.places.map((place) => place[kind]));
  const slide = inSpace(now, path, null, { meshes, marks });
  const [T, U, V] = [coloured(ofT, 'T'), coloured(ofU, names[0]), coloured(ofV, names[1])];
  if (kind === 'frenet' && now.value('lift') > 0)
    return {
      ...slide,
      text: 'With its ends lifted, the S never quite stops bending, so N no longer jumps. But it makes nearly the same turn in a short stretch, although the curve itself does little there.',
      formulas: [`\\text{at the middle, } T' \\text{ is small}`],
    };
  if (kind === 'frenet')
    return {
      ...slide,
      formulas: [`\\text{at the middle, } ${U} = \\frac{T'}{|T'|} = \\frac00`],
      note: t === 0.5 ? 'Right here there is no N. This is the one just after.' : undefined,
    };
  const step = path.places.findLastIndex((place, i) => place.t <= t && i + 1 < path.places.length);
  return {
    ...slide,
    formulas: [`${U}' \\cdot ${V} = 0 \\qquad ${V} = ${T} \\times ${U}`],
    code: carryCode(path.places[step].carried, path.places[step + 1].carried),
  };
}

export const inDegrees = (radians: number): number => (180 * radians) / Math.PI;

/** The angle that is whole turns from `angle` and nearest to `near`, and whether it then is `near` to the eye. */
export function windingTo(angle: number, near: number): { angle: number; agrees: boolean } {
  const wound = angle + 2 * Math.PI * Math.round((near - angle) / (2 * Math.PI));
  return { angle: wound, agrees: Math.abs(inDegrees(wound - near)) < 0.25 };
}

export function torsionSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const cubic = cubicOf(now);
  const path = pathOf([cubic]);
  const { frenet, carried } = placeAt(path, t);
  const { angle, agrees } = windingTo(angleIn(carried, frenet.u), totalTorsion(path.chain, t));
  const { U: ofU, N: ofN, angle: ofAngle } = frameColours(palette);
  const marks = [
    ...ladderOf(path, 'carried', ofU),
    ...ladderOf(path, 'frenet', ofN),
    pathLine(path, palette.ink, 3),
    ...angleMarks(carried, angle, ofAngle, 'θ'),
    ...frameArrow(carried, carried.u, ofU, 'U'),
    ...frameArrow(frenet, frenet.u, ofN, 'N'),
    ...pointMarker(frenet.point, palette),
  ];
  const [theta, degrees] = [coloured(ofAngle, '\\theta'), `${Math.round(inDegrees(angle))}^\\circ`];
  return {
    ...inSpace(now, path, cubic, { marks }),
    formulas: [
      aligned(
        `\\tau &= \\frac{(P' \\times P'') \\cdot P'''}{|P' \\times P''|^2}`,
        agrees ? `${theta} &= \\textstyle\\int \\tau\\,ds = ${degrees}` : `${theta} &= ${degrees}`,
      ),
    ],
    actions: withFlattening(cubic),
    note: agrees ? undefined : 'N has jumped where the curve does not bend, and the integral misses that.',
  };
}
