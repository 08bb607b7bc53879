// The slides that show whole rounds of subdivision, and where they lead.
import { add, lerp, type Vec } from '../../../../shared/curve/vector';
import { dots, label, line } from '../../../../shared/figure/marks';
import { memoised } from '../../../../shared/memoised';
import { adjacencyOf, type Cage } from '../../../../shared/mesh/subdivision/cage';
import { limitPoints } from '../../../../shared/mesh/subdivision/catmull-clark';
import { formatNumber } from '../../../kit/numbers';
import { boxOf } from '../../../../shared/curve/box';
import { curveLine } from '../kit/drawing';
import { keptPoints } from '../kit/kept-points';
import { nearestSlider } from '../kit/slider';
import { aligned, coloured, texDegrees } from '../kit/tex';
import { marksInDrawing } from '../kit/upright';
import type { Slide, SlideContext } from '../types';
import { atVertices, cornersOf, faceted, kindColours, rods, smooth, wireCage } from './cage-marks';
import { afterRounds, inTriangles, ownCage, pathAfterRounds } from './own-cage';
import { PAINTS } from './swept-meshes';

const MOST_ROUNDS = 4;
/** The limit is drawn as this many rounds, with each vertex then moved to where it ends up. */
const ROUNDS_FOR_LIMIT = 3;

const atLimit = memoised((cage: Cage): Cage => {
  const fine = afterRounds(cage, ROUNDS_FOR_LIMIT);
  return { ...fine, points: limitPoints(fine) };
});

export const limitSurface = memoised((cage: Cage) => smooth(atLimit(cage)));
const plainly = memoised(faceted);

const countsOf = (cage: Cage): number[] => [
  cage.points.length,
  adjacencyOf(cage).edges.length,
  cage.faces.length,
];

export function cageSlide(now: SlideContext): Slide {
  const { axis, palette } = now;
  const { cage, profile, front } = ownCage(now);
  const [vertices, edges, faces] = countsOf(cage);
  const outline = [line(profile.points, palette.series[1], 2.5), dots(profile.points, palette.series[1], 9)];
  const legs = front.slice(1).map((vertex, i) => [front[i], vertex]);
  return {
    marks: [curveLine(now.chain, palette.muted, 2), ...marksInDrawing(axis, outline)],
    drawsCurve: true,
    slider: null,
    formulas: [`${vertices} \\text{ vertices, } ${edges} \\text{ edges, } ${faces} \\text{ faces}`],
    surface: { meshes: [plainly(cage), rods(cage, legs, 0.008, PAINTS.gold)] },
  };
}

export function countsSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const { cage } = ownCage(now);
  const slider = nearestSlider('round', t, MOST_ROUNDS);
  const rows = Array.from({ length: slider.value + 1 }, (_, round) => {
    const [V, E, F] = countsOf(afterRounds(cage, round));
    return [round, V, E, F, V - E + F].map((count) => formatNumber(count, 6));
  });
  const colours = kindColours(palette);
  const [V, E, F] = [coloured(colours.vertex, 'V'), coloured(colours.edge, 'E'), coloured(colours.face, 'F')];
  return {
    marks: [],
    slider,
    board: { kind: 'table', rows: [['Round', 'V', 'E', 'F', 'V − E + F'], ...rows] },
    formulas: [aligned(`V' &= ${V} + ${E} + ${F}`, `F' &= 4${F} - \\text{triangles}`, `E' &= 2${E} + F'`)],
    surface: { meshes: [plainly(afterRounds(cage, slider.value)), wireCage(cage)] },
  };
}

/** The valence of each vertex of a closed cage that does not have four edges. */
const extraordinaryIn = (cage: Cage): Map<number, number> =>
  new Map(
    adjacencyOf(cage).rings.flatMap(({ neighbours: { length } }, vertex): [number, number][] =>
      length === 4 ? [] : [[vertex, length]],
    ),
  );

/** `painted` colours any round of this cage. Play asks for the same few on every frame. */
const extraordinaryOf = memoised((cage: Cage) => {
  // Later rounds add none, and keep these vertices' numbers.
  const valences = extraordinaryIn(afterRounds(cage, 1));
  const paintOf = (face: readonly number[]): Vec => {
    const found = face.flatMap((vertex) => valences.get(vertex) ?? []);
    return found.length === 0 ? PAINTS.pale : Math.max(...found) > 4 ? PAINTS.green : PAINTS.gold;
  };
  return { valences, painted: memoised((fine: Cage) => faceted(fine, paintOf)) };
});

export function extraordinarySlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const { cage } = ownCage(now, true);
  const slider = nearestSlider('round', t, MOST_ROUNDS, 1);
  const { valences, painted } = extraordinaryOf(cage);
  const kinds = [...new Set(valences.values())].sort((a, b) => a - b);
  const countOf = (n: number): number => [...valences.values()].filter((each) => each === n).length;
  const listed = kinds.map((n) =>
    coloured(palette.series[n < 4 ? 1 : 2], `${countOf(n)} \\text{ with } n = ${n}`),
  );
  const terms = kinds.map((n) => `${countOf(n)} \\cdot ${n < 4 ? 4 - n : `(${4 - n})`}`);
  const total = kinds.reduce((sum, n) => sum + countOf(n) * (4 - n), 0);
  return {
    marks: [],
    slider,
    surface: { meshes: [painted(afterRounds(cage, slider.value))] },
    ...(kinds.length === 0
      ? {
          text: 'A vertex is extraordinary if its valence is not 4. This cage has none: a ring can be covered with a regular grid, as a ball cannot. Its limit is one bicubic B-spline surface.',
          formulas: ['n = 4 \\text{ at every vertex}'],
        }
      : {
          formulas: [listed.join(', \\quad '), `\\textstyle\\sum (4 - n) = ${terms.join(' + ')} = ${total}`],
        }),
  };
}

export function limitSlide(now: SlideContext): Slide {
  const { axis, palette, surface } = now;
  const { cage, profile, front } = ownCage(now);
  const section = cornersOf(atLimit(cage), pathAfterRounds(cage, front, ROUNDS_FOR_LIMIT));
  // The section lies in the plane of the cage's front, where the widest point shows which way is outward.
  const widest = profile.points.reduce(
    (best, [x], i) => (Math.abs(x) > Math.abs(profile.points[best][0]) ? i : best),
    0,
  );
  const [along, across] = axis.along === 'x' ? [0, 1] : [1, 0];
  const [outward, [radius]] = [cage.points[front[widest]], profile.points[widest]];
  const flat = section.map((point) => [
    (point[across] * outward[across] + point[2] * outward[2]) / radius,
    point[along],
  ]);
  const step = (Math.abs(surface.angle) * Math.PI) / 180 / now.value('sides');
  const kept = Math.round((100 * (2 + Math.cos(step))) / 3);
  return {
    marks: [
      curveLine(now.chain, palette.muted, 2),
      ...marksInDrawing(axis, [
        line(profile.points, palette.series[1], 1.5),
        dots(profile.points, palette.series[1], 7),
        line(flat, palette.series[0], 3.5),
      ]),
    ],
    drawsCurve: true,
    slider: null,
    formulas: [`\\text{a tube narrows to } \\frac{2 + \\cos ${texDegrees(step)}}{3} \\approx ${kept}\\%`],
    surface: { meshes: [limitSurface(cage), wireCage(cage)] },
  };
}

const shifted = (cage: Cage, by: Vec): Cage => ({
  ...cage,
  points: cage.points.map((point) => add(point, by)),
});

/** Where each rule's rounds of this cage stand, and their meshes there. */
const sideBySide = memoised((cage: Cage) => {
  const { min, max } = boxOf(cage.points);
  const [width, height, depth] = max.map((value, axis) => value - min[axis]);
  const apart = 0.56 * Math.max(width, 0.6 * height, 0.6 * depth);
  const shifts = [-apart, apart].map((x) => [x, 0, 0]);
  const feet = shifts.map((by) => add(by, [lerp(min, max, 0.5)[0], min[1] - 0.2 * apart, max[2]]));
  const placed = [PAINTS.blue, PAINTS.green].map((paint, k) =>
    memoised((fine: Cage) => faceted(shifted(fine, shifts[k]), () => paint)),
  );
  return { shifts, feet, placed };
});

export function bothSchemesSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const { cage } = ownCage(now);
  const slider = nearestSlider('round', t, MOST_ROUNDS - 1);
  const both = [afterRounds(cage, slider.value), afterRounds(inTriangles(cage), slider.value, 'loop')];
  const { shifts, feet, placed } = sideBySide(cage);
  return {
    marks: [],
    slider,
    formulas: [`${both[0].faces.length} \\text{ faces} \\qquad ${both[1].faces.length} \\text{ triangles}`],
    surface: {
      meshes: both.map((each, k) => placed[k](each)),
      marks: ['Catmull–Clark', 'Loop'].map((name, k) => label(feet[k], name, palette.ink, 'on')),
      keepInSight: [...feet, ...shifts.flatMap((by) => shifted(cage, by).points)],
    },
  };
}

/** Corner 4x + 2y + z has each coordinate on the side that its bit says. */
const CUBE = Array.from({ length: 8 }, (_, corner) => [4, 2, 1].map((bit) => (corner & bit ? 50 : -50)));
// prettier-ignore
const CUBE_FACES = [[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]];

export function cubeSlide(now: SlideContext): Slide {
  const { t, palette } = now;
  const { points, handles, actions } = keptPoints(now, 'cube', CUBE, {
    min: [-300, -300, -300],
    max: [300, 300, 300],
  });
  const cage = { points, faces: CUBE_FACES, corners: [] };
  const slider = nearestSlider('round', t, MOST_ROUNDS);
  const fine = afterRounds(cage, slider.value);
  return {
    marks: [],
    slider,
    actions,
    formulas: [`8 \\text{ points steer } ${fine.points.length}`],
    surface: {
      marksBehind: [dots(points, palette.point, 12)],
      facingMarks: atVertices(cage, [...points.keys()], (point) => [dots([point], palette.point, 12)]),
      keepInSight: points.map((point) => point.map((value) => 1.2 * value)),
      meshes: [faceted(fine), wireCage(cage)],
      handles,
    },
  };
}
