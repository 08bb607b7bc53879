// Questions in space.
import { pointAt } from '../../../../../shared/curve/de-casteljau';
import { cross3, scale, subtract, unit, type Vec } from '../../../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../../../shared/figure/marks';
import { surfacePoint } from '../../../../../shared/surface/surface-point';
import type { Palette } from '../../../../kit/palette';
import type { TextbookMesh } from '../../../../panes/overlay';
import { placesOn, sampled } from '../../kit/drawing';
import { gridMesh, type Grid } from '../../kit/grid-mesh';
import { subscript } from '../../kit/tex';
import type { QuestionPicture } from '../question';
import { byValue, exactly, pointList, typed, type Dice, type QuestionMaker } from './kit';

const spacePicture = (meshes: readonly TextbookMesh[], marks: readonly Mark[]): QuestionPicture => ({
  marks: [],
  profile: 'hidden',
  stage: ['surface'],
  surface: { meshes, marks, keepInSight: placesOn(marks) },
});

const backdrop = (points: Grid, wireframe = false): TextbookMesh => ({
  mesh: gridMesh({ points }),
  litAt: 'vertices',
  isBackdrop: true,
  isSoftlyLit: true,
  wireframe,
});

const axes = (length: number, { muted }: Palette): Mark[] =>
  [...'xyz'].flatMap((name, i) => {
    const tip = [0, 0, 0].with(i, length);
    return [line([[0, 0, 0], tip], muted, 1.25, 'arrow'), label(tip, name, muted)];
  });

const named = (points: readonly Vec[], nameOf: (i: number) => string, { ink }: Palette): Mark[] => [
  dots(points, ink, 8),
  ...points.map((point, i) => label(point, nameOf(i), ink)),
];

const turnedGrid = (profile: readonly Vec[], steps: number): Grid =>
  sampled(steps, (turn) => profile.map((point) => surfacePoint(point, 2 * Math.PI * turn)));

const bulge = (count: number, radius: number, height: number): Vec[] =>
  sampled(count - 1, (part) => [radius * (0.7 + 0.3 * Math.sin(Math.PI * part)), height * part]);

const blended = (points: readonly Vec[], t: number): Vec => pointAt({ points }, t);

export const VERTEX: QuestionMaker = {
  name: 'vertex',
  title: 'Find the vertex',
  make({ whole, oneOf }) {
    const [x, y, steps, column] = [2 * whole(2, 4), whole(3, 5), oneOf([6, 8, 12]), oneOf([1, 2, 5])];
    const degrees = (360 * column) / steps;
    const [angle, radians] = [`${typed(degrees / 180)} pi`, (degrees * Math.PI) / 180];
    const vertex = surfacePoint([x, y], radians);
    const profile = bulge(7, x, 2 * y);
    return byValue({
      text: `The sample $(${x}, ${y})$ turns about the y axis, from $+x$ towards $+z$, in $d = ${steps}$ steps. Find its vertex $(x, y, z)$ in copy $j = ${column}$.`,
      answer: `(${x} cos(${angle}), ${y}, ${x} sin(${angle}))`,
      hint: 'It keeps its height, and moves on a circle of radius $x$ through $j \\cdot 360^\\circ / d$.',
      solution: `It has turned through $${degrees}^\\circ$.`,
      slips: [
        [vertex.toReversed(), 'The sine and the cosine have changed places.'],
        [surfacePoint([x, y], degrees), 'The degrees were taken for radians.'],
      ],
      picture: (palette) =>
        spacePicture(
          [backdrop(turnedGrid(profile, steps), true)],
          [...axes(1.3 * Math.max(x, 2 * y), palette), ...named([[x, y, 0]], () => 'j = 0', palette)],
        ),
    });
  },
};

export const TRIANGLES: QuestionMaker = {
  name: 'triangles',
  title: 'Count the triangles',
  make({ whole }) {
    const [samples, steps] = [whole(6, 14), 4 * whole(3, 9)];
    const faces = (samples - 1) * steps;
    return byValue({
      text: `A profile of ${samples} samples, none of them on the axis, makes a full turn in ${steps} steps. Each face is cut in two. How many triangles are there?`,
      answer: typed(2 * faces),
      hint: 'Count the faces between one copy of the profile and the next. The last copy is joined to the first.',
      solution: `There are $${samples - 1} \\cdot ${steps} = ${faces}$ faces.`,
      slips: [
        [[faces], 'That counts the four-sided faces.'],
        [[2 * samples * steps], 'There is one face fewer than there are samples.'],
        [[2 * (samples - 1) * (steps - 1)], 'The faces that close the turn are left out.'],
      ],
      picture: () => spacePicture([backdrop(turnedGrid(bulge(samples, 4, 8), steps), true)], []),
    });
  },
};

const rolled = ({ whole }: Dice): ((vector: Vec) => Vec) => {
  const by = whole(0, 2);
  return (vector) => vector.map((_, i) => vector[(i + by) % 3]);
};

/** Where a plane with a normal of fractions meets the axes. */
const INTERCEPTS = [
  [2, 1, 1],
  [3, 2, 1],
  [6, 2, 4],
  [4, 2, 2],
  [7, 7, 4],
];

export const FACE_NORMAL: QuestionMaker = {
  name: 'face-normal',
  title: 'Find the normal',
  make(dice) {
    const intercepts = rolled(dice)(dice.oneOf(INTERCEPTS));
    const order = dice.oneOf([
      [0, 1, 2],
      [0, 2, 1],
    ]);
    const [a, b, c] = order.map((i) => [0, 0, 0].with(i, intercepts[i]));
    const across = cross3(subtract(b, a), subtract(c, a));
    // It is drawn with its front to the eye either way, as its back would give the sign away.
    const [left, right] = order[1] === 1 ? [b, c] : [c, b];
    const face = [
      [a, left],
      [right, right],
    ];
    return byValue({
      text: `A face has the corners $A, B, C$ = ${pointList([a, b, c])}, anticlockwise as seen from its front. Find its unit normal.`,
      answer: typed(...unit(across)),
      hint: 'Take $(B - A) \\times (C - A)$, and divide it by its length.',
      solution: `$(B - A) \\times (C - A) = ${exactly(...across)}$.`,
      slips: [
        [across, 'The direction is right. Now make its length 1.'],
        [scale(unit(across), -1), 'That points out of the back. Look at the order of the corners.'],
      ],
      picture: (palette) =>
        spacePicture(
          [backdrop(face)],
          [...axes(1.25 * Math.max(...intercepts), palette), ...named([a, b, c], (i) => 'ABC'[i], palette)],
        ),
    });
  },
};

export const PATCH_HEIGHT: QuestionMaker = {
  name: 'patch-height',
  title: 'A point of a patch',
  make({ whole, oneOf }) {
    const net = sampled(2, (v) => sampled(2, (u) => [8 * u, whole(0, 4), 8 - 8 * v]));
    const [u, v] = [1 / 2, oneOf([1 / 4, 3 / 4, 1 / 3, 2 / 3])];
    const across = (s: number): Vec[] => net.map((row) => blended(row, s));
    const heights = (points: readonly Vec[]): number[] => points.map(([, height]) => height);
    const rows = net.map((row) => `$${exactly(...heights(row))}$`).join(', ');
    const surface = sampled(16, (t) => sampled(16, (s) => blended(across(s), t)));
    const columns = net.map((_, i) => net.map((row) => row[i]));
    return byValue({
      text: `The rows of a 3 × 3 net have the heights ${rows}. Each row runs in $u$, and they follow each other in $v$. Find the patch’s height at $u = ${exactly(u)}$, $v = ${exactly(v)}$.`,
      answer: typed(blended(across(u), v)[1]),
      hint: 'Each row is a quadratic in $u$. The three results are the control points of a quadratic in $v$.',
      solution: `At that $u$ the rows have the heights $${exactly(...heights(across(u)))}$.`,
      slips: [
        [[blended(across(v), u)[1]], 'u and v have changed places.'],
        [[blended(across(u), 1 - v)[1]], 'That is the height at 1 − v.'],
      ],
      picture: (palette) =>
        spacePicture(
          [backdrop(surface)],
          [
            ...net.map((row) => line(row, palette.series[0], 2.5)),
            ...columns.map((column) => line(column, palette.muted, 1)),
            ...named(net.flat(), (i) => String(net.flat()[i][1]), palette),
          ],
        ),
    });
  },
};

export const BINORMAL: QuestionMaker = {
  name: 'binormal',
  title: 'Find the binormal',
  make(dice) {
    const { whole, oneOf } = dice;
    const [leg, [rise, swerve]] = [
      whole(2, 5),
      oneOf([
        [3, 4],
        [4, 3],
        [4, -3],
        [3, -4],
      ]),
    ];
    const points = [
      [0, 0, 0],
      [leg, 0, 0],
      [leg + whole(1, 3), rise, swerve],
      [whole(0, 3), whole(5, 7), whole(-2, 2)],
    ].map(rolled(dice));
    const [first, second] = [1, 2].map((i) => subtract(points[i], points[i - 1]));
    const across = cross3(first, second);
    return byValue({
      text: `A cubic in space has the control points ${pointList(points)}. Find the binormal of its Frenet frame at $t = 0$.`,
      answer: typed(...unit(across)),
      hint: "It is the unit vector along $C' \\times C''$. At the start, that is the direction of $(P_1 - P_0) \\times (P_2 - P_1)$.",
      solution: `$(P_1 - P_0) \\times (P_2 - P_1) = ${exactly(...across)}$.`,
      slips: [
        ...[1, 18].map(
          (times) => [scale(across, times), 'The direction is right. Now make its length 1.'] as const,
        ),
        [unit(cross3(across, first)), 'That is the normal.'],
      ],
      picture: (palette) =>
        spacePicture(
          [],
          [
            ...axes(8, palette),
            line(points, palette.muted, 1, 'dashed'),
            line(
              sampled(48, (t) => blended(points, t)),
              palette.series[0],
              3,
            ),
            ...named(points, (i) => `P${subscript(i)}`, palette),
          ],
        ),
    });
  },
};

export const REFINED: QuestionMaker = {
  name: 'refined',
  title: 'Count the vertices',
  make({ whole, oneOf }) {
    // The slide before gives the cube's count.
    const [sides, rounds] = [oneOf([3, 5, 6, 7, 8]), whole(2, 3)];
    const faces = 6 * sides * 4 ** (rounds - 1);
    const grid = turnedGrid(
      [
        [0, 0],
        [4, 0],
        [4, 5],
        [0, 5],
      ],
      sides,
    );
    const edges = [1, 2].map((i) => grid.map((column) => column[i]));
    return byValue({
      text: `A closed prism has two ends of ${sides} sides each. How many vertices does it have after ${rounds} rounds of Catmull–Clark subdivision?`,
      answer: typed(faces + 2),
      hint: 'A round keeps each vertex, and adds one for each edge and each face. It turns a face of $n$ sides into $n$ quads.',
      solution: `The first round makes ${6 * sides} quads, and each later one four times as many. With $F = ${faces}$ and $E = 2F$, Euler’s formula gives $V = F + 2$.`,
      slips: [
        [[faces], 'That counts the faces.'],
        [[faces / 4 + 2], 'That is one round too few.'],
      ],
      picture: ({ ink }) =>
        spacePicture(
          [backdrop(grid)],
          [...edges, ...grid.map((column) => column.slice(1, 3))].map((edge) => line(edge, ink, 1.25)),
        ),
    });
  },
};
