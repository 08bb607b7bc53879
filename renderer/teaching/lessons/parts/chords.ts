// Length by chords, and area by the frustums that they sweep.
import { chainPointAt } from '../../../../shared/curve/chain';
import { distance, lerp, type Vec } from '../../../../shared/curve/vector';
import { samplesOfStrip } from '../../../../shared/document/kinds/polyline';
import { dots, label, line } from '../../../../shared/figure/marks';
import { plotOf } from '../../../../shared/formula/plot';
import { ontoAxis, toUpright } from '../../../../shared/surface/axis';
import { buildShape } from '../../../../shared/surface/shape';
import { curveLine, sampled } from '../kit/drawing';
import { aligned, coloured, denoised, texIn, texNumber } from '../kit/tex';
import type { SlideContext, Slide } from '../types';
import { areaIntegral, areaOfFirst, lengthIntegral, lengthOfFirst } from './curve-integrals';
import { regionOf } from './region';

/** Even in the curve's own variable. */
function cornersOf({ profile, chain, value }: SlideContext): Vec[] {
  if (profile.kind !== 'formula') return sampled(value('slices'), (t) => chainPointAt(chain, t));
  const { curves, from, to } = plotOf(profile);
  return sampled(value('slices'), (t) => curves[0].at((1 - t) * from + t * to));
}

/** The mean distance from the axis along a chord, which may cross it. */
const meanRadius = (a: number, b: number): number =>
  a * b < 0 ? (a * a + b * b) / (2 * Math.abs(a - b)) : Math.abs(a + b) / 2;

function exactly(now: SlideContext, isArea: boolean): number {
  const { profile, axis } = now;
  if (profile.kind === 'formula')
    return isArea ? areaOfFirst(plotOf(profile), axis) : lengthOfFirst(plotOf(profile));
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
  const [sum, exact] = [chords.reduce((total, each) => total + termOf(each), 0), exactly(now, isArea)];
  const [base, lit] = palette.series;
  const [measure, power] = [texIn(profile), isArea ? 2 : 1];
  const integral =
    profile.kind === 'formula' ? (isArea ? areaIntegral : lengthIntegral)(profile, axis, 6) : undefined;
  const legs = [0, 1].map((i) => `{${texNumber(Math.abs(end[i] - start[i])).replace(/.*\^.*/, '($&)')}}^2`);
  const worked = isArea
    ? `2\\pi \\cdot ${texNumber(chord.radius)} \\cdot ${texNumber(chord.length)}`
    : `\\sqrt{${legs.join(' + ')}}`;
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
    parameter: `${isArea ? 'frustum' : 'chord'} ${marked + 1}`,
    formulas: [
      aligned(
        `${worked} &= ${coloured(lit, measure(termOf(chord), 4, power))}`,
        `\\textstyle\\sum ${factor}\\Delta s &= ${coloured(base, measure(sum, 5, power))}`,
        ...(integral
          ? []
          : [`${isArea ? 'S' : 'L'} = \\textstyle\\int ${factor}ds &= ${measure(exact, 5, power)}`]),
        `\\text{error} &= ${texNumber(exact ? 100 * denoised(sum / exact - 1) : 0, 2)}\\,\\%`,
      ),
      ...(integral ? [integral.tex] : []),
    ],
    note: integral?.note || undefined,
    handles: [
      {
        at: chord.middle,
        drag(to) {
          const away = chords.map(({ middle }) => distance(middle, to));
          return { t: (away.indexOf(Math.min(...away)) + 0.5) / chords.length };
        },
      },
    ],
    surface: isArea
      ? { shape: { ...shape, outlines: [{ ...shape.outlines[0], tone }] }, isMatte: true }
      : { isMatte: true },
  };
}
