import { chainPointAt } from '../../../../shared/curve/chain';
import type { Method } from '../../../../shared/curve/slices';
import type { Samples } from '../../../../shared/curve/types';
import type { Vec } from '../../../../shared/curve/vector';
import { shapeOfDesign } from '../../../../shared/document/design-shape';
import { NEW_DESIGN, type Design } from '../../../../shared/document/document';
import { isUnitless } from '../../../../shared/document/profile';
import { FORMULA_SAMPLING, formulaProfile } from '../../../../shared/document/kinds/formula/profile';
import { polylineProfile } from '../../../../shared/document/kinds/polyline';
import { InputError, orRefusal } from '../../../../shared/errors';
import { dots, fill, label, line, type DotShape, type Mark } from '../../../../shared/figure/marks';
import { joinedUp } from '../../../../shared/formula/region/edge';
import { plotOf } from '../../../../shared/formula/region/plot';
import { memoised } from '../../../../shared/memoised';
import { X_AXIS, Y_AXIS } from '../../../../shared/surface/axis';
import { meshMeasures } from '../../../../shared/surface/mesh-measures';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import type { Shape, SurfaceSettings } from '../../../../shared/surface/types';
import { asSentence } from '../../../../shared/words';
import { formatNumber } from '../../../kit/numbers';
import { isBoundedFormula } from '../calculus/picture';
import { areaSlide, centroidSlide, sectionsSlide, workingSlide } from '../calculus/slides';
import { arithmetic, asShown } from '../kit/arithmetic';
import { curveLine, sampled } from '../kit/drawing';
import { chainOfText } from '../kit/examples';
import { essential } from '../kit/needs';
import { evenSlider } from '../kit/slider';
import { aligned, coloured, texIn, texUnit } from '../kit/tex';
import { lettersOf, marksInDrawing, upright, type Letters } from '../kit/upright';
import { chordsSlide } from '../parts/chords';
import { shownSamples } from '../parts/plain-mesh';
import { regionOf } from '../parts/region';
import { slicingSlide } from '../parts/slicing';
import { RULE_LABELS, sumsSlide } from '../parts/sums';
import { UNROLL_CONTROL, unrolledShell } from '../parts/unrolling';
import type { Lesson, Requirement, SlideContext, Slide, Step } from '../types';

/** Past this many samples, a second mesh of twice as many would slow a drag down. */
const MOST_DOUBLED_SAMPLES = 2000;

/** Filled, over a full turn, and of the region itself where a stack stands in for it. */
function fullSolid(
  { profile, sampling, surface }: Omit<Design, 'material'>,
  samples?: Samples,
): Shape | InputError {
  const full = { steps: Math.max(3, surface.steps), angle: 360, solid: true, wall: null, axis: surface.axis };
  const whole = profile.kind === 'formula' ? { ...profile, stack: undefined, sections: undefined } : profile;
  return orRefusal(() => shapeOfDesign({ profile: whole, sampling, surface: full }, samples));
}

const solids = memoised<Samples, WeakMap<SurfaceSettings, Shape | InputError>>(() => new WeakMap());

/** The document's samples as a full solid, or the reason why they make none. */
function solidOf(now: SlideContext): Shape | InputError {
  const known = solids(shownSamples(now));
  const solid = known.get(now.surface) ?? fullSolid(now, shownSamples(now));
  known.set(now.surface, solid);
  return solid;
}

function pappus(now: SlideContext): Slide {
  const { axis, palette, t } = now;
  const chain = upright(now);
  // A centroid's coordinate is its distance from the axis only if that goes through the origin.
  const mean = `\\bar ${axis.at ? 'r' : lettersOf(axis).across}`;
  const {
    exact: { region, curve },
    polygons,
  } = regionOf(now);
  const [ofRegion, ofCurve] = palette.series;
  const radius = Math.abs(region.centroid[0]);
  const solid = solidOf(now);
  const shape = solid instanceof InputError ? undefined : solid;
  const steps = shape?.steps ?? now.surface.steps;
  const sweptSteps = Math.round(t * steps);
  const journey = (centroid: Vec, colour: string, shape: DotShape): Mark[] => {
    const [whole, done] = [1, sweptSteps / steps].map((turns) =>
      sampled(72, (fraction) => surfacePoint(centroid, 2 * Math.PI * turns * fraction)),
    );
    return [
      line(whole, colour, 1.2, 'dashed'),
      line(done, colour, 3),
      dots(done.slice(-1), colour, 11, shape),
    ];
  };
  const product = (lead: string, distance: number, size: number, power: number): string[] => {
    const { factor, equals, result } = arithmetic((shown) => 2 * Math.PI * shown(distance) * shown(size), 4);
    return [
      `${lead} = 2\\pi \\cdot ${factor(distance)} \\cdot ${factor(size)}`,
      `&${equals} ${result}${texUnit(now.profile, power)}`,
    ];
  };
  const curveCentroid = [region.side * curve.centroid[0], curve.centroid[1]];
  return {
    marks: marksInDrawing(axis, [
      ...polygons.map((polygon) =>
        fill(
          polygon.map(([x, y]) => [region.side * Math.max(x, 0), y]),
          ofRegion,
          0.25,
        ),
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
    tryThis:
      now.profile.kind === 'formula'
        ? 'Drag the axis away from the region. The area stays, and the volume grows with the centroid’s distance.'
        : undefined,
    slider: evenSlider('turn', sweptSteps / steps, 0, 360, '°'),
    formulas: [
      aligned(
        ...product(`V &= 2\\pi\\,${coloured(ofRegion, `${mean}_A\\,A`)}`, radius, region.area, 3),
        ...product(`S &= 2\\pi\\,${coloured(ofCurve, `${mean}_L\\,L`)}`, curve.centroid[0], curve.length, 2),
      ),
    ],
    surface: {
      shape,
      sweptSteps: shape && sweptSteps,
      isMatte: true,
      marks: [
        ...journey(curve.centroid, ofCurve, 'diamond'),
        ...journey([radius, region.centroid[1]], ofRegion, 'disc'),
      ],
    },
  };
}

/** The same solid with a sample added between every two, and with twice the steps. */
function doubled(now: SlideContext): Shape | InputError | null {
  const { t } = shownSamples(now);
  if (t.length > MOST_DOUBLED_SAMPLES) return null;
  const { samples, tolerance } = now.sampling;
  const places = [...t].flatMap((value, i) => (i === 0 ? [value] : [(t[i - 1] + value) / 2, value]));
  return fullSolid({
    profile:
      now.profile.kind === 'formula'
        ? now.profile
        : polylineProfile(places.map((place) => chainPointAt(now.chain, place))),
    sampling: { ...now.sampling, samples: 2 * samples - 1, tolerance: tolerance && tolerance / 4 },
    surface: { ...now.surface, steps: 2 * Math.max(3, now.surface.steps) },
  });
}

function comparing(now: SlideContext): Slide {
  const shape = solidOf(now);
  const { volume, solidArea } = regionOf(now).exact;
  const measure = texIn(now.profile);
  const unit = (power: string): string => (isUnitless(now.profile) ? '' : `, mm${power}`);
  const { along, radius } = lettersOf(now.axis);
  const formulas = [
    aligned(
      `V &= \\pi \\oint ${radius}^2\\,d${along} = ${measure(volume, 5, 3)}`,
      `S_{\\text{total}} &= 2\\pi \\oint ${radius}\\,ds = ${measure(solidArea, 5, 2)}`,
    ),
  ];
  if (shape instanceof InputError)
    return { marks: [], formulas, note: asSentence(shape.message), slider: null };
  const error = (got: number, wanted: number): string =>
    `${formatNumber(100 * (asShown(got, 6) / asShown(wanted, 6) - 1), 2)}%`;
  const rowsOf = (name: string, mesh: Shape | InputError | null): string[][] => {
    if (!mesh || mesh instanceof InputError) return [];
    const got = meshMeasures(mesh);
    return [
      [name, formatNumber(got.volume, 6), formatNumber(got.area, 6)],
      ['error', error(got.volume, volume), error(got.area, solidArea)],
    ];
  };
  const rows = [
    ['', `V${unit('³')}`, `Total S${unit('²')}`],
    ['Exact', formatNumber(volume, 6), formatNumber(solidArea, 6)],
    ...rowsOf('Mesh', shape),
    ...rowsOf('Twice as fine', doubled(now)),
  ];
  return {
    marks: [],
    formulas,
    slider: null,
    board: { kind: 'table', rows },
    surface: { shape, wireframe: true, isMatte: true },
  };
}

/** The lobes of an outline that crosses itself would cancel in the integrals. */
const A_REGION = essential({
  wording: 'an outline that encloses a region with the axis, and never crosses itself',
  holds(curve) {
    const { tangles, exact } = regionOf(curve);
    return tangles.length === 0 && exact.volume > 0;
  },
});

const ONE_SIDE: Requirement = {
  wording: 'a profile that keeps to one side of the axis',
  holds: (curve) => !regionOf(curve).isOnBothSides,
};

/** A formula's solid is all that either side sweeps, but of a drawn profile one side is cut off. */
const FOLDS: Requirement = {
  ...ONE_SIDE,
  holds: (curve) => curve.profile.kind === 'formula' || ONE_SIDE.holds(curve),
};

const BOUNDED = essential({
  wording: 'a region that does not run off to infinity',
  holds: ({ profile, axis }) => profile.kind !== 'formula' || isBoundedFormula({ profile, axis }),
});

/** Chords are laid from one end to the other. */
const ONE_STROKE = essential({
  wording: 'a curve that is in one piece',
  holds({ profile }) {
    if (profile.kind !== 'formula') return true;
    const { arc, size } = plotOf(profile);
    return arc.length > 0 && joinedUp(arc, 1e-6 * size, false).length === arc.length;
  },
});

const A_FORMULA = essential({ wording: 'a formula', holds: ({ profile }) => profile.kind === 'formula' });

const A_BASE = essential({
  wording: 'a formula with a region',
  holds: (curve) => A_FORMULA.holds(curve) && regionOf(curve).polygons.length > 0,
});

const EXERCISE: Design = {
  ...NEW_DESIGN,
  profile: formulaProfile({ formulas: ['y = 2x', 'y = x^2'], from: '', to: '', letters: {} }),
  sampling: FORMULA_SAMPLING,
  surface: { steps: 72, angle: 360, solid: true, wall: null, axis: X_AXIS },
};

const slicing = (
  title: string,
  textFor: (letters: Letters) => string,
  slices: number,
  method: Method,
  inSpace?: typeof unrolledShell,
): Step => ({
  title,
  text: textFor(lettersOf(Y_AXIS)),
  needs: [A_REGION, FOLDS],
  t: method === 'shells' ? 0.6 : 0.4,
  options: { slices },
  slide: (now) => ({ ...slicingSlide(now, method, 0.5, inSpace), text: textFor(lettersOf(now.axis)) }),
});

const STEPS: readonly Step[] = [
  slicing(
    'A few disks',
    ({ along }) =>
      `Cut the solid across its axis into slices of thickness Δ${along}. Let a disk of radius R stand for each, or a washer where there is a hole of radius r. The first line is the marked slice.`,
    6,
    'washers',
  ),
  slicing(
    'Many disks',
    ({ along }) =>
      `Thinner slices fit the solid better. As Δ${along} tends to 0, their sum tends to the integral, and that is the volume V.`,
    40,
    'washers',
  ),
  {
    ...slicing(
      'A few shells',
      ({ across, radius }) =>
        `Or peel the solid into tubes of thickness Δ${across}. One of radius ${radius} and height h unrolls into a sheet as long as its circumference, 2π${radius}. The first line is the marked shell.`,
      6,
      'shells',
      unrolledShell,
    ),
    options: { slices: 6, unroll: 100 },
    viewpoint: 'aboveFront',
    tryThis: 'Roll the sheet up again. Its length stays, and its two ends meet.',
  },
  slicing(
    'Many shells',
    ({ along, across }) =>
      `Shells are quite unlike disks, and their integral runs along ${across} and not along ${along}. Yet their sum tends to the same volume V.`,
    40,
    'shells',
  ),
  {
    title: 'Pappus’s theorem',
    tryThis: 'Drag a point away from the axis, and watch the area and the two centroids.',
    text: 'No slicing is needed if the centroid is known. The volume V is the region’s area A times the distance that its centroid travels. Likewise the swept area S is the curve’s length L times the path of its own centroid.',
    needs: [A_REGION, BOUNDED, essential(ONE_SIDE)],
    t: 0.7,
    viewpoint: 'behind',
    slide: pappus,
  },
  {
    title: 'Exact and mesh',
    text: 'A mesh replaces every arc by its chord, so its figures are a little off. Twice the samples and twice the steps leave about a quarter of the error. The total area includes any flat ends.',
    needs: [A_REGION, BOUNDED, FOLDS],
    stage: ['surface', 'board'],
    tryThis: 'Press D and double the steps alone. How much of the error is left?',
    slide: comparing,
  },
  {
    title: 'Left, middle and right',
    text: 'A slice can be measured at its start, in its middle or at its end. All three sums tend to V. The table gives their errors. On a smooth edge the middle one shrinks about fourfold when the slices are doubled.',
    needs: [A_REGION, BOUNDED, FOLDS],
    options: { slices: 4, rule: 'left', method: 'washers' },
    stage: ['profile', 'board'],
    tryThis: 'When is the left sum too large, and the right sum too small?',
    slide: sumsSlide,
  },
  {
    title: 'Arc length',
    text: 'Replace the curve by chords. Pythagoras gives the length Δs of each, and their sum tends to the length L of the curve. The first line is the marked chord.',
    options: { slices: 4 },
    needs: [BOUNDED, ONE_STROKE],
    stage: ['profile'],
    tryThis: 'Can the chords ever be longer than the curve?',
    slide: (now) => chordsSlide(now, false),
  },
  {
    title: 'Surface area by frustums',
    text: 'Each chord sweeps a band of a cone, a frustum. Its area is the chord’s length Δs times the circle at its mean radius r. The sum tends to the swept area S. The first line is the marked frustum.',
    options: { slices: 4 },
    needs: [BOUNDED, ONE_STROKE],
    tryThis: 'Why would the rims of disks not give this area, however thin they were?',
    slide: (now) => chordsSlide(now, true),
  },
  {
    title: 'Area by rectangles',
    text: 'Cut the region into strips, and let a rectangle of length h stand for each. As they get thinner, their sum tends to the area A. The first line is the marked rectangle.',
    needs: [A_BASE],
    options: { slices: 8 },
    stage: ['profile'],
    tryThis: 'How many slices bring the error under 0.1%?',
    example: EXERCISE,
    slide: areaSlide,
  },
  {
    title: 'Centroid',
    text: 'Each rectangle balances at its middle. The mean of those, weighted by area, tends to the centroid: each moment M over the area A.',
    needs: [A_BASE],
    options: { slices: 4 },
    stage: ['profile'],
    tryThis: 'Can a region’s centroid lie outside it?',
    example: EXERCISE,
    slide: centroidSlide,
  },
  {
    title: 'Known cross-sections',
    text: 'The region is the base, and a slice of known shape stands on each strip of it.',
    needs: [A_BASE],
    options: { slices: 8 },
    viewpoint: 'aboveLeft',
    tryThis:
      'On the Curve tab, set Find to cross-sections and choose other sections. Which part of the integral changes?',
    example: EXERCISE,
    slide: sectionsSlide,
  },
  {
    title: 'Working it out',
    text: 'Find an antiderivative, and take it at both bounds.',
    needs: [A_FORMULA],
    t: 1,
    viewpoint: 'slant',
    tryThis: 'Where an antiderivative is shown, differentiate it to check it.',
    example: EXERCISE,
    slide: workingSlide,
  },
];

const ON_ANY_PROFILE = STEPS.map((step): Step => ({ ...step, takesFormulas: true }));

export const lesson: Lesson = {
  steps: () => ON_ANY_PROFILE,
  controls: [
    { name: 'slices', label: 'Slices', range: () => ({ min: 1, max: 100, step: 1 }) },
    UNROLL_CONTROL,
    { name: 'rule', label: 'Measured at', choices: RULE_LABELS },
    { name: 'method', label: 'Method', choices: { washers: 'Washers', shells: 'Shells' } },
  ],
  tryThis: 'Drag the marked slice along. Curve > From a Formula takes an exercise of your own.',
  example: { ...NEW_DESIGN, profile: chainOfText('50,0 55,45 30,70 0,70') },
};
