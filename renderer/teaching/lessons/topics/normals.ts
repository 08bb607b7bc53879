import { chainBounds } from '../../../../shared/curve/bounds';
import { chainPointAt, endOf, startOf } from '../../../../shared/curve/chain';
import { derivativesAt } from '../../../../shared/curve/derivatives';
import { add, cross3, lerp, scale, subtract, unit, type Vec } from '../../../../shared/curve/vector';
import { dots, fill, label, line, type Mark } from '../../../../shared/figure/marks';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import type { FacingMarks } from '../../../panes/overlay';
import { CODE_CONTROL } from '../code/code';
import { faceNormalCode, vertexNormalCode } from '../code/normals';
import { arrow, curveLine, movingPoint, placesOn, sampled, smoothSurface } from '../kit/drawing';
import { bezierExample } from '../kit/examples';
import { faceAt, gridMesh, quadNormal } from '../kit/grid-mesh';
import { ABOUT_Y, bentSegment, fewSegments } from '../kit/needs';
import { nearestSlider, pieceSlider } from '../kit/slider';
import { aligned, coloured, denoised, texDegrees, texPoint } from '../kit/tex';
import { averagedNormals, centreOf, coarseSurface, facesRound } from '../parts/coarse-surface';
import { angleBetween, seamSlide } from '../parts/seams';
import { shadingSlide } from '../parts/shading';
import { textureSlide } from '../parts/texture';
import type { LessonCurve, Lesson, Requirement, SlideContext, Slide, Step } from '../types';

function tangentsSlide(now: SlideContext): Slide {
  const { chain, segment, localT, palette, size } = now;
  const angle = (now.value('angle') * Math.PI) / 180;
  const { point, velocity } = derivativesAt(segment, localT);
  const place = surfacePoint(point, angle);
  const alongT = surfacePoint(velocity, angle);
  const alongAngle = surfacePoint([point[0], 0], angle + Math.PI / 2);
  const normal = unit(cross3(alongT, alongAngle));
  const [first, second, third] = [palette.series[0], palette.series[2], palette.series[3]];
  const shown = (vector: Vec, length = 0.3): Vec => scale(unit(vector), length * size);
  const plane = [
    [1, 1],
    [1, -1],
    [-1, -1],
    [-1, 1],
  ].map(([a, b]) => add(place, add(shown(alongT, 0.14 * a), shown(alongAngle, 0.14 * b))));
  const moving = movingPoint(now);
  return {
    ...moving,
    marks: [curveLine(chain, palette.strip), ...arrow(point, shown(velocity), first, '∂S/∂t')],
    drawsCurve: true,
    formulas: [
      aligned(
        'S(t, \\theta) &= (x \\cos\\theta,\\ y,\\ x \\sin\\theta)',
        `${coloured(first, '\\partial S/\\partial t')} &= (x' \\cos\\theta,\\ y',\\ x' \\sin\\theta)`,
        `${coloured(second, '\\partial S/\\partial\\theta')} &= (-x \\sin\\theta,\\ 0,\\ x \\cos\\theta)`,
        `${coloured(third, 'N')} &\\parallel x\\,(y' \\cos\\theta,\\ -x',\\ y' \\sin\\theta)`,
        `${coloured(third, 'N')} &= ${texPoint(normal, 2)}`,
      ),
    ],
    surface: {
      shape: smoothSurface(chain, now.axis),
      isMatte: true,
      rings: [now.t],
      marks: [
        line(
          sampled(60, (t) => surfacePoint(chainPointAt(chain, t), angle)),
          first,
          1.2,
        ),
        fill(plane, third, 0.3),
        ...arrow(place, shown(alongT), first, '∂S/∂t', 3),
        ...arrow(place, shown(alongAngle), second, '∂S/∂θ', 3),
        ...arrow(place, shown(normal), third, 'N', 3),
        dots([place], palette.ink, 9),
      ],
    },
  };
}

const COARSE = { rows: 4, steps: 8 };

/** A face's corners in their order, with an arrow along each side. */
function windingMarks(corners: readonly Vec[], colour: string, size: number): Mark[] {
  const centre = centreOf(corners);
  const inset = corners.map((corner) => lerp(corner, centre, 0.5));
  return [
    ...inset.flatMap((from, k) => (k < 3 ? arrow(from, subtract(inset[k + 1], from), colour, '', 2) : [])),
    ...corners.map((at, k) => label(lerp(at, centre, 0.24), 'abcd'[k], colour, 'on')),
    dots(inset.slice(0, 1), colour, 7),
    ...arrow(centre, scale(quadNormal(corners), 0.4 * size), colour, 'N', 3),
  ];
}

function windingSlide(now: SlideContext): Slide {
  const { palette, size, t } = now;
  const { points } = coarseSurface(now.chain, COARSE.rows, COARSE.steps, 0.25);
  const row = Math.min(Math.floor(t * COARSE.rows), COARSE.rows - 1);
  const isWrong = (i: number, j: number): boolean => now.shows('reversed') && i === row && j === 1;
  const [right, other] = [0, 1].map((j) => faceAt(points, row, j));
  const faces = [right, ...(now.shows('reversed') ? [other.toReversed()] : [])];
  const colours = [palette.series[0], palette.ink];
  const facingMarks = faces.map((corners, k) => ({
    point: centreOf(corners),
    normal: quadNormal(k ? other : right),
    marks: windingMarks(corners, colours[k], size),
  }));
  return {
    marks: [],
    slider: pieceSlider('row', row, COARSE.rows, 0),
    code: faceNormalCode(right),
    formulas: [
      aligned(
        'N &\\parallel (c - a) \\times (d - b)',
        ...faces.map((corners, k) => `${coloured(colours[k], 'N')} &= ${texPoint(quadNormal(corners), 2)}`),
      ),
    ],
    surface: {
      meshes: [
        {
          mesh: gridMesh({ points, isReversed: isWrong }),
          litAt: 'vertices',
          isBackdrop: true,
          isSoftlyLit: true,
          wireframe: true,
          cullsBackFaces: now.shows('cull'),
        },
      ],
      facingMarks,
      keepInSight: placesOn(facingMarks[0].marks),
    },
  };
}

function vertexNormalSlide(now: SlideContext): Slide {
  const { palette, size, t } = now;
  const { points, exactNormals } = coarseSurface(now.chain, COARSE.rows, COARSE.steps, -0.4);
  const slider = nearestSlider('sample i', t, COARSE.rows, 1, COARSE.rows - 1);
  const [i, j] = [slider.value, 1];
  const round = facesRound(points, i, j, true);
  const normal = averagedNormals(points, true)[j][i];
  const [ofFaces, ofVertex] = [palette.series[0], palette.series[1]];
  const faceMarks = round.map((face): FacingMarks => {
    const corners = faceAt(points, ...face);
    const own = quadNormal(corners);
    return {
      point: points[j][i],
      normal,
      marks: [
        dots([centreOf(corners)], ofFaces, 6),
        ...arrow(centreOf(corners), scale(own, 0.24 * size), ofFaces, '', 2.5),
      ],
    };
  });
  const smoothTip = add(points[j][i], scale(exactNormals[j][i], 0.42 * size));
  const isRound = (row: number, column: number): boolean => round.some(([a, b]) => a === row && b === column);
  return {
    marks: [],
    slider,
    code: vertexNormalCode(round.map((face) => quadNormal(faceAt(points, ...face)))),
    formulas: [
      `${coloured(ofVertex, 'N')} = \\frac{\\sum_f ${coloured(ofFaces, 'N_f')}}{\\left|\\sum_f ${coloured(ofFaces, 'N_f')}\\right|} = ${texPoint(normal, 2)}`,
      `\\text{smooth surface: } ${texPoint(exactNormals[j][i], 2)}, \\quad ${texDegrees(denoised(angleBetween(normal, exactNormals[j][i])), 2)} \\text{ away}`,
    ],
    surface: {
      meshes: [
        {
          mesh: gridMesh({
            points,
            colourOf: (row, column) => (isRound(row, column) ? [150, 200, 255] : [150, 150, 150]),
          }),
          litAt: 'vertices',
          isBackdrop: true,
          isSoftlyLit: true,
          wireframe: true,
        },
      ],
      keepInSight: [smoothTip, ...placesOn(faceMarks.flatMap(({ marks }) => marks))],
      facingMarks: [
        ...faceMarks,
        {
          point: points[j][i],
          normal,
          marks: [
            line([points[j][i], smoothTip], palette.ink, 1.5, 'dashed'),
            label(smoothTip, 'smooth', palette.ink),
            dots([points[j][i]], ofVertex, 10),
            ...arrow(points[j][i], scale(normal, 0.36 * size), ofVertex, 'N', 4),
          ],
        },
      ],
    },
  };
}

/** Right of the axis and drawn upward, so that the cross product points outward; and stout enough to show a face. */
const UPRIGHT: Requirement = {
  wording: 'a stout profile that is drawn upward, right of the axis',
  holds({ chain }) {
    const { min, max } = chainBounds(chain);
    const rise = endOf(chain[chain.length - 1])[1] - startOf(chain[0])[1];
    return min[0] >= 0 && rise > 0.8 * (max[1] - min[1]) && max[0] > 0.3 * rise && max[0] < rise;
  },
};
const SIMPLE = [ABOUT_Y, UPRIGHT, fewSegments(2), bentSegment(2, 5)];

const endsOnAxis = ({ chain }: LessonCurve): boolean => endOf(chain[chain.length - 1])[0] === 0;
const ROUND: Requirement = {
  wording: 'a round body, on which a highlight can be seen',
  holds: (curve) => endsOnAxis(curve) && startOf(curve.chain[0])[0] === 0,
};
const EGG = bezierExample('0,0 62,0 52,90 0,90');

const shading = (index: number, title: string, text: string, tryThis: string): Step => ({
  title,
  text,
  tryThis,
  needs: [...SIMPLE, ROUND],
  t: 0.5,
  stage: ['surface'],
  viewpoint: 'front',
  options: { steps: 10, wires: false },
  example: EGG,
  slide: (now) => shadingSlide(now, index),
});

const STEPS: readonly Step[] = [
  {
    title: 'Two tangents and a normal',
    text: 'A surface has two parameters, and so two tangents: one along the profile and one round the axis. They span the tangent plane. Their cross product, made of length 1, is the normal N.',
    needs: SIMPLE,
    t: 0.45,
    options: { angle: 25 },
    slide: tangentsSlide,
  },
  {
    title: 'Winding and back faces',
    text: 'A face has no tangents, only corners in an order. Its front is the side from which they run anticlockwise. List them the other way and the normal points inward: what shows is its orange back, or with culling a hole.',
    needs: SIMPLE,
    t: 0.4,
    stage: ['surface'],
    options: { reversed: true, cull: false },
    tryThis: 'Tick Cull back faces. Any of the inside that was in view goes too.',
    slide: windingSlide,
  },
  {
    title: 'Face and vertex normals',
    text: 'Each flat face has one normal. A vertex has none of its own, so it is given the average of those round it. That comes close to the normal of the smooth surface that the mesh stands for.',
    needs: SIMPLE,
    t: 0.5,
    stage: ['surface'],
    tryThis: 'Move the slider to other vertices. Where is the average furthest from the true normal?',
    slide: vertexNormalSlide,
  },
  shading(
    0,
    'Flat shading',
    'The intensity I depends on the normal N, the way L to the light, its reflection R and the way V to the eye. Flat shading works it out once for each face, so every facet shows.',
    'Raise the steps. The facets get narrower, and each still has one shade.',
  ),
  shading(
    1,
    'Gouraud shading',
    'Gouraud works I out at the vertices, and blends it across each face. The facets go, but a highlight that falls between vertices is lost.',
    'Press Play to turn the mesh, and watch the highlight come and go.',
  ),
  shading(
    2,
    'Phong shading',
    'Phong blends the normals instead, and works I out at every pixel. The highlight stays round and steady. All three have the same mesh, as their outlines show.',
    'Tick Edges to see that the mesh is the same.',
  ),
  {
    title: 'Seams and poles',
    text: 'If the last column is a copy of the first, each copy averages only its own faces, and a seam shows. At a pole, d copies each lean their own way. Averaging over all the copies of a vertex mends both.',
    needs: [...SIMPLE, { wording: 'a profile that ends on the axis', holds: endsOnAxis }],
    t: 0.55,
    stage: ['surface'],
    viewpoint: 'level',
    options: { steps: 10, wires: false },
    tryThis: 'Raise the steps. The seam fades, but it never goes.',
    example: EGG,
    slide: seamSlide,
  },
  {
    title: 'Texture coordinates',
    text: 'Each vertex also gets a place (u, v) in a picture: u round the axis, and v along the profile. Here the seam does need its copies, as it is at u = 0 on one side and at u = 1 on the other.',
    needs: SIMPLE,
    t: 0.4,
    stage: ['surface', 'board'],
    options: { spacing: 'length', shared: false },
    tryThis: 'Tick Shared seam, and find the whole texture squeezed into one step.',
    slide: textureSlide,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [
    { name: 'angle', label: 'Angle θ', range: () => ({ min: 0, max: 360, step: 1 }) },
    { name: 'steps', label: 'Steps d', range: () => ({ min: 5, max: 40, step: 1 }) },
    { name: 'spacing', label: 'Spacing of v', choices: { length: 'v by length', t: 'v by t' } },
    { name: 'reversed', label: 'One face reversed' },
    { name: 'cull', label: 'Cull back faces' },
    { name: 'shared', label: 'Shared seam' },
    { name: 'wires', label: 'Edges' },
    CODE_CONTROL,
  ],
  keeps: [CODE_CONTROL.name],
  tryThis: 'Choose Curve > Reverse Direction. The first tangent turns round, and so does N.',
  example: bezierExample('25,0 75,25 55,70 25,90'),
};
