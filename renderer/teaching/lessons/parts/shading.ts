// Flat, Gouraud and Phong shading, side by side on one coarse mesh. The figures are those of the picture as it is
// seen from the front, where the eye's frame is the model's own.
import { add, dot, scale, unit, weightedSum, type Vec } from '../../../../shared/curve/vector';
import { dots, label } from '../../../../shared/figure/marks';
import { PHONG, type TextbookMesh } from '../../../panes/overlay';
import { lightingCode, lightOn, reflectedBy, TO_EYE } from '../code/normals';
import { arrow, sampled } from '../kit/drawing';
import { faceAt, gridMesh, quadNormal, type Grid } from '../kit/grid-mesh';
import { boardOf, graphPlot } from '../kit/plots';
import { evenSlider } from '../kit/slider';
import { coloured, texNumber } from '../kit/tex';
import type { SlideContext, Slide } from '../types';
import { averagedNormals, coarseSurface, inARow, shiftedGrid } from './coarse-surface';

const SHADINGS = ['Flat', 'Gouraud', 'Phong'];
const ROWS = 5;
/** The normal that mirrors the light into the eye. */
const HALFWAY = unit(add(PHONG.toLight, TO_EYE));

const intensity = (normal: Vec): number => lightOn(normal).I;

/** The barycentric weights of a quad's corners, halfway up it and a fraction s across. It is drawn as two triangles. */
const weightsAcross = (s: number): number[] => (s < 0.5 ? [0.5, 0.5 - s, s, 0] : [1 - s, 0, 0.5, s - 0.5]);

/** What each shading gives halfway up row i, at a place that is counted in steps round the axis. */
function shadedAt(points: Grid, normals: Grid, i: number, place: number): number[] {
  const steps = points.length - 1;
  const j = (Math.floor(place) + steps) % steps;
  const [corners, weights] = [faceAt(normals, i, j), weightsAcross(place - Math.floor(place))];
  return [
    intensity(quadNormal(faceAt(points, i, j))),
    dot(corners.map(intensity), weights),
    intensity(unit(weightedSum(corners, weights))),
  ];
}

const LIT_NORMALS = [
  'N is the normal of the face in the ring.',
  'N is the normal at one corner of the face in the ring.',
  'N is the blended normal in the middle of the ring.',
];

const RULES = [
  'I = I(N_{\\text{face}})',
  'I = \\alpha\\,I(N_a) + \\beta\\,I(N_b) + \\gamma\\,I(N_c)',
  'I = I(N), \\quad N \\parallel \\alpha\\,N_a + \\beta\\,N_b + \\gamma\\,N_c',
];

/** Shows the shadings up to number `last`. As t runs, one face slides through the place of the highlight. */
export function shadingSlide(now: SlideContext, last: number): Slide {
  const { chain, palette, t } = now;
  const steps = now.value('steps');
  const { points } = coarseSurface(
    chain,
    ROWS,
    steps,
    Math.atan2(HALFWAY[2], HALFWAY[0]) - (2 * Math.PI * t) / steps,
  );
  const normals = averagedNormals(points, true);
  const alignments = points[0].slice(1).map((_, i) => dot(quadNormal(faceAt(points, i, 0)), HALFWAY));
  const row = alignments.indexOf(Math.max(...alignments));
  const probe = weightedSum(faceAt(points, row, 0), weightsAcross(t));
  const places = inARow(points, last + 1);
  const meshes = places.map(({ shift }, k): TextbookMesh => ({
    mesh: gridMesh({ points: shiftedGrid(points, shift), normals: k > 0 ? normals : undefined }),
    litAt: k === 2 ? 'pixels' : 'vertices',
    wireframe: now.shows('wires'),
  }));
  // Steps round the axis run from right to left on screen.
  const graphs = places.map((_, k) => ({
    points: sampled(200, (x) => [4 * x - 2, shadedAt(points, normals, row, t + 2 - 4 * x)[k]]),
    colour: palette.series[k],
    width: k === last ? 3 : 1.5,
  }));
  const values = shadedAt(points, normals, row, Math.min(t, 1 - 1e-9))
    .slice(0, last + 1)
    .map((value, k) => coloured(palette.series[k], `\\text{${SHADINGS[k]} } ${texNumber(value)}`));
  const corners = faceAt(normals, row, 0);
  const lit = [quadNormal(faceAt(points, row, 0)), corners[0], unit(weightedSum(corners, weightsAcross(t)))];
  // The way to the eye is seen end on, so it has no arrow.
  const ways: Record<string, Vec> = last > 0 ? {} : { N: lit[0], L: PHONG.toLight, R: reflectedBy(lit[0]) };
  const arrows = Object.entries(ways).flatMap(([name, way]) =>
    arrow(probe, scale(way, 0.4 * now.size), palette.series[1], name),
  );
  return {
    marks: [],
    code: lightingCode(lit[last], LIT_NORMALS[last]),
    slider: evenSlider('turn', t, 0, 360 / steps, '°'),
    formulas: [
      `I(N) = ${PHONG.ambient} + ${PHONG.diffuse}\\max(0, N \\cdot L) + ${PHONG.specular}\\max(0, R \\cdot V)^{${PHONG.shininess}}`,
      coloured(palette.series[last], RULES[last]),
      `\\circledcirc\\ ${values.join(',\\ ')}`,
    ],
    board: boardOf(graphPlot('I from the front, by steps from the ring', graphs, 0, palette)),
    surface: {
      meshes,
      keepInSight: places.map(({ foot }) => foot),
      marks: places.map(({ foot }, k) => label(foot, SHADINGS[k], palette.series[k], 'on')),
      facingMarks: places.map(({ shift }, k) => ({
        point: add(probe, shift),
        normal: HALFWAY,
        marks: [dots([add(probe, shift)], palette.series[k], 34, 'ring'), ...arrows],
      })),
    },
  };
}
