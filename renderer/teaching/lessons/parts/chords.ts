// Length by chords, and area by the frustums that they sweep.
import { chainPointAt } from '../../../../shared/curve/chain';
import { distance, lerp, type Vec } from '../../../../shared/curve/vector';
import { answerFor } from '../../../../shared/document/kinds/formula/answer';
import { scaleOf } from '../../../../shared/document/kinds/formula/profile';
import { samplesOfStrip } from '../../../../shared/document/kinds/polyline';
import { dots, label, line } from '../../../../shared/figure/marks';
import { lastOf } from '../../../../shared/formula/region/edge';
import { runsOf } from '../../../../shared/formula/region/outline';
import { plotOf } from '../../../../shared/formula/region/plot';
import { ontoAxis, toUpright } from '../../../../shared/surface/axis';
import { buildShape } from '../../../../shared/surface/shape';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import { briefLines, noteOn } from '../calculus/answer-text';
import { arithmetic, errorLine } from '../kit/arithmetic';
import { curveLine, sampled } from '../kit/drawing';
import { pieceSlider } from '../kit/slider';
import { aligned, coloured, denoised, texIn, texUnit } from '../kit/tex';
import type { SlideContext, Slide } from '../types';
import { regionOf } from './region';

/** Even in the curve's own variable. The runs of a formula's curve share the chords. */
function cornersOf({ profile, chain, value }: SlideContext): Vec[] {
  if (profile.kind !== 'formula') return sampled(value('slices'), (t) => chainPointAt(chain, t));
  const runs = runsOf(plotOf(profile).arc, scaleOf(profile));
  return runs.flatMap(({ at, cuts, direction }, i) => {
    const [from, to] = direction > 0 ? [cuts[0], lastOf(cuts)] : [lastOf(cuts), cuts[0]];
    return sampled(Math.ceil(value('slices') / runs.length), (t) => at((1 - t) * from + t * to)).slice(
      Number(i > 0),
    );
  });
}

/** The mean distance from the axis along a chord, which may cross it. */
const meanRadius = (a: number, b: number): number =>
  a * b < 0 ? (a * a + b * b) / (2 * Math.abs(a - b)) : Math.abs(a + b) / 2;

function exactly(now: SlideContext, isArea: boolean): number {
  const { surfaceArea, curve } = regionOf(now).exact;
  return isArea ? surfaceArea : curve.length;
}

export function chordsSlide(now: SlideContext, isArea: boolean): Slide {
  const { axis, chain, palette, profile, t } = now;
  const corners = cornersOf(now);
  const chords = corners.slice(1).map((end, i) => ({
    middle: lerp(corners[i], end, 0.5),
    length: distance(corners[i], end),
    radius: meanRadius(toUpright(axis, corners[i])[0], toUpright(axis, end)[0]),
  }));
  const termOf = ({ length, radius }: (typeof chords)[0]): number =>
    isArea ? 2 * Math.PI * radius * length : length;
  const marked = Math.min(Math.floor(t * chords.length), chords.length - 1);
  const [start, end, chord] = [corners[marked], corners[marked + 1], chords[marked]];
  const integral =
    profile.kind === 'formula'
      ? answerFor(profile, axis, { asks: isArea ? 'surface' : 'length' })
      : undefined;
  const sum = chords.reduce((total, each) => total + termOf(each), 0);
  const exact = integral ? (integral.sized?.values[0] ?? integral.results[0].value) : exactly(now, isArea);
  // Chords on both sides of the axis may sweep one surface twice, which the exact area does not.
  const isComparable = Number.isFinite(exact) && !integral?.isDoubled;
  const error = errorLine(sum, isComparable ? exact : NaN);
  const [base, lit] = palette.series;
  const [measure, power] = [texIn(profile), isArea ? 2 : 1];
  const legs = [0, 1].map((i) => denoised(Math.abs(end[i] - start[i]), chord.length));
  const term = arithmetic((shown) =>
    isArea ? 2 * Math.PI * shown(chord.radius) * shown(chord.length) : Math.hypot(...legs.map(shown)),
  );
  const worked = isArea
    ? `2\\pi \\cdot ${term.factor(chord.radius)} \\cdot ${term.factor(chord.length)}`
    : `\\sqrt{${legs.map((leg) => term.power(leg, '2')).join(' + ')}}`;
  const factor = isArea ? '2\\pi r\\,' : '';
  const shape = buildShape(samplesOfStrip({ points: corners, t: [] }, false), {
    steps: 72,
    angle: 360,
    solid: false,
    wall: null,
    axis,
  });
  const tone = Uint8Array.from(corners, (_, i) => Number(i === marked));
  const foot = ontoAxis(axis, chord.middle);
  const meanCircle = sampled(72, (turn) =>
    surfacePoint([chord.radius, toUpright(axis, chord.middle)[1]], 2 * Math.PI * turn),
  );
  return {
    marks: [
      curveLine(chain, palette.strip, 1.5),
      line(corners, base, 2.5),
      dots(chords.length > 40 ? [] : corners, base, 6),
      line([start, end], lit, 4),
      ...(isArea
        ? [
            line([foot, chord.middle], palette.ink, 1.5, 'arrow'),
            label(lerp(foot, chord.middle, 0.5), 'r', palette.ink),
          ]
        : [line([start, [end[0], start[1]], end], palette.ink, 1, 'dashed')]),
      label(chord.middle, 'Δs', lit),
    ],
    drawsCurve: true,
    slider: pieceSlider(isArea ? 'frustum' : 'chord', marked, chords.length),
    formulas: [
      aligned(
        `${worked} &${term.equals} ${coloured(lit, term.result + texUnit(profile, power))}`,
        `\\textstyle\\sum ${factor}\\Delta s &= ${coloured(base, measure(sum, error.digits, power))}`,
        ...(integral
          ? []
          : [
              `${isArea ? 'S' : 'L'} = \\textstyle\\int ${factor}ds &= ${measure(exact, error.digits, power)}`,
            ]),
        ...(isComparable ? [error.tex] : []),
      ),
    ],
    working: integral && briefLines(integral),
    note: integral && noteOn(integral),
    handles: [
      {
        at: chord.middle,
        name: 'The marked chord',
        drag(to) {
          const away = chords.map(({ middle }) => distance(middle, to));
          return { t: (away.indexOf(Math.min(...away)) + 0.5) / chords.length };
        },
      },
    ],
    surface: isArea
      ? {
          shape: { ...shape, outlines: [{ ...shape.outlines[0], tone }] },
          isMatte: true,
          marks: [line(meanCircle, palette.ink, 1.5, 'dashed')],
        }
      : { isMatte: true },
  };
}
