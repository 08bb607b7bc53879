import { chainBounds } from '../../../shared/curve/bounds';
import { chainPointAt } from '../../../shared/curve/chain';
import type { Samples } from '../../../shared/curve/types';
import type { Vec } from '../../../shared/curve/vector';
import { NEW_DESIGN } from '../../../shared/document/document';
import { polylineProfile } from '../../../shared/document/profile';
import { sampleProfile } from '../../../shared/document/profile-curve';
import { InputError, orRefusal } from '../../../shared/errors';
import { dots, fill, label, line } from '../../../shared/figure/marks';
import { memoised } from '../../../shared/memoised';
import { Y_AXIS, type Axis } from '../../../shared/surface/axis';
import { meshMeasures } from '../../../shared/surface/mesh-measures';
import { buildShape } from '../../../shared/surface/shape';
import { surfacePoint } from '../../../shared/surface/surface-point';
import type { Shape, SurfaceSettings } from '../../../shared/surface/types';
import { asSentence } from '../../../shared/words';
import { figure } from '../../text/numbers';
import { curveLine, sampled } from '../kit/drawing';
import { chainOfText } from '../kit/examples';
import { essential } from '../kit/needs';
import { aligned, coloured, texMm } from '../kit/tex';
import { lettersOf, marksInDrawing, upright, type Letters } from '../kit/upright';
import { samplesOf } from '../parts/plain-mesh';
import { regionOf } from '../parts/region';
import { slicingSlide } from '../parts/slicing';
import type { Lesson, Need, Situation, Slide, Step } from '../types';

/** Past this many samples, a second mesh of twice as many would slow a drag down. */
const MOST_DOUBLED_SAMPLES = 2000;

const fullSolid = (samples: Samples, steps: number, axis?: Axis): Shape | InputError =>
  orRefusal(() =>
    buildShape(samples, { steps: Math.max(3, steps), angle: 360, solid: true, wall: null, axis }),
  );

const solidFor = memoised((samples: Samples) =>
  memoised(({ steps, axis }: SurfaceSettings) => fullSolid(samples, steps, axis)),
);

/** The document's samples as a full solid, or the reason why they make none. */
const solidOf = (now: Situation): Shape | InputError => solidFor(samplesOf(now))(now.surface);

function pappus(now: Situation): Slide {
  const { axis, palette, t } = now;
  const chain = upright(now);
  // A centroid's coordinate is its distance from the axis only if that goes through the origin.
  const mean = `\\bar ${axis.at ? 'r' : lettersOf(axis).across}`;
  const {
    exact: { region, curve, volume, surfaceArea },
    polygon,
  } = regionOf(chain);
  const [ofRegion, ofCurve] = palette.series;
  const radius = Math.abs(region.centroid[0]);
  const solid = solidOf(now);
  const shape = solid instanceof InputError ? undefined : solid;
  const steps = shape?.steps ?? now.surface.steps;
  const sweptSteps = Math.round(t * steps);
  const path = (turns: number): Vec[] =>
    sampled(72, (fraction) => surfacePoint([radius, region.centroid[1]], 2 * Math.PI * turns * fraction));
  const curveCentroid = [region.side * curve.centroid[0], curve.centroid[1]];
  return {
    marks: marksInDrawing(axis, [
      fill(
        polygon.map(([x, y]) => [region.side * Math.max(x, 0), y]),
        ofRegion,
        0.25,
      ),
      curveLine(chain, ofCurve, 3),
      line([[0, region.centroid[1]], region.centroid], ofRegion, 2),
      line([[0, curveCentroid[1]], curveCentroid], ofCurve, 2),
      dots([region.centroid], ofRegion, 11),
      dots([curveCentroid], ofCurve, 9, 'diamond'),
      label(region.centroid, 'centroid of A', ofRegion),
      label(curveCentroid, 'centroid of L', ofCurve),
    ]),
    drawsCurve: true,
    parameter: `${figure((360 * sweptSteps) / steps, 3)}° of the turn`,
    formulas: [
      aligned(
        `V &= 2\\pi\\,${coloured(ofRegion, `${mean}_A\\,A`)} = 2\\pi \\cdot ${texMm(radius, 4)} \\cdot ${texMm(region.area, 4, 2)}`,
        `&= ${texMm(volume, 5, 3)}`,
        `S &= 2\\pi\\,${coloured(ofCurve, `${mean}_L\\,L`)} = 2\\pi \\cdot ${texMm(curve.centroid[0], 4)} \\cdot ${texMm(curve.length, 4)}`,
        `&= ${texMm(surfaceArea, 5, 2)}`,
      ),
    ],
    surface: {
      shape,
      sweptSteps: shape && sweptSteps,
      plain: true,
      marks: [
        line(path(1), ofRegion, 1.2, 'dashed'),
        line(path(sweptSteps / steps), ofRegion, 3),
        dots(path(sweptSteps / steps).slice(-1), ofRegion, 11),
      ],
    },
  };
}

/** The same solid with a sample added between every two, and with twice the steps. */
function doubled(now: Situation): Shape | InputError | null {
  const { t } = samplesOf(now);
  if (t.length > MOST_DOUBLED_SAMPLES) return null;
  const places = [...t].flatMap((value, i) => (i === 0 ? [value] : [(t[i - 1] + value) / 2, value]));
  const profile = polylineProfile(places.map((place) => chainPointAt(now.chain, place)));
  return fullSolid(sampleProfile(profile, NEW_DESIGN.sampling), 2 * Math.max(3, now.surface.steps), now.axis);
}

function comparing(now: Situation): Slide {
  const shape = solidOf(now);
  const { volume, solidArea } = regionOf(upright(now)).exact;
  const { along, radius } = lettersOf(now.axis);
  const formulas = [
    aligned(
      `V &= \\pi \\oint ${radius}^2\\,d${along} = ${texMm(volume, 5, 3)}`,
      `S_{\\text{total}} &= 2\\pi \\oint ${radius}\\,ds = ${texMm(solidArea, 5, 2)}`,
    ),
  ];
  if (shape instanceof InputError)
    return { marks: [], formulas, note: asSentence(shape.message), parameter: '' };
  const error = (got: number, wanted: number): string => `${figure(100 * (got / wanted - 1), 2)}%`;
  const rowsOf = (name: string, mesh: Shape | InputError | null): string[][] => {
    if (!mesh || mesh instanceof InputError) return [];
    const got = meshMeasures(mesh);
    return [
      [name, figure(got.volume, 6), figure(got.area, 6)],
      ['error', error(got.volume, volume), error(got.area, solidArea)],
    ];
  };
  const rows = [
    ['', 'V, mm³', 'Total S, mm²'],
    ['Exact', figure(volume, 6), figure(solidArea, 6)],
    ...rowsOf('Mesh', shape),
    ...rowsOf('Twice as fine', doubled(now)),
  ];
  return {
    marks: [],
    formulas,
    parameter: '',
    board: { kind: 'table', rows },
    surface: { shape, wireframe: true, plain: true },
  };
}

/** The lobes of an outline that crosses itself would cancel in the integrals. */
const A_REGION = essential({
  wording: 'an outline that encloses a region with the axis, and never crosses itself',
  holds(curve) {
    const { tangles, exact } = regionOf(upright(curve));
    return tangles.length === 0 && exact.volume > 0;
  },
});

const ONE_SIDE: Need = {
  wording: 'a profile that keeps to one side of the axis',
  holds(curve) {
    const { min, max } = chainBounds(upright(curve));
    return Math.min(-min[0], max[0]) <= 1e-9 * (max[0] - min[0]);
  },
};

const slicing = (
  title: string,
  textFor: (letters: Letters) => string,
  slices: number,
  asShells: boolean,
): Step => ({
  title,
  text: textFor(lettersOf(Y_AXIS)),
  needs: [A_REGION, ONE_SIDE],
  t: asShells ? 0.6 : 0.4,
  options: { slices },
  slide: (now) => ({ ...slicingSlide(now, asShells), text: textFor(lettersOf(now.axis)) }),
});

const STEPS: readonly Step[] = [
  slicing(
    'A few disks',
    ({ along }) =>
      `Cut the solid across its axis into slices of thickness Δ${along}. Let a disk of radius R stand for each, or a washer where there is a hole of radius r. The first line is the marked slice.`,
    6,
    false,
  ),
  slicing(
    'Many disks',
    ({ along }) =>
      `Thinner slices fit the solid better. As Δ${along} tends to 0, their sum tends to the integral, and that is the volume V.`,
    40,
    false,
  ),
  slicing(
    'A few shells',
    ({ across, radius }) =>
      `Or peel the solid into tubes of thickness Δ${across}. One of radius ${radius} and height h unrolls into a sheet as long as its circumference, 2π${radius}. The first line is the marked shell.`,
    6,
    true,
  ),
  slicing(
    'Many shells',
    ({ along, across }) =>
      `Shells are quite unlike disks, and their integral runs along ${across} and not along ${along}. Yet their sum tends to the same volume V.`,
    40,
    true,
  ),
  {
    title: 'Pappus’s theorem',
    text: 'No slicing is needed if the centroid is known. The volume V is the region’s area A times the distance that its centroid travels. Likewise the swept area S is the curve’s length L times the path of its own centroid.',
    needs: [A_REGION, essential(ONE_SIDE)],
    t: 0.7,
    viewpoint: 'behind',
    slide: pappus,
  },
  {
    title: 'Exact and mesh',
    text: 'A mesh replaces every arc by its chord, so its figures are a little off. Twice the samples and twice the steps leave about a quarter of the error. The total area includes any flat ends.',
    needs: [A_REGION, ONE_SIDE],
    stage: ['surface', 'board'],
    tryThis: 'Press D and double the steps alone. How much of the error is left?',
    slide: comparing,
  },
];

export const lesson: Lesson = {
  steps: () => STEPS,
  controls: [{ name: 'slices', label: 'Slices', range: () => ({ min: 1, max: 100, step: 1 }) }],
  tryThis:
    'Open File > Examples > Exact Torus. The disks become washers, and Pappus gives the volume in one line.',
  example: { ...NEW_DESIGN, profile: chainOfText('50,0 55,45 30,70 0,70') },
};
