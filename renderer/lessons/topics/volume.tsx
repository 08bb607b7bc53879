import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import type { RevolvedMeasures } from '../../../shared/curve/integrals';
import { disks, shells, slabVolume, type Slab } from '../../../shared/curve/slices';
import type { Vec } from '../../../shared/curve/vector';
import { InputError, orRefusal } from '../../../shared/errors';
import { dots, fill, label, line } from '../../../shared/figure/marks';
import { surfacePoint } from '../../../shared/surface/surface-point';
import { buildShape } from '../../../shared/surface/shape';
import type { Outline, Shape } from '../../../shared/surface/types';
import { useJob } from '../../background/use-job';
import { figure } from '../../numbers';
import { surface } from '../../state/history';
import { asSentence } from '../../state/messages';
import { model } from '../../state/model';
import { curveLine } from '../drawing';
import { suggest } from '../suggestions';
import { aligned, coloured, texNumber } from '../tex';
import type { Lesson, LessonView, Situation, Step } from '../types';
import { regionOf } from './region';

const DISKS =
  'Cut the solid into level slices, and let a disk stand for each, or a washer where there is a hole. Thinner slices fit better, and their sum tends to the integral.';
const SHELLS =
  'Or peel it into tubes. A thin one unrolls into a sheet as long as its circumference. The pieces differ from the disks, and yet the limit is the same.';

const STEPS: readonly Step[] = [
  { title: 'A few disks', text: DISKS, options: { slices: 6 } },
  { title: 'Many disks', text: DISKS, options: { slices: 40 } },
  { title: 'A few shells', text: SHELLS, options: { slices: 6 } },
  { title: 'Many shells', text: SHELLS, options: { slices: 40 } },
  {
    title: 'Pappus’s theorem',
    text: 'No slicing is needed if the centroid is known. The volume is the region’s area times the distance that its centroid travels. The same holds for the surface, with the curve’s length and centroid.',
  },
  {
    title: 'Exact and mesh',
    text: 'A mesh cuts every curve short by a chord, so its figures are a little off. Twice the samples and twice the steps leave about a quarter of the error. The area includes any flat ends.',
  },
];

const SLAB_STEPS = 48;
const GAP = 0.12;

function tangled({ chain, palette }: Situation): LessonView {
  const { exact, polygon, tangles } = regionOf(chain);
  return {
    marks: [
      line(
        polygon.map(([x, y]) => [exact.region.side * x, y]),
        palette.warning,
        1.5,
        'dashed',
      ),
    ],
    overPoints: [dots(tangles, palette.warning, 12, 'cross')],
    formulas: ['V = \\pi \\int x^2\\,dy'],
    board: (
      <p class="warning">
        Closed to the axis, this outline crosses itself at the mark, so it has no one inside to measure.
        Untangle it, or borrow the curve below.
      </p>
    ),
  };
}

const cornersOf = ({ inner, outer, bottom, top }: Slab): Vec[] => [
  [inner, bottom],
  [outer, bottom],
  [outer, top],
  [inner, top],
];

/** A slab's loop. The one that is marked takes the lining's tone. */
function outlineOf(slab: Slab, marked: boolean): Outline {
  return {
    count: 4,
    points: Float64Array.from(cornersOf(slab).flat()),
    normalsIn: Float64Array.of(-1, 0, 0, -1, 1, 0, 0, 1),
    normalsOut: Float64Array.of(0, -1, 1, 0, 0, 1, -1, 0),
    t: new Float64Array(4),
    inner: new Uint8Array(4).fill(Number(marked)),
  };
}

/** A little thinner than it is, so that its neighbours can be told from it. */
function spacedOut(slab: Slab, isShell: boolean): Slab {
  const { inner, outer, bottom, top } = slab;
  return isShell
    ? { ...slab, outer: outer - GAP * (outer - inner) }
    : { ...slab, top: top - GAP * (top - bottom) };
}

function slicing(now: Situation, asShells: boolean): LessonView {
  const { chain, palette, t } = now;
  const { volume, region } = regionOf(chain).exact;
  const count = now.value('slices');
  const slabs = (asShells ? shells : disks)(regionOf(chain).polygon, count);
  const marked = Math.min(Math.floor(t * slabs.length), slabs.length - 1);
  const sum = slabs.reduce((total, slab) => total + slabVolume(slab), 0);
  const hasHoles = slabs.some(({ inner }) => inner > 0);
  const term = asShells ? '2\\pi\\,x\\,h' : hasHoles ? '\\pi\\,(R^2 - r^2)' : '\\pi\\,x^2';
  const variable = asShells ? 'x' : 'y';
  const [plain, lit] = palette.series;
  const shape: Shape = {
    solid: true,
    // The top and the outside come first, so that the depth test saves shading what they hide.
    outlines: slabs.map((slab, i) => outlineOf(spacedOut(slab, asShells), i === marked)).reverse(),
    steps: SLAB_STEPS,
    angle: 360,
    capacity: null,
    notices: [],
  };
  return {
    marks: slabs.flatMap((slab, i) => {
      const corners = cornersOf(slab).map(([x, y]) => [region.side * x, y]);
      return [
        fill(corners, i === marked ? lit : plain, i === marked ? 0.75 : 0.25),
        line([...corners, corners[0]], plain, 1),
      ];
    }),
    formulas: [
      aligned(
        `\\sum ${term}\\,\\Delta ${variable} &= ${coloured(plain, texNumber(sum, 5))}`,
        `V = \\int ${term}\\,d${variable} &= ${texNumber(volume, 5)}`,
        `\\text{error} &= ${volume ? (100 * (sum / volume - 1)).toFixed(3) : 0}\\,\\%`,
        `\\text{marked slice} &= ${coloured(lit, texNumber(slabs[marked] ? slabVolume(slabs[marked]) : 0, 4))}`,
      ),
    ],
    surface: slabs.length > 0 ? { shape, cutAway: asShells || hasHoles, plain: true } : undefined,
  };
}

/** The document's samples as a full solid, or the reason why they make none. */
const solid = computed((): Shape | InputError => {
  const { samples, refusal } = model.value;
  if (!samples) return refusal ?? new InputError('the profile has no samples');
  const steps = Math.max(3, surface.value.steps);
  return orRefusal(() => buildShape(samples, { steps, angle: 360, solid: true, wall: null }));
});

function pappus({ chain, palette, t }: Situation): LessonView {
  const { region, curve, volume, surfaceArea } = regionOf(chain).exact;
  const [ofRegion, ofCurve] = palette.series;
  const radius = Math.abs(region.centroid[0]);
  const shape = solid.value instanceof InputError ? undefined : solid.value;
  const sweptSteps = Math.round(t * (shape?.steps ?? SLAB_STEPS));
  const angle = (2 * Math.PI * sweptSteps) / (shape?.steps ?? SLAB_STEPS);
  const path = (to: number): Vec[] =>
    Array.from({ length: 73 }, (_, k) => surfacePoint([radius, region.centroid[1]], (k / 72) * to));
  return {
    marks: [
      fill(
        regionOf(chain).polygon.map(([x, y]) => [region.side * Math.max(x, 0), y]),
        ofRegion,
        0.25,
      ),
      line([[0, region.centroid[1]], region.centroid], ofRegion, 2),
      dots([region.centroid], ofRegion, 11),
      label(region.centroid, 'region', ofRegion),
      dots([curve.centroid], ofCurve, 9, 'diamond'),
      label(curve.centroid, 'curve', ofCurve),
    ],
    formulas: [
      aligned(
        `V &= 2\\pi\\,${coloured(ofRegion, '\\bar x\\,A')} = 2\\pi \\cdot ${texNumber(radius, 4)} \\cdot ${texNumber(region.area, 4)}`,
        `&= ${texNumber(volume, 5)}`,
        `S &= 2\\pi\\,${coloured(ofCurve, '\\bar x\\,L')} = 2\\pi \\cdot ${texNumber(Math.abs(curve.centroid[0]), 4)} \\cdot ${texNumber(curve.length, 4)}`,
        `&= ${texNumber(surfaceArea, 5)}`,
      ),
    ],
    surface: {
      shape,
      sweptSteps: shape && sweptSteps,
      plain: true,
      marks: [
        line(path(2 * Math.PI), ofRegion, 1.2, 'dashed'),
        line(path(angle), ofRegion, 3),
        dots(path(angle).slice(-1), ofRegion, 11),
      ],
    },
  };
}

function Comparison({ exact, shape }: { exact: RevolvedMeasures; shape: Shape }): JSX.Element {
  const { result, busy } = useJob('survey', shape);
  const rows = [
    ['Volume', exact.volume, result?.figures.volume],
    ['Area', exact.solidArea, result?.figures.area],
  ] as const;
  return (
    <table class="comparison" aria-busy={busy}>
      <tr>
        <td />
        {['Exact', 'Mesh', 'Error'].map((heading) => (
          <th key={heading} scope="col">
            {heading}
          </th>
        ))}
      </tr>
      {rows.map(([name, wanted, got]) => (
        <tr key={name}>
          <th scope="row">{name}</th>
          <td>{figure(wanted, 6)}</td>
          <td>{got ? figure(got, 6) : '…'}</td>
          <td>{got && wanted ? `${figure(100 * (got / wanted - 1), 2)}%` : '…'}</td>
        </tr>
      ))}
    </table>
  );
}

function comparing({ chain }: Situation): LessonView {
  const shape = solid.value;
  const { exact } = regionOf(chain);
  return {
    marks: [],
    formulas: [
      aligned(
        `V &= \\pi \\int x^2\\,dy = ${texNumber(exact.volume, 5)}`,
        `A &= 2\\pi \\oint x\\,ds = ${texNumber(exact.solidArea, 5)}`,
      ),
    ],
    board:
      shape instanceof InputError ? (
        <p class="note">{asSentence(shape.message)}</p>
      ) : (
        <Comparison exact={exact} shape={shape} />
      ),
    surface: shape instanceof InputError ? undefined : { shape, wireframe: true, plain: true },
  };
}

export const volume: Lesson = {
  steps: () => STEPS,
  controls: [{ name: 'slices', label: 'Slices', range: () => ({ min: 1, max: 100, step: 1 }) }],
  tryThis:
    'Open File > Examples > Exact Torus. The disks become washers, and Pappus gives the volume in one line.',
  suggestion: suggest('Use a beehive', '50,0 55,45 30,70 0,70'),
  view(now) {
    if (regionOf(now.chain).tangles.length > 0) return tangled(now);
    if (now.step === STEPS.length - 1) return comparing(now);
    const part = now.step < 4 ? slicing(now, now.step >= 2) : pappus(now);
    return {
      ...part,
      marks: [...part.marks, curveLine(now.chain, now.palette.strip, 2.5)],
      drawsCurve: true,
    };
  },
};
