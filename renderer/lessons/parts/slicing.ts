import { disks, shells, slabVolume, type Slab } from '../../../shared/curve/slices';
import type { Vec } from '../../../shared/curve/vector';
import { fill, label, line, type Mark } from '../../../shared/figure/marks';
import type { Outline, Shape } from '../../../shared/surface/types';
import { curveLine } from '../kit/drawing';
import { aligned, coloured, denoised, texMm, texNumber } from '../kit/tex';
import { lettersOf, marksInDrawing, upright } from '../kit/upright';
import type { Situation, Slide } from '../types';
import { regionOf } from './region';

const SLAB_STEPS = 48;
/** The fraction of each slab's thickness that is left out in 3D, so that its neighbours can be told from it. */
const SPACING = 0.12;

const cornersOf = ({ inner, outer, bottom, top }: Slab): Vec[] => [
  [inner, bottom],
  [outer, bottom],
  [outer, top],
  [inner, top],
];

/** A slab's loop. */
function outlineOf(slab: Slab, isShell: boolean, isMarked: boolean): Outline {
  const { inner, outer, bottom, top } = slab;
  const thinner = isShell
    ? { ...slab, outer: outer - SPACING * (outer - inner) }
    : { ...slab, top: top - SPACING * (top - bottom) };
  return {
    count: 4,
    points: Float64Array.from(cornersOf(thinner).flat()),
    normalsIn: Float64Array.of(-1, 0, 0, -1, 1, 0, 0, 1),
    normalsOut: Float64Array.of(0, -1, 1, 0, 0, 1, -1, 0),
    t: new Float64Array(4),
    inner: new Uint8Array(4),
    tone: new Uint8Array(4).fill(Number(isMarked)),
  };
}

/** The marked slab's volume, from the lengths that are named in the picture. */
function workedSlab({ inner, outer, bottom, top }: Slab, isShell: boolean): string {
  if (isShell)
    return `2\\pi \\cdot ${texNumber((inner + outer) / 2)} \\cdot ${texNumber(top - bottom)} \\cdot ${texNumber(outer - inner)}`;
  const squared = (value: number): string => `{${texNumber(value).replace(/.*\^.*/, '($&)')}}^2`;
  const squares = inner > 0 ? `(${squared(outer)} - ${squared(inner)})` : squared(outer);
  return `\\pi \\cdot ${squares} \\cdot ${texNumber(top - bottom)}`;
}

function slabLengths(
  { inner, outer, bottom, top }: Slab,
  isShell: boolean,
  side: number,
  colour: string,
  radiusName: string,
): Mark[] {
  const [x, y] = [(side * (inner + outer)) / 2, (bottom + top) / 2];
  const measured = (from: Vec, to: Vec, name: string): Mark[] => [
    line([from, to], colour, 1.5, 'arrow'),
    label(to, name, colour),
  ];
  if (isShell) return [...measured([0, y], [x, y], radiusName), ...measured([x, bottom], [x, top], 'h')];
  return [
    ...measured([0, y], [side * outer, y], 'R'),
    ...(inner > 0 ? measured([0, y], [side * inner, y], 'r') : []),
  ];
}

/** The region in disks, washers or shells. t marks one of them. */
export function slicingSlide(now: Situation, asShells: boolean): Slide {
  const { axis, palette, t } = now;
  const chain = upright(now);
  const { along, across, radius } = lettersOf(axis);
  const {
    exact: { volume, region },
    polygon,
  } = regionOf(chain);
  const slabs = (asShells ? shells : disks)(polygon, now.value('slices'));
  const sum = slabs.reduce((total, slab) => total + slabVolume(slab), 0);
  // Each slice has t for as long as it has volume, so that a sliver is not what is first seen.
  let passed = 0;
  const marked = slabs.findIndex(
    (slab, i) => (passed += slabVolume(slab)) > t * sum || i === slabs.length - 1,
  );
  const hasHoles = slabs.some(({ inner }) => inner > 0);
  const term = asShells ? `2\\pi\\,${radius}\\,h` : hasHoles ? '\\pi\\,(R^2 - r^2)' : '\\pi R^2';
  const variable = asShells ? across : along;
  const [plain, lit] = palette.series;
  const shape: Shape = {
    solid: true,
    // The top and the outside come first, so that the depth test saves shading what they hide.
    outlines: slabs.map((slab, i) => outlineOf(slab, asShells, i === marked)).reverse(),
    steps: SLAB_STEPS,
    angle: 360,
    capacity: null,
    notices: [],
  };
  const rectangles = slabs.flatMap((slab, i) => {
    const corners = cornersOf(slab).map(([x, y]) => [region.side * x, y]);
    return [
      fill(corners, i === marked ? lit : plain, i === marked ? 0.6 : 0.25),
      line([...corners, corners[0]], plain, 1),
    ];
  });
  const slab = slabs[marked] as Slab | undefined;
  return {
    marks: marksInDrawing(axis, [
      ...rectangles,
      curveLine(chain, palette.strip, 2.5),
      ...(slab ? slabLengths(slab, asShells, region.side, palette.ink, radius) : []),
    ]),
    drawsCurve: true,
    parameter: `${asShells ? 'shell' : hasHoles ? 'washer' : 'disk'} ${marked + 1}`,
    formulas: [
      aligned(
        ...(slab ? [`${workedSlab(slab, asShells)} &= ${coloured(lit, texMm(slabVolume(slab), 4, 3))}`] : []),
        `\\textstyle\\sum ${term}\\,\\Delta ${variable} &= ${coloured(plain, texMm(sum, 5, 3))}`,
        `V = \\textstyle\\int ${term}\\,d${variable} &= ${texMm(volume, 5, 3)}`,
        `\\text{error} &= ${texNumber(100 * denoised(sum / volume - 1), 2)}\\,\\%`,
      ),
    ],
    surface: slab ? { shape, cutAway: asShells || hasHoles, plain: true } : undefined,
  };
}
