import type { Method } from '../../../../shared/curve/slices';
import { NEW_DESIGN, type Design } from '../../../../shared/document/document';
import { FORMULA_SAMPLING, formulaProfile } from '../../../../shared/document/kinds/formula/profile';
import { joinedUp } from '../../../../shared/formula/region/edge';
import { plotOf } from '../../../../shared/formula/region/plot';
import { X_AXIS, Y_AXIS } from '../../../../shared/surface/axis';
import { isBoundedFormula } from '../calculus/picture';
import { areaSlide, centroidSlide, sectionsSlide, workingSlide } from '../calculus/slides';
import { chainOfText } from '../kit/examples';
import { essential } from '../kit/needs';
import { lettersOf, type Letters } from '../kit/upright';
import { chordsSlide } from '../parts/chords';
import { comparingSlide } from '../parts/exact-and-mesh';
import { pappusSlide } from '../parts/pappus';
import { regionOf } from '../parts/region';
import { slicingSlide } from '../parts/slicing';
import { RULE_LABELS, sumsSlide } from '../parts/sums';
import { UNROLL_CONTROL, unrolledShell } from '../parts/unrolling';
import type { Lesson, Requirement, Step } from '../types';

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

const exerciseOn = (...formulas: string[]): Design => ({
  ...NEW_DESIGN,
  profile: formulaProfile({ formulas, from: '', to: '', letters: {} }),
  sampling: FORMULA_SAMPLING,
  surface: { steps: 72, angle: 360, solid: true, wall: null, axis: X_AXIS },
});

const EXERCISE = exerciseOn('y = 2x', 'y = x^2');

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
    slide: pappusSlide,
  },
  {
    title: 'Exact and mesh',
    text: 'A mesh replaces every arc by its chord, so its figures are a little off. Twice the samples and twice the steps leave about a quarter of the error. The total area includes any flat ends.',
    needs: [A_REGION, BOUNDED, FOLDS],
    stage: ['surface', 'board'],
    tryThis: 'Press D and double the steps alone. How much of the error is left?',
    slide: comparingSlide,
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
    example: exerciseOn('y = 2 - x^2/2', 'y = 0'),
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
